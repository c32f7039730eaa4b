package org.fairbeam.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A key that the rest of the scenario leaves without effect draws a warning, and only then. */
class KeysWithoutEffectTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A.towards=ue | antenna.towards | A.pattern=sector;transmitters.tx.gain=8dBi
          A.towards=ue | antenna.towards | A.columns=2
          A.spacing=1cm | antenna.spacing | A.rows=2
          access=tdma;C.sharing=turns;C.weights=uniform | control.weights | C.sharing=split
          access=tdma;C.sharing=turns;C.weights=uniform | control.weights | C.weights=distance
          access=tdma;C.sharing=turns;C.solver=fixed | control.sharing | C.solver=ma
          csi_age=5ms;access=tdma | csi_age | A.columns=2
          csi_age=5ms;A.columns=2 | csi_age | access=tdma
          bandwidth=1MHz;C.objective=sum-rate;rate.max_sinr=30dB | rate | C.objective=sinr
          handover.hysteresis=3dB | handover | surfaces=[{name: a, rows: 1, columns: 1}, {name: b, rows: 1, columns: 1, position: [1, 0, 0]}]
          handover.hysteresis=3dB | handover | transmitters=[{name: a, cell: a, power: 1W, position: [0, 0, 5]}, {name: b, power: 1W, position: [1, 0, 5]}]
          """)
  void warnsUntilItHasOne(String overrides, String key, String remedy) {
    assertThat(warnings(overrides)).singleElement().asString().contains(key, "has no effect");
    assertThat(warnings(overrides + ";" + remedy)).isEmpty();
  }

  private static List<String> warnings(String overrides) {
    String full =
        overrides.replace("A.", "transmitters.tx.antenna.").replace("C.", "surfaces.ris.control.");
    return Scenarios.small(full.split(";")).warnings();
  }
}
