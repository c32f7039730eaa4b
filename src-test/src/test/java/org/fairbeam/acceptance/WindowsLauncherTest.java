package org.fairbeam.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@code fairbeam.cmd} under Wine's cmd.exe, with a java.exe that only prints its arguments. It
 * needs Debian's packages wine, wine64 and gcc-mingw-w64-x86-64.
 */
@Tag("slow")
@Timeout(300)
class WindowsLauncherTest {
  private static final String JAVA =
      """
      #include <stdio.h>
      #include <stdlib.h>
      #include <string.h>
      int main(int count, char **words) {
        if (!strcmp(words[1], "--list-modules")) {
          puts("java.base@25.0.1\\njdk.incubator.vector@25.0.1");
        } else if (strstr(words[1], "BuildJars.java")) {
          for (int i = 2; i < count; i++) fprintf(stderr, "build %s\\n", words[i]);
          if (!getenv("BROKEN")) puts("build-1");
        } else if (strstr(words[1], "ArchiveClassesAtExit=")) {
          fclose(fopen(strchr(words[1], '=') + 1, "w"));
        } else {
          for (int i = 1; i < count; i++) puts(words[i]);
          return 7;
        }
      }
      """;

  @TempDir static Path tools;
  @TempDir Path folder;
  private Path home;
  private Path jdk;
  private final Map<String, String> variables = new HashMap<>();

  @BeforeAll
  static void compileJava() throws Exception {
    Files.writeString(tools.resolve("java.c"), JAVA);
    try {
      for (String command : List.of("x86_64-w64-mingw32-gcc java.c -o java.exe", "wineboot")) {
        assertThat(run(tools, Map.of(), command.split(" ")).status()).as(command).isZero();
      }
    } catch (IOException e) {
      abort("needs Wine and MinGW: " + e.getMessage());
    }
  }

  /** Wine's server writes to its folder for a moment after the last program ends. */
  @AfterAll
  static void awaitWine() throws Exception {
    if (Files.exists(tools.resolve("wine"))) {
      run(tools, Map.of(), "wineserver", "--wait");
      // This drive is a link to the root of the file system.
      Files.deleteIfExists(tools.resolve("wine/dosdevices/z:"));
    }
  }

  @BeforeEach
  void layOut() throws IOException {
    home = folder.resolve("fair beam (2)");
    jdk = folder.resolve("Program Files (x86)/jdk");
    Files.createDirectories(home.resolve("lib/desmoj"));
    Files.copy(Outcome.ROOT.resolve("fairbeam.cmd"), home.resolve("fairbeam.cmd"));
    Files.createDirectories(jdk.resolve("bin"));
    Files.copy(tools.resolve("java.exe"), jdk.resolve("bin/java.exe"));
    useJdk("17.0.1");
    variables.put("JAVA_HOME", windows(jdk));
  }

  private void useJdk(String version) throws IOException {
    Files.writeString(
        jdk.resolve("release"),
        "JAVA_VERSION=\"" + version + "\"\r\nMODULES=\"java.base jdk.incubator.vector\"\r\n");
  }

  private static String windows(Path path) {
    return "Z:" + path.toString().replace('/', '\\');
  }

  private static Outcome run(Path directory, Map<String, String> variables, String... command)
      throws IOException, InterruptedException {
    // Files, because Wine's services would keep a pipe open.
    Path out = Files.createTempFile(directory, "out", "");
    Path err = Files.createTempFile(directory, "err", "");
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(Set.of("PATH"));
    environment.put("HOME", tools.toString());
    environment.put("WINEPREFIX", tools.resolve("wine").toString());
    environment.putAll(Map.of("WINEDEBUG", "-all", "WINEDLLOVERRIDES", "mscoree=;mshtml="));
    environment.putAll(variables);
    int status = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Outcome(
        status, Files.readString(out, ISO_8859_1), Files.readString(err, ISO_8859_1));
  }

  /** Runs the launcher with these arguments, as typed at a prompt in another folder. */
  private Outcome launch(String arguments) throws Exception {
    Files.writeString(
        folder.resolve("typed.cmd"), "@\"" + windows(home) + "\\fairbeam.cmd\" " + arguments);
    return run(folder, variables, "wine", "cmd", "/c", "typed.cmd");
  }

