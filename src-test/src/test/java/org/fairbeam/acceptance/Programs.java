package org.fairbeam.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fairbeam.cli.Main;

/** Starts this build, or a Python script that drives it, in a process of its own. */
final class Programs {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** These sessions end before the optimising compiler has repaid its work. */
  private static final List<String> FAIRBEAM =
      List.of(JAVA.toString(), "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", Main.class.getName());

  private Programs() {}

  static ProcessBuilder fairbeam(String... args) {
    ProcessBuilder builder = withClassPath(new ProcessBuilder(FAIRBEAM.toArray(String[]::new)));
    builder.command().addAll(List.of(args));
    return builder;
  }

  /** Runs a script that must succeed, and returns what it printed, by way of a file in a folder. */
  static String python(Path script, Path folder) throws IOException, InterruptedException {
    assumeTrue(pythonHas("json"));
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        withClassPath(new ProcessBuilder("python3", "-B", script.toString()))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    String command = FAIRBEAM.stream().map(word -> '"' + word + '"').collect(joining(" "));
    builder.environment().put("FAIRBEAM_COMMAND", command);
    int status = status(builder.start());
    assertThat(status).as(Files.readString(output)).isZero();
    return Files.readString(output);
  }

  /** Returns whether python3 can import a module, and says so if tests must do without. */
  static boolean pythonHas(String module) {
    try {
      if (new ProcessBuilder("python3", "-c", "import " + module)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0) {
        return true;
      }
    } catch (IOException noPython) {
      // The message covers that too.
    }
    System.err.println("Some tests are left out: the path has no python3 with " + module);
    return false;
  }

  /** Waits for a process to end, and returns its exit status. */
  static int status(Process process) throws InterruptedException {
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  private static ProcessBuilder withClassPath(ProcessBuilder builder) {
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return builder;
  }
}
