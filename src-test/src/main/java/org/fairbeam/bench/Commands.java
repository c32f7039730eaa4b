package org.fairbeam.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs other processes. */
final class Commands {
  /** What the launcher gives Java for the vector kernels. */
  static final List<String> VECTOR_FLAGS =
      List.of("--add-modules=jdk.incubator.vector", "@" + Cases.ROOT.resolve("config/jvm.options"));

  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Commands() {}

  /** Returns what a command prints; it must succeed. */
  static String output(Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(Cases.ROOT.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed with " + process.exitValue());
    }
    return output;
  }

  /**
   * Runs a class's main method in a new virtual machine with a 512 MB heap, and prints its output.
   */
  static void java(Class<?> main) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(JAVA);
    command.addAll(List.of("-Xmx512m", "-XX:+UseSerialGC"));
    command.addAll(VECTOR_FLAGS);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    System.out.print(output(Map.of(), command));
  }
}
