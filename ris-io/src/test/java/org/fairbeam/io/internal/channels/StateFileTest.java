package org.fairbeam.io.internal.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.results.PhasesCsv;
import org.fairbeam.scenario.Surface;
import org.fairbeam.solver.ElementStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of measured states, and the states in phases.csv. A bar stands for a line's end. */
class StateFileTest {
  private static final ElementStates DIODE =
      ElementStates.of(new double[] {0.5, 3}, new double[] {1.1, 2.5});

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text.replace('|', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "phase,loss|0,1.1|160,2.5",
        "Cell B, measured||Bias (V);Loss [dB];Phase (\u00b0)|0;1,1;0|5;2,5;-200",
        "phase_rad\tloss_db|0\t1.1|2.7925268\t2.5",
        "phase_deg,loss_db,remark|0,1.1,off|160,2.5,on; 3 V bias",
        "phase_deg,loss_db|0;1,1|160;2,5",
        "Cell B, measured phase and loss|# phase loss|loss phase|1,1 0|2,5 160",
        "f (GHz),rotation angle,bit0,phase,loss|5.4,0,0,0,1.1|5.40,80,1,160,2.5",
        "phase,loss|rad,dB|0,1.1|2.7925268,2.5",
        "phase,loss|0 deg,1.1 dB|2.7925268 rad,2.5dB",
      })
  void aTableIsReadHoweverItGivesItsUnits(String text) throws IOException {
    ElementStates states = StateFile.read(file(text)).states();

    assertThat(
            new double[] {
              states.size(),
              states.phaseRad(0),
              states.lossDb(0),
              states.phaseRad(1),
              states.lossDb(1)
            })
        .containsExactly(new double[] {2, 0, 1.1, Math.toRadians(160), 2.5}, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "0,1|160,2 # found no header",
        "phase,amplitude|0,0.9|160,0.8 # phase_deg,loss_db",
        "phase,loss|0,1|160,-2 # :3: the loss is negative",
        "phase,loss|0,1|160,2,5 # :3: this row has 3 cells",
        "phase,loss|0,1|3 dB,2 # is not a phase",
        "phase,loss|deg,%|0,10|160,20 # :3: '10' is not a loss in dB",
        "phase,loss|0,1|360,2 # the same phase",
        "phase,loss|0,1 # 2 to 256",
        "theta_i (deg),phase,loss|0,0,1|0,160,2|30,10,1|30,150,2 # :4: column 'theta_i (deg)' changes",
        "band,phase,loss|GHz,deg,dB|5.4,0,1|5.6,160,2 # column 'band' changes",
        "phase,loss,at|0,1,5.4 GHz|0,2,5.6 GHz # column 'at' changes",
      })
  void aDoubtfulTableIsRefused(String text, String cause) throws IOException {
    Path file = file(text);

    assertThatThrownBy(() -> StateFile.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "phase,loss|0.2,1|3.3,2 # like radians",
        "phase_rad,loss|0,1|160,2 # if they are degrees",
        "phase_deg,loss|0.2,1|3.3,2 # ''",
        "phase,loss|0 deg,1|3 deg,2 # ''",
        "phase,loss|0,1|160,2 # ''"
      })
  void phasesThatLookLikeAnotherUnitAreDoubted(String text, String doubt) throws IOException {
    String found = StateFile.read(file(text)).doubt().orElse("");
    assertThat(found).contains(doubt);
    assertThat(found.isEmpty()).isEqualTo(doubt.isEmpty());
  }

  @Test
  void aTruncatedGzipFileIsCalledSo() throws IOException {
    Path file = Files.write(folder.resolve("table.csv.gz"), new byte[] {0x1f, (byte) 0x8b, 8});

    assertThatThrownBy(() -> StateFile.read(file)).hasMessageContaining("truncated");
    assertThatThrownBy(() -> PhaseFile.read(file)).hasMessageContaining("truncated");
  }

  @Test
  void phasesAreWrittenWithTheirStatesAndReadBack() throws IOException {
    List<Surface> surfaces =
        List.of(Surface.of("a", 1, 2).withStates(DIODE), Surface.of("b", 1, 1));
    Path file = folder.resolve("phases.csv");
    try (PhasesCsv csv = new PhasesCsv(file, surfaces)) {
      csv.add(surfaces.get(0), new double[] {3, 0});
      csv.add(surfaces.get(1), new double[] {1.5});
    }

    assertThat(Files.readAllLines(file))
        .hasSize(4)
        .contains("surface,row,column,phase_rad,state", "a,0,1,0.5,0", "b,0,0,1.5,");
    assertThat(PhaseFile.read(file).phasesRad("a", 1, 2, DIODE)).containsExactly(3, 0.5);
    assertThat(PhaseFile.read(file).phasesRad("b", 1, 1, null)).containsExactly(1.5);
  }

  @Test
  void aStateAloneWillDoButMustNotContradictThePhase() throws IOException {
    PhaseFile alone = PhaseFile.read(file("row,column,state|0,0,1"));
    PhaseFile both = PhaseFile.read(file("row,column,phase_rad,state|0,0,0.5,1"));
    PhaseFile beyond = PhaseFile.read(file("row,column,state|0,0,2"));

    assertThat(alone.phasesRad("a", 1, 1, DIODE)).containsExactly(3);
    assertThatThrownBy(() -> alone.phasesRad("a", 1, 1, null)).hasMessageContaining("no `states`");
    assertThatThrownBy(() -> both.phasesRad("a", 1, 1, DIODE))
        .hasMessageContaining(":2: phase_rad is that of state 0");
    assertThatThrownBy(() -> beyond.phasesRad("a", 1, 1, DIODE))
        .hasMessageContaining("from 0 to 1");
  }
}
