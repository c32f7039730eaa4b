package org.fairbeam.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The launcher and its builder, in a mock checkout. Maven only notes its calls and leaves empty
 * jars, and Java only prints its arguments unless it is to run the builder.
 */
@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo "$*" >> "$HOME/builds"
      echo 'Maven talks'
      [ ! -e ris-io/src/main/Broken.java ] || exit 1
      for folder in */target/launcher; do
        : > "$folder/${folder%%/*}-1.jar"
        echo "$HOME/library.jar" > "$folder/classpath"
        echo "$HOME/spark-core.jar" > "$folder/spark-classpath"
      done
      touch "$HOME/library.jar" "$HOME/spark-core.jar"
      """;
  private static final String JAVA =
      """
      #!/bin/sh
      case ${3:-} in */scripts/BuildJars.java)
        shift 3
        echo >> "$HOME/asked"
        echo '[warning] The JVM talks'
        exec "$REAL_JAVA" -XX:TieredStopAtLevel=1 -cp "$BUILDER" BuildJars "$@"
      esac
      printf '%s\\n' "$@"
      exit 7
      """;

  @TempDir static Path builder;
  @TempDir Path home;
  private Path checkout;
  private final Map<String, String> environment = new HashMap<>();

  /** Once, where Java would compile it at every start. */
  @BeforeAll
  static void compileTheBuilder() {
    String source = Outcome.ROOT.resolve("scripts/BuildJars.java").toString();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    assertThat(javac.run(null, null, null, "-proc:none", "-d", builder.toString(), source))
        .isZero();
  }

  @BeforeEach
  void layOut() throws IOException {
    checkout = home.resolve("my work/fair beam");
    useModules("mobility", "ris-io", "ris-cli");
    Files.createDirectories(checkout.resolve("sim-examples/scenarios/paper"));
    write(checkout.resolve("python/fairbeam.py"), "");
    write(checkout.resolve("fairbeam"), Files.readString(Outcome.ROOT.resolve("fairbeam")));
    write(home.resolve("bin/mvn"), MAVEN);
    write(home.resolve("my jdk/bin/java"), JAVA);
    useJdk("17.0.1");
    Files.createSymbolicLink(home.resolve("bin/fb"), Path.of("../my work/fair beam/fairbeam"));
    environment.put("HOME", home.toString());
    environment.put("JAVA_HOME", home.resolve("my jdk").toString());
    environment.put("REAL_JAVA", Path.of(System.getProperty("java.home"), "bin/java").toString());
    environment.put("BUILDER", builder.toString());
    environment.put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
  }

  private void useModules(String... modules) throws IOException {
    StringBuilder pom = new StringBuilder();
    for (String module : modules) {
      write(checkout.resolve(module + "/pom.xml"), "");
      write(checkout.resolve(module + "/src/main/A.java"), "");
      pom.append("    <module>").append(module).append("</module>\n");
    }
    write(checkout.resolve("pom.xml"), pom.toString());
  }

  private void useJdk(String version) throws IOException {
    write(
        home.resolve("my jdk/release"),
        "JAVA_VERSION=\"" + version + "\"\nMODULES=\"java.base jdk.incubator.vector\"\n");
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text).toFile().setExecutable(true);
  }

  private Process start(String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin/fb").toString()));
    command.addAll(List.of(args));
    ProcessBuilder launcher = new ProcessBuilder(command).directory(home.toFile());
    launcher.environment().clear();
    launcher.environment().putAll(environment);
    return launcher.start();
  }

  private static Outcome finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(home.resolve("builds")).size();
  }

  @Test
  void passesOnArgumentsOptionsAndStatusAndKeepsMavenOffStdout() throws Exception {
    environment.put("JAVA_OPTS", "-Xmx256m -XX:+UseG1GC");
    Outcome outcome = finish(start("run", "a b.yaml", "*", ""));
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(7);
    assertThat(outcome.out().lines())
        .contains("-Xmx256m")
        .doesNotContain("-XX:+UseSerialGC", "Maven talks")
        .endsWith("org.fairbeam.cli.Main", "run", "a b.yaml", "*", "");
    assertThat(outcome.err()).contains("Maven talks");
  }

  @Test
  void buildsOnceForEachStateOfTheSources() throws Exception {
    for (Process process : List.of(start(), start(), start())) {
      assertThat(finish(process).status()).isEqualTo(7);
    }
    assertThat(builds()).isEqualTo(1);

    Path broken = checkout.resolve("ris-io/src/main/Broken.java");
    write(broken, "");
    Outcome failed = finish(start());
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();

    Files.delete(broken);
    Files.delete(checkout.resolve("mobility/src/main/A.java"));
    assertThat(finish(start()).status()).isEqualTo(7);
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void findsTheModulesInThePomAndBuildsOptionalOnesOnlyOnDemand() throws Exception {
    useModules(
        "config", "ris-new", "ris-desmoj", "sim-examples", "ris-spark", "ris-cli", "src-test");
    assertThat(finish(start()).status()).isEqualTo(7);
    write(home.resolve("d.jar"), "desmoj/core/simulator/Experiment.class");
    environment.put("DESMOJ_JAR", "d.jar");
    assertThat(finish(start("compare", "--spark=local")).status()).isEqualTo(7);

    assertThat(Files.readAllLines(home.resolve("builds")))
        .satisfiesExactly(
            call -> assertThat(call).contains("--projects ris-new,ris-cli "),
            call -> assertThat(call).contains("--projects ris-new,ris-cli,ris-desmoj,ris-spark "));
  }

  @Test
  void startsWithoutTheBuilderUntilASourceChanges() throws Exception {
    Path lib = lib(finish(start()));
    assertThat(lib(finish(start()))).isEqualTo(lib);
    assertThat(Files.readAllLines(home.resolve("asked"))).hasSize(1);

    write(checkout.resolve("sim-examples/src/main/NotNeeded.java"), "");
    assertThat(lib(finish(start()))).isEqualTo(lib);
    assertThat(builds()).isEqualTo(1);

    Path ofUnchanged = Files.createFile(checkout.resolve("mobility/target/launcher/A.class"));
    Path ofChanged = Files.createFile(checkout.resolve("ris-io/target/launcher/A.class"));
    write(checkout.resolve("ris-io/src/main/A.java"), "changed");
    assertThat(lib(finish(start()))).isNotEqualTo(lib);
    assertThat(ofUnchanged).exists();
    assertThat(ofChanged).doesNotExist();
  }

  @Test
  void laysABuildOutAsADistributionWithSpark() throws Exception {
    useModules("ris-cli", "ris-desmoj", "ris-spark");
    write(home.resolve("d.jar"), "desmoj/core/simulator/Experiment.class");
    environment.put("DESMOJ_JAR", "d.jar");

    Path lib = lib(finish(start("compare", "--spark=local")));

    assertThat(lib.toFile().list()).contains("ris-cli-1.jar", "ris-spark-1.jar", "library.jar");
    assertThat(lib.resolve("desmoj/ris-desmoj-1.jar")).exists();
    assertThat(lib.resolve("spark/jars/spark-core.jar")).exists();
  }

  /** Returns the first folder on the class path that Java was given. */
  private static Path lib(Outcome outcome) {
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(7);
    List<String> args = outcome.out().lines().toList();
    return Path.of(args.get(args.indexOf("-cp") + 1).split(":")[0]).getParent();
  }

  @Test
  void takesOverFromABuildThatWasKilled() throws Exception {
    write(home.resolve("bin/mvn"), "#!/bin/sh\nkill -9 $PPID\n");
    assertThat(finish(start()).status()).isNotIn(0, 7);

    write(home.resolve("bin/mvn"), MAVEN);
    assertThat(finish(start()).status()).isEqualTo(7);
  }

  @Test
  void saysWhatToDoWhereItCannotWrite() throws Exception {
    write(checkout.resolve("target"), "a file, so that not even root can make the folder");
    Outcome outcome = finish(start());
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("target/launcher", "somewhere writable");
  }

  @Test
  void givesOpenJ9NoneOfHotSpotsOptions() throws Exception {
    Files.createDirectories(home.resolve("my jdk/lib/server"));
    assertThat(finish(start()).out()).contains("-XX:", "-Xlog:", "jvm.options");
    Files.createDirectories(home.resolve("my jdk/lib/j9vm"));
    assertThat(finish(start()).out())
        .contains("org.fairbeam.cli.Main")
        .doesNotContain("-XX:", "-Xlog:", "jvm.options");
  }

  @Test
  void keepsTheWarningsOfARealJvmOffStdout() throws Exception {
    // Sizes that contradict each other make HotSpot warn on any machine.
    environment.put("JAVA_OPTS", "-Xms64m -Xmx64m -XX:NewSize=128m");
    List<String> words = finish(start("serve")).out().lines().toList();
    List<String> java = new ArrayList<>(List.of(environment.get("REAL_JAVA")));
    java.addAll(words.subList(0, words.indexOf("-cp")));
    java.add("-version");

    Outcome outcome = finish(new ProcessBuilder(java).start());

    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("[warning]", "NewSize");
  }

  @Test
  void choosesTheKernelsAndRefusesAnOldJava() throws Exception {
    assertThat(finish(start()).out()).contains("loadVectorModule=true");
    useJdk("33");
    assertThat(finish(start()).out()).contains("--add-modules=jdk.incubator.vector");
    environment.put("FAIRBEAM_KERNEL", "scalar");
    assertThat(finish(start()).out()).doesNotContain("VectorModule", "jdk.incubator.vector");
    useJdk("1.8.0_402");
    assertThat(finish(start()).err()).contains("older than Java 17");
  }
}
