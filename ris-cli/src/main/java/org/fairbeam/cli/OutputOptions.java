package org.fairbeam.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes a directory of results. */
final class OutputOptions {
  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description =
          "Where results go; by default results/NAME, after the input file. Earlier results there"
              + " are replaced only once the new ones are complete.")
  @Nullable Path out;

  @Option(names = "--no-report", description = "Skip report.html.")
  boolean noReport;

  Path directory(Path input) {
    return out != null ? out : Path.of("results", stem(input));
  }

  /** Returns a file's name without its extension. */
  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.\\w+(\\.gz)?$", "");
  }
}
