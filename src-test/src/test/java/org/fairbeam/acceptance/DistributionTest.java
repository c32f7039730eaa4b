package org.fairbeam.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fairbeam.io.internal.results.Version;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive that {@code mvn package} writes, unpacked, and its wheel, installed. */
class DistributionTest {
  /** A constant of a class file that is a class's name. Annotations are written otherwise. */
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?s)\\x01\\x00.([a-z]\\w*(?:/[\\w$]+)+)");

  @TempDir static Path folder;
  private static Path home;

  /** Each jar's classes and licence texts, under its name without the version. */
  private static final Map<String, Map<String, String>> JARS = new TreeMap<>();

  @BeforeAll
  static void unpack() throws IOException {
    Path archive = Outcome.ROOT.resolve("target/fairbeam-" + Version.get() + ".zip");
    assumeTrue(System.getProperty("quick") == null, "-Dquick builds no distribution");
    assumeTrue(Files.exists(archive) || System.getenv("CI") != null, "nothing has been packaged");
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, file);
          }
        }
      }
    }
    home = folder.resolve("fairbeam-" + Version.get());
    try (var jars = Files.newDirectoryStream(home.resolve("lib"), "*.jar")) {
      for (Path jar : jars) {
        JARS.put(jar.getFileName().toString().replaceFirst("-\\d.*", ""), read(jar));
      }
    }
  }

  private static Map<String, String> read(Path jar) throws IOException {
    Map<String, String> contents = new HashMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches(".*(\\.class|LICENSE.*|NOTICE.*)")) {
          try (InputStream in = zip.getInputStream(entry)) {
            contents.put(entry.getName(), new String(in.readAllBytes(), ISO_8859_1));
          }
        }
      }
    }
    return contents;
  }

  private static boolean isOurs(String jar) {
    return Files.exists(Outcome.ROOT.resolve(jar).resolve("pom.xml"));
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Test
  void theCommandsClassesReachEveryJar() {
    Map<String, String> unreached = new HashMap<>();
    JARS.forEach((jar, files) -> files.keySet().forEach(file -> unreached.put(file, jar)));
    Deque<String> open = new ArrayDeque<>(unreached.keySet());
    open.removeIf(file -> !file.startsWith("org/fairbeam/"));
    Set<String> unused = new HashSet<>(JARS.keySet());
    while (!open.isEmpty()) {
      String file = open.pop();
      String jar = unreached.remove(file);
      if (jar != null) {
        unused.remove(jar);
        matches(CLASS_NAME, JARS.get(jar).get(file)).forEach(name -> open.add(name + ".class"));
      }
    }

    // Reports embed the script of the one, and the examples compile against the other.
    assertThat(unused).containsExactlyInAnyOrder("echarts", "jspecify");
  }

  @Test
  void everyLibraryHasItsLicenceAndTheNoticesThatItsJarCarries() throws IOException {
    List<String> listed = new ArrayList<>();
    for (String row : Files.readAllLines(home.resolve("licenses/README.md"))) {
      if (row.startsWith("| `")) {
        StringBuilder texts = new StringBuilder();
        for (String file : matches(Pattern.compile("]\\((.+?)\\)"), row)) {
          texts.append(Files.readString(home.resolve("licenses").resolve(file), ISO_8859_1));
        }
        assertThat(texts).as(row).isNotBlank();
        for (String jar : matches(Pattern.compile("`(.+?)`"), row)) {
          listed.add(jar);
          assertThat(notices(jar)).as(jar).allMatch(squeezed(texts.toString())::contains);
        }
      }
    }

    assertThat(JARS.keySet().stream().filter(jar -> !isOurs(jar)))
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  /** Leaves out copies of the Apache License, which differ in their links and appendix. */
  private static Stream<String> notices(String jar) {
    return JARS.getOrDefault(jar, Map.of()).entrySet().stream()
        .filter(file -> !file.getKey().endsWith(".class"))
        .map(file -> squeezed(file.getValue()))
        .filter(text -> !text.startsWith("ApacheLicenseVersion2.0"));
  }

  private static String squeezed(String text) {
    return CharMatcher.whitespace().removeFrom(text);
  }

  @Test
  void holdsTheLaunchersAndThePythonClient() throws IOException {
    assertThat(home.resolve("python/fairbeam.py"))
        .hasSameTextualContentAs(Outcome.ROOT.resolve("python/fairbeam.py"));
    assertThat(home.resolve("python/tune_weights.py")).isNotEmptyFile();
    assertThat(home.resolve("fairbeam")).content().startsWith("#!/bin/sh\n");
    // cmd.exe can miss a label in a file with bare line feeds.
    assertThat(Files.readString(home.resolve("fairbeam.cmd")))
        .startsWith("@echo off\r\n")
        .doesNotContainPattern("(?<!\r)\n");
  }

  @Test
  void theSparkJarHoldsEveryLibraryThatSparkLacks() throws IOException {
    Set<String> bundled = read(home.resolve("fairbeam-spark.jar")).keySet();
    Set<String> broughtBySpark = Set.of("slf4j-api", "commons-lang3", "compress-lzf");
    assertThat(Outcome.ROOT.resolve("ris-spark/target/spark-classpath"))
        .content()
        .contains(broughtBySpark);
    JARS.forEach(
        (jar, files) -> {
          if (!broughtBySpark.contains(jar)) {
            assertThat(
                    files.keySet().stream()
                        .filter(file -> file.matches("[a-z]+/.*\\.class"))
                        .map(file -> file.replace("com/google/gson", "org/fairbeam/shaded/gson"))
                        .map(
                            f ->
                                f.replace("org/snakeyaml/engine", "org/fairbeam/shaded/snakeyaml")))
                .as(jar)
                .allMatch(bundled::contains);
          }
        });
  }

  @Test
  void itsJarsSufficeForFormulasStatisticsTheProgressBarAndAReport() throws Exception {
    String output =
        java(
            "compare",
            "sim-examples/scenarios/crowd.yaml",
            "--set=duration=200 ms",
            "--set=warm_up=0 s",
            "--set=surfaces.ris.control.weights={formula: 1 / distance}",
            "--vary=surfaces.ris.rows=2,4",
            "--replications=5",
            "--out=compared");

    assertThat(output).doesNotContain("Exception", "Error");
    assertThat(home.resolve("compared/report.html")).content().contains("echarts");
  }

  @Test
  void itsJarsSufficeForHdf5() throws Exception {
    Path file = Outcome.ROOT.resolve("src-test/cases/channels/v73.mat");

    assertThat(java("solve", "--channels=" + file, "--no-report")).doesNotContain("SLF4J");
  }

  @Test
  void theWheelInstallsTheCommandWhosePluginsRunInThatEnvironment(@TempDir Path work)
      throws Exception {
    assumeTrue(Programs.pythonHas("ensurepip") || System.getenv("CI") != null);
    Files.writeString(
        work.resolve("mine.py"),
        """
        import fairbeam, sys
        @fairbeam.weights
        def mine(seen):
            print("it runs in", sys.prefix)
            return {}
        """);
    String script =
        """
        set -e
        python3 -m venv env
        env/bin/pip install --no-index --disable-pip-version-check "$0"
        env/bin/python -c 'import importlib.util as u; assert u.find_spec("fairbeam_gym")'
        crowd=$(env/bin/python -c 'import fairbeam; print(fairbeam.example("crowd.yaml"))')
        env/bin/fairbeam run "$crowd" --plugin mine.py --set duration=3s \
          --set surfaces.ris.control.weights=mine
        """;
    Path wheel = Outcome.ROOT.resolve("target/fairbeam-" + Version.get() + "-py3-none-any.whl");
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", script, wheel.toString());
    builder.environment().keySet().removeAll(Set.of("FAIRBEAM_PYTHON", "PYTHONPATH"));

    assertThat(output(builder.directory(work.toFile())))
        .contains("it runs in " + work.toRealPath().resolve("env"));
    assertThat(work.resolve("results/crowd/report.html")).content().contains("echarts");
  }

  private static String java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Dfairbeam.terminal=true"));
    command.addAll(List.of("-cp", "lib/*", "org.fairbeam.cli.Main"));
    command.addAll(List.of(arguments));
    return output(new ProcessBuilder(command).directory(home.toFile()));
  }

  private static String output(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
