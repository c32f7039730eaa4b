package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairbeam.cli.Main;

/** What a command line printed and returned, with helpers to read what it wrote. */
record Outcome(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("fairbeam.root"));
  static final Path MOVING_USER = ROOT.resolve("sim-examples/scenarios/moving-user.yaml");

  static Outcome of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Outcome(status, out.toString(), err.toString());
  }

  /** Runs a command line that must succeed. */
  static Outcome ok(Object... args) {
    Outcome outcome = of(args);
    assertThat(outcome.status).as(outcome.err).isZero();
    return outcome;
  }

  /** Returns the cells below the header of a table that has no quotes. */
  static List<String[]> rows(Path csv) throws IOException {
    return Files.readAllLines(csv).stream().skip(1).map(line -> line.split(",")).toList();
  }

  static JsonObject summary(Path directory) throws IOException {
    return JsonParser.parseString(Files.readString(directory.resolve("summary.json")))
        .getAsJsonObject();
  }

  /** Returns all that a directory holds, hidden files and folders included. */
  static Map<String, String> contents(Path directory) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.toList()) {
        contents.put(
            file.getFileName().toString(), Files.isDirectory(file) ? "/" : Files.readString(file));
      }
    }
    return contents;
  }
}
