package org.fairbeam.cli.internal.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.scenario.ScenarioException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes a directory of results. */
public final class OutputOptions {
  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description =
          "Where results go; by default a folder in results, named after the input or the command. Earlier results"
              + " there are replaced, but only once the new ones are complete.")
  public @Nullable Path out;

  @Option(names = "--no-report", description = "Skip report.html.")
  public boolean noReport;

  public Path directory(Path input) {
    return out != null ? out : Path.of("results", stem(input));
  }

  /** Returns a new list of these names of results, and the report's unless it is skipped. */
  public List<String> withReport(String... names) {
    List<String> all = new ArrayList<>(List.of(names));
    if (!noReport) {
      all.add(Page.NAME);
    }
    return all;
  }

  /** Returns a refusal with one more remedy, if its cause is a full heap and there is a report. */
  public RuntimeException withRemedy(ScenarioException refusal) {
    return refusal.getCause() instanceof OutOfMemoryError && !noReport
        ? new InputException(refusal.getMessage() + "; --no-report also saves some tens of MB")
        : refusal;
  }

  /** Returns a file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.\\w+(\\.gz)?$", "");
  }
}
