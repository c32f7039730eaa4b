package org.fairbeam.io.scenario;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairbeam.io.InputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Combinations that make no sense are refused at their key, with a remedy. */
class NetworkMistakesTest {
  private static final String SCENE =
      """
      frequency: 3.4 GHz
      surfaces:
        - {name: ris, rows: 4, columns: 4}
        - {name: east, rows: 4, columns: 4, position: [3, 0, 0]}
      transmitters:
        - {name: tx, cell: north, power: 1 W, position: [0, 0, 9]}
        - {name: tx2, cell: south, power: 1 W, position: [1, 0, 9]}
      users:
        - {name: a, surface: ris, position: [5, 0, 20]}
        - {name: b, surface: ris, position: [-5, 0, 20]}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C.sharing=turns | control.sharing | access: tdma
          C.frame=5ms | control.frame | access: tdma
          airtime=max-min | airtime | access: tdma
          C.objective=sinr | control.objective | give a bandwidth
          access=sdma | access | give a bandwidth
          access=tdma;C.sharing=auto | control.sharing | give a bandwidth
          users.a.cell=west | users.a.cell | use one of [north, south]
          C.with=west | control.with | use one of [ris, east]
          C.with=ris | control.with | circle
          C.with=east;surfaces.east.control.with=ris | control.with | circle
          C.with=east;C.every=2s | control.every | move it there
          C.with=east;surfaces.ris.phase_bits=2 | phase_bits | need the same
          access=tdma;C.sharing=turns;C.dead_time=5ms | control.dead_time | lengthen the frame
          access=tdma;C.sharing=turns;C.admission_floor=-60dBm | control.admission_floor | sharing: split
          access=tdma;C.sharing=turns;C.frame=5ms;surfaces.east.control.sharing=turns | east.control.frame | the same
          bandwidth=1MHz;C.objective=sum-rate;C.solver=sdr | control.solver | use ma
          bandwidth=1MHz;access=sdma;C.objective=sinr | east.control.objective | the same
          bandwidth=1MHz;access=sdma;transmitters.tx2.cell=north | tx2.cell | its own cell
          rate.efficiency=0.6 | rate | give a bandwidth
          bandwidth=1MHz;rate.efficiency=60 | rate.efficiency | above 0 to 1
          bandwidth=1MHz;rate.min_sinr=9dB;rate.max_sinr=3dB | rate.min_sinr | above max_sinr
          measure_every=whenever | measure_every | samples; or give a time
          csi_age=-5ms | csi_age | 0 s or more
          handover.hysteresis=-1dB | handover.hysteresis | from 0
          """)
  void namesKeyAndRemedy(String overrides, String key, String remedy, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("scene.yaml"), SCENE);
    List<String> assignments = List.of(overrides.replace("C.", "surfaces.ris.control.").split(";"));

    assertThatThrownBy(() -> ScenarioFile.read(file).resolve(assignments))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(key, remedy);
  }
}
