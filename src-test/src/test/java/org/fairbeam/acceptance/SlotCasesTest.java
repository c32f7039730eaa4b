package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.fairbeam.channel.Decibels;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Snapshot;
import org.junit.jupiter.api.Test;

/** Interference and throughput follow the slots that users really have. */
class SlotCasesTest {
  private static List<Reading> solve(String fault) throws IOException {
    ScenarioFile file =
        ScenarioFile.read(Outcome.ROOT.resolve("src-test/cases/faults/" + fault + ".yaml"));
    return Snapshot.solve(file.resolve(List.of()).scenario()).sample().readings();
  }

  @Test
  void aShortTurnInterferesBriefly() throws IOException {
    Reading victim = solve("slot-lengths").get(0);

    assertThat(Decibels.toDbm(victim.interferenceW())).isCloseTo(-46.07, within(0.01));
    assertThat(victim.throughputBps().orElseThrow()).isCloseTo(69.9e6, within(0.05e6));
  }

  @Test
  void aUserLeftOutLeavesTheFrameToTheOthers() throws IOException {
    assertThat(
            solve("weight-zero").stream()
                .mapToDouble(u -> u.throughputBps().orElseThrow())
                .toArray())
        .containsExactly(new double[] {122.9e6, 122.9e6, 0}, within(0.05e6));
  }
}
