package org.fairbeam.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.fairbeam.io.InputException;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.io.sweep.Comparison;
import org.fairbeam.io.sweep.Jobs;
import org.fairbeam.io.sweep.Runner;
import org.fairbeam.io.sweep.Sweep;
import org.fairbeam.spark.internal.SparkCluster;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
      obstacles: [{file: town.xml, height: 15 m, loss: 3 dB}]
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
    Files.writeString(
        driver.resolve("town.xml"),
        "<shapes><poly type='building' shape='-3,0.3 -1,0.3 -1,0.7 -3,0.7'/></shapes>");
    Files.writeString(out.resolve("variants.yaml"), "süd: {}\noff: {surfaces.ris.enabled: false}");
    sweep().run(out.resolve("threads"));
  }

  private Sweep sweep() {
    return Sweep.of(ScenarioFile.parse("two.yaml", SCENARIO, driver))
        .variants(out.resolve("variants.yaml"))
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
  void aPolicyInPythonGivesTheBuiltInOnesBytesOnSpark() throws Exception {
    assumeTrue(hasPython(), "needs python3");
    Files.writeString(driver.resolve("law.py"), "EXPONENT = 1");
    Path plugin =
        Files.writeString(
            driver.resolve("my policy.py"),
            """
            import fairbeam, law
            @fairbeam.weights
            def mine(seen):
                return {u["name"]: 1 / u["distance_m"] ** law.EXPONENT for u in seen["users"]}
            """);
    ScenarioFile file = ScenarioFile.parse("two.yaml", SCENARIO, driver);
    Sweep.of(file)
        .set("surfaces.ris.control.weights={exponent: 1}")
        .withoutReport()
        .run(out.resolve("java"));
    Sweep.of(file.withPlugins(List.of(plugin)))
        .set("surfaces.ris.control.weights=mine")
        .runner(new SparkCluster().runner("local[2]"))
        .withoutReport()
        .run(out.resolve("python"));
    assertThat(out.resolve("python/runs.csv")).hasSameBinaryContentAs(out.resolve("java/runs.csv"));
  }

  private static boolean hasPython() throws InterruptedException {
    try {
      return new ProcessBuilder("python3", "-c", "").start().waitFor() == 0;
    } catch (IOException e) {
      return false;
    }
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
          Files.delete(driver.resolve("town.xml"));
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

  /** Opens the parcel on its input as an executor does, and prints the first job's result. */
  static final class Executor {
    public static void main(String[] args) throws Exception {
      Parcel parcel = (Parcel) new ObjectInputStream(System.in).readObject();
      System.out.print(parcel.open(Path.of(args[0])).run(0));
    }
  }

  @ParameterizedTest
  @CsvSource({"José, walk.csv", "plain, Zoë/día.csv", "José, ~/walk.csv"})
  void executorsNeedNotShareTheDriversLocaleOrHome(String folder, String trace) throws Exception {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "needs a UTF-8 locale");
    Path home = driver.resolve(folder);
    Path file = home.resolve(trace.replace("~/", ""));
    Files.createDirectories(file.getParent());
    Files.copy(trace("a"), file);
    String text = SCENARIO.replaceAll("./my walk#1.csv", trace).replaceAll("obstacles:.*\n", "");
    Runner remote =
        (jobs, finished) -> {
          ProcessBuilder builder =
              new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Executor.class.getName(),
                  out.toString());
          builder.environment().put("LC_ALL", "C");
          Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
          try (var wire = new ObjectOutputStream(process.getOutputStream())) {
            wire.writeObject(new Parcel(jobs));
          }
          String result = new String(process.getInputStream().readAllBytes(), UTF_8);
          assertThat(process.waitFor()).isZero();
          finished.accept(result, 0);
        };
    String realHome = System.setProperty("user.home", home.toString());
    try {
      Sweep sweep = Sweep.of(ScenarioFile.parse("é.yaml", text, home)).replications(1);
      double here = sweep.run().variants().get(0).values("mean_dbm")[0];
      Comparison there = sweep.runner(remote).run();
      assertThat(there.failures()).isEmpty();
      assertThat(there.variants().get(0).values("mean_dbm")[0]).isCloseTo(here, within(0.1));
    } finally {
      System.setProperty("user.home", realHome);
    }
  }

  @Test
  @Timeout(120)
  void cancellingStopsTheTasksAndLeavesTheCallersContextAsItWas() throws Exception {
    SparkConf conf = new SparkConf().setMaster("local[1]").setAppName("caller");
    conf.set("spark.ui.enabled", "false").set("spark.driver.host", "127.0.0.1");
    try (JavaSparkContext context = new JavaSparkContext(conf)) {
      context.setJobGroup("mine", "the caller's", false);
      Object before = context.sc().getLocalProperties().clone();
      Thread caller = Thread.currentThread();
      Thread canceller =
          new Thread(
              () -> {
                while (!isSimulating()) {
                  LockSupport.parkNanos(20_000_000);
                }
                caller.interrupt();
              });
      canceller.setDaemon(true);
      canceller.start();
      // One such run takes many minutes.
      Sweep endless = sweep().set("surfaces.ris.rows=100").set("surfaces.ris.columns=100");
      endless.set("users.a.position=[1, 1, 9]").set("duration=1000000 s").set("sample_every=1 s");
      assertThatThrownBy(() -> endless.runner(SparkRunner.on(context)).run())
          .isInstanceOf(InterruptedException.class);
      assertThat(context.sc().getLocalProperties()).isEqualTo(before);
      // The only core must be free for this.
      assertThat(context.parallelize(List.of(1, 2)).count()).isEqualTo(2);
      assertThat(isSimulating()).isFalse();
    }
  }

  private static boolean isSimulating() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().equals("umontreal.ssj.simevents.Simulator"));
  }

  @Test
  void anUnknownMasterIsBadInput() {
    assertThatThrownBy(() -> new SparkCluster().runner("locale[2]"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("local[N]");
  }
}