  private List<String> javaArguments(String arguments) throws Exception {
    Outcome outcome = launch(arguments);
    assertThat(outcome.status()).as(outcome.out() + outcome.err()).isEqualTo(7);
    assertThat(outcome.out()).as("cmd.exe has no complaint").startsWith("-XX:");
    return outcome.out().lines().toList();
  }

  @Test
  void passesOnArgumentsOptionsAndStatus() throws Exception {
    variables.put("JAVA_OPTS", "-Xmx256m -XX:+UseG1GC \"-Da=b c\"");

    assertThat(javaArguments("run \"a & b.yaml\" --vary x=1,2 --set \"f=(d ^ 2)!\" \"\""))
        .contains("-Xmx256m", "-Da=b c", "-Dfairbeam.loadVectorModule=true")
        .contains(windows(home) + "\\lib\\*", "@" + windows(home) + "\\config\\jvm.options")
        .doesNotContain("-XX:+UseSerialGC")
        .anyMatch(flag -> flag.matches("-XX:SharedArchiveFile=.*classes.jsa"))
        .endsWith("run", "a & b.yaml", "--vary", "x=1,2", "--set", "f=(d ^ 2)!", "");
  }

  @Test
  void choosesTheCollectorAndTheKernels() throws Exception {
    assertThat(javaArguments("")).contains("-XX:+UseSerialGC").endsWith("org.fairbeam.cli.Main");
    useJdk("33");
    assertThat(javaArguments("compare"))
        .contains("-XX:+UseParallelGC", "--add-modules=jdk.incubator.vector");
    variables.put("FAIRBEAM_KERNEL", "scalar");
    assertThat(javaArguments("run")).noneMatch(flag -> flag.matches(".*[vV]ector.*"));
  }

  @Test
  void asksAJavaOnThePathThatHasNoReleaseFile() throws Exception {
    Files.delete(jdk.resolve("release"));
    variables.remove("JAVA_HOME");
    variables.put("WINEPATH", windows(jdk.resolve("bin")));

    assertThat(javaArguments("run")).contains("-Dfairbeam.loadVectorModule=true");
  }

  @Test
  void putsSparkAndThenDesmojLast() throws Exception {
    Files.createFile(folder.resolve("d.jar"));
    Path jars = Files.createDirectories(folder.resolve("my spark/jars"));
    Files.createFile(jars.resolve("spark-core_2.13-4.0.0.jar"));
    variables.putAll(Map.of("DESMOJ_JAR", "d.jar", "SPARK_HOME", windows(jars.getParent())));
    String classPath =
        "%1$s\\lib\\*;%2$s\\*;%1$s\\lib\\desmoj\\*;%3$s\\d.jar"
            .formatted(windows(home), windows(jars), windows(folder));

    for (String option : List.of("--spark local[2]", "--spark=local", "\"--spark=local[*]\"")) {
      assertThat(javaArguments("compare " + option))
          .contains(classPath, "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED")
          .contains("--add-modules=jdk.incubator.vector");
    }
  }

  @Test
  void buildsFirstInACheckout() throws Exception {
    Files.createFile(home.resolve("pom.xml"));
    Files.createDirectories(home.resolve("target/launcher/build-1"));
    assertThat(javaArguments("run")).contains(windows(home) + "\\target\\launcher\\build-1\\*");

    variables.put("BROKEN", "1");
    Outcome failed = launch("run");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("build " + windows(home));
  }

  @Test
  void refusesAnOldJavaAndNone() throws Exception {
    useJdk("1.8.0_402");
    assertThat(launch("run").err()).contains("older than Java 17");
    variables.remove("JAVA_HOME");
    assertThat(launch("run").err()).contains("found no java");
  }

  @ParameterizedTest
  @CsvSource({"JAVA_HOME, 1", "FAIRBEAM_KERNEL, 2", "DESMOJ_JAR, 2", "SPARK_HOME, 2"})
  void namesAWrongVariable(String name, int status) throws Exception {
    variables.put(name, "wrong");
    Outcome outcome = launch("compare --spark local");

    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.err()).startsWith("fairbeam: ").contains(name);
  }
}
