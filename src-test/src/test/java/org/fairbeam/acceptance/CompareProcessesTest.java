package org.fairbeam.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A comparison's tables are the same bytes whichever processes run it, and whichever die. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class CompareProcessesTest {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final List<String> INPUTS = List.of("walk.csv", "phases.csv", "gated.jar");

  private static final String SCENARIO =
      """
      frequency: 3.4 GHz
      duration: 3 s
      fading: {k_factor: 10 dB}
      surfaces:
        - {name: ris, rows: 12, columns: 12, control: {weights: {policy: gated, gate: '%s'}}}
        - {name: old, rows: 1, columns: 2, position: [3, 0, 0],
           control: {solver: {name: fixed, file: phases.csv}}}
      transmitters: [{name: tx, power: 40 dBm, position: [0, 3, 9]}]
      users:
        - {name: traced, mobility: {model: trace, file: walk.csv, node: n}}
        - name: walker
          count: 2
          mobility: {model: random-waypoint, area: {origin: [-9, -9, 12], size: [18, 18]}, speed: 2}
      """;

  /** While the gate is there, a JVM's third run leaves its process id in it and waits. */
  private static final String POLICY =
      """
      import java.io.File;
      import org.fairbeam.policy.*;

      public class Gated implements PolicyProvider, WeightPolicy {
        static final java.util.concurrent.atomic.AtomicInteger RUNS =
            new java.util.concurrent.atomic.AtomicInteger();
        File gate;
        int run;

        public String name() { return "gated"; }

        public Policy create(java.util.Map<String, String> options) {
          Gated policy = new Gated();
          policy.gate = new File(options.get("gate"));
          return policy;
        }

        public double weight(Report user, Situation situation) {
          run = run > 0 ? run : RUNS.incrementAndGet();
          while (run > 2 && gate.exists()) {
            new File(gate, "" + ProcessHandle.current().pid()).mkdir();
            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
          }
          return 1 / user.distanceM();
        }
      }
      """;

  @TempDir Path folder;
  private Path gate;
  private Process process;

  @BeforeEach
  void compareOnOneThread() throws IOException {
    gate = folder.resolve("gate");
    Files.writeString(folder.resolve("study.yaml"), SCENARIO.formatted(gate));
    Files.writeString(folder.resolve("walk.csv"), "time_s,node,x_m,y_m,z_m\n0,n,1,1,9\n3,n,4,0,12");
    Files.writeString(
        folder.resolve("phases.csv"), "surface,row,column,phase_rad\nold,0,0,1\nold,0,1,2\n");
    Path source = Files.writeString(folder.resolve("Gated.java"), POLICY);
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();
    try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("gated.jar")))) {
      jar.putNextEntry(new JarEntry("Gated.class"));
      Files.copy(folder.resolve("Gated.class"), jar);
      jar.putNextEntry(new JarEntry("META-INF/services/org.fairbeam.policy.PolicyProvider"));
      jar.write("Gated".getBytes(UTF_8));
    }
    Outcome.ok(compare("reference", "--threads=1").toArray());
  }

  @AfterEach
  void leaveNothingRunning() throws InterruptedException {
    if (process != null) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().waitFor();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private List<String> compare(String out, String... more) {
    return Stream.concat(
            Stream.of(
                "compare",
                folder.resolve("study.yaml").toString(),
                "--vary=surfaces.ris.control.aim=reported,predicted,path",
                "--replications=4",
                "--plugin=" + folder.resolve("gated.jar"),
                "--out=" + folder.resolve(out)),
            Stream.of(more))
        .toList();
  }

  private void start(List<String> program, List<String> args, Map<String, String> environment)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(program.stream(), args.stream()).toList())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().putAll(environment);
    process = builder.start();
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"));
  }

  /** Returns the id of a process that has finished two runs and is in the middle of another. */
  private long awaitGate() throws Exception {
    Path journal = folder.resolve("out/runs.journal");
    while (gate.toFile().list().length == 0 || Files.readAllLines(journal).size() < 3) {
      assertThat(process.isAlive()).as(log()).isTrue();
      Thread.sleep(20);
    }
    return Long.parseLong(gate.toFile().list()[0]);
  }

  private void openGate() throws IOException {
    Files.move(gate, folder.resolve("open"));
  }

  private void assertSameTables() {
    for (String table : List.of("comparison.csv", "runs.csv")) {
      assertThat(folder.resolve("out").resolve(table))
          .hasSameBinaryContentAs(folder.resolve("reference").resolve(table));
    }
  }

  @Test
  void afterAKillTheSameCommandEndsWithTheSameTables() throws Exception {
    Files.createDirectory(gate);
    List<String> java = new ArrayList<>(List.of(JAVA, "--add-modules=jdk.incubator.vector"));
    java.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.fairbeam.cli.Main"));
    start(java, compare("out"), Map.of());
    awaitGate();

    Outcome second = Outcome.of(compare("out").toArray());
    assertThat(second.status()).isEqualTo(2);
    assertThat(second.err()).contains("another command is writing");

    process.destroyForcibly().waitFor();
    assertThat(folder.resolve("out/comparison.csv")).doesNotExist();
    openGate();
    assertThat(Outcome.ok(compare("out").toArray()).err()).contains("2 of 12 runs are saved");
    assertSameTables();
  }

  @Test
  @Tag("slow")
  void executorsNeedNoSharedDiskAndOneMayBeKilled() throws Exception {
    Files.createDirectory(gate);
    start(
        List.of(Outcome.ROOT.resolve("fairbeam").toString()),
        compare("out", "--spark", "local-cluster[2,1,1024]"),
        Map.of("JAVA_HOME", System.getProperty("java.home")));
    long executor = awaitGate();
    assertThat(executor).isNotEqualTo(process.pid());
    for (String input : INPUTS) {
      Files.delete(folder.resolve(input));
    }
    ProcessHandle victim =
        process.descendants().filter(child -> child.pid() == executor).findFirst().orElseThrow();
    victim.destroyForcibly();
    victim.onExit().get();
    openGate();

    assertThat(process.waitFor()).as(log()).isZero();
    assertThat(log()).contains("Lost executor");
    assertSameTables();
  }

  /** Needs the jars of {@code mvn package}, so run it with {@code verify}. */
  @ParameterizedTest
  @ValueSource(strings = {"local[2]", "local-cluster[2,1,1024]"})
  @Tag("slow")
  void sparkSubmitRunsTheBundle(String master) throws Exception {
    Path jars = Files.createDirectories(folder.resolve("spark/jars"));
    String classPath = Files.readString(Outcome.ROOT.resolve("ris-spark/target/spark-classpath"));
    for (String jar : classPath.strip().split(File.pathSeparator)) {
      Files.copy(Path.of(jar), jars.resolve(Path.of(jar).getFileName()));
    }
    start(
        List.of(
            JAVA,
            "--add-modules=jdk.incubator.vector",
            "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
            "--add-opens=java.base/java.util=ALL-UNNAMED",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "-cp",
            jars + File.separator + "*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master=" + master,
            "--conf=spark.ui.enabled=false",
            "--conf=spark.serializer=org.apache.spark.serializer.KryoSerializer",
            Outcome.ROOT.resolve("target/fairbeam-spark.jar").toString()),
        compare("out"),
        Map.of("SPARK_HOME", folder.resolve("spark").toString(), "SPARK_SCALA_VERSION", "2.13"));
    assertThat(process.waitFor()).as(log()).isZero();
    assertThat(log()).contains("Finished task");
    assertSameTables();
  }
}
