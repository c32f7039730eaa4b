package org.fairbeam.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A temporary folder for a benchmark's files, and the timing of whole processes side by side. */
final class Workbench implements AutoCloseable {
  /** Something that is run to learn how long it takes. */
  @FunctionalInterface
  interface Timed {
    double timeS() throws IOException, InterruptedException;
  }

  final Path folder = Files.createTempDirectory("fairbeam");

  Workbench() throws IOException {}

  /** Returns a call of the launcher, which must succeed, with its results in the folder out. */
  Timed fairbeam(Map<String, String> environment, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of("./fairbeam"));
    command.addAll(arguments);
    command.add("--out=" + out());
    return process(environment, command);
  }

  Path out() {
    return folder.resolve("out");
  }

  static Timed process(Map<String, String> environment, List<String> command) {
    return () -> {
      long beganNs = System.nanoTime();
      Commands.output(environment, command);
      return (System.nanoTime() - beganNs) / 1e9;
    };
  }

  /** Times a call whose results go to a new folder, where a sweep finds none of its runs saved. */
  static double afreshS(List<String> arguments) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench()) {
      return bench.fairbeam(Map.of(), arguments).timeS();
    }
  }

  /** Returns each one's times, the least first. The machine's speed drifts, so they take turns. */
  static double[][] inTurns(int rounds, List<Timed> rivals)
      throws IOException, InterruptedException {
    double[][] timesS = new double[rivals.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < rivals.size(); i++) {
        timesS[i][round] = rivals.get(i).timeS();
      }
    }
    Arrays.stream(timesS).forEach(Arrays::sort);
    return timesS;
  }

  static double[] mediansS(int rounds, List<Timed> rivals)
      throws IOException, InterruptedException {
    return Arrays.stream(inTurns(rounds, rivals))
        .mapToDouble(timesS -> Quantiles.median().compute(timesS))
        .toArray();
  }

  @Override
  public void close() throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
