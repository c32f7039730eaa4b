package org.fairbeam.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairbeam.io.InputException;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.io.sweep.Jobs;
import org.fairbeam.io.sweep.Runner;
import org.fairbeam.io.sweep.Sweep;
import org.fairbeam.spark.internal.SparkCluster;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Executors in JVMs of their own are tested in src-test, by CompareProcessesTest. */
class SparkRunnerTest {
  private static final String SCENARIO =
      """
      frequency: 3.4 GHz
      duration: 2 s
      fading: {k_factor: 6 dB}
      surfaces: [{name: ris, rows: 4, columns: 4}]
      transmitters: [{name: tx, power: 40 dBm, position: [0, 3, 9]}]
      users:
        - {name: a, mobility: {model: trace, file: "a/my walk#1.csv", node: n}}
        - {name: b, mobility: {model: trace, file: "b/my walk#1.csv", node: n}}
      """;

  @TempDir Path driver;
  @TempDir Path out;

  private Path trace(String user) {
    return driver.resolve(user).resolve("my walk#1.csv");
  }

  @BeforeEach
  void runOnThreads() throws Exception {
    for (String user : new String[] {"a", "b"}) {
      Files.createDirectory(driver.resolve(user));
      String end = user.equals("a") ? "4,0,12" : "-6,1,20";
      Files.writeString(trace(user), "time_s,node,x_m,y_m,z_m\n0,n,1,1,10\n2,n," + end);
    }
    sweep().run(out.resolve("threads"));
  }

  private Sweep sweep() {
    return Sweep.of(ScenarioFile.parse("two.yaml", SCENARIO, driver))
        .vary("surfaces.ris.control.weights", "distance", "uniform")
        .replications(3)
        .withoutReport();
  }

  private void assertSameTables(Runner runner) throws Exception {
    sweep().runner(runner).run(out.resolve("other"));
    for (String table : new String[] {"comparison.csv", "runs.csv"}) {
      assertThat(out.resolve("other").resolve(table))
          .hasSameBinaryContentAs(out.resolve("threads").resolve(table));
    }
  }

  @Test
  void localSparkGivesTheSameBytesAsThreads() throws Exception {
    assertSameTables(new SparkCluster().runner("local[2]"));
  }

  @Test
  void aParcelNeedsNothingOfTheDriversDisk(@TempDir Path executor) throws Exception {
    assertSameTables(
        (jobs, finished) -> {
          Parcel parcel = send(new Parcel(jobs));
          for (String user : new String[] {"a", "b"}) {
            Files.delete(trace(user));
            Files.delete(driver.resolve(user));
          }
          Jobs arrived = parcel.open(executor);
          for (int job = 0; job < arrived.size(); job++) {
            finished.accept(arrived.run(job), job);
          }
        });
  }

  private static Parcel send(Parcel parcel) throws IOException {
    ByteArrayOutputStream wire = new ByteArrayOutputStream();
    try (ObjectOutputStream sender = new ObjectOutputStream(wire)) {
      sender.writeObject(parcel);
    }
    try (var receiver = new ObjectInputStream(new ByteArrayInputStream(wire.toByteArray()))) {
      return (Parcel) receiver.readObject();
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void anUnknownMasterIsBadInput() {
    assertThatThrownBy(() -> new SparkCluster().runner("locale[2]"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("local[N]");
  }
}
