package org.fairbeam.cli.internal.option;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.InputFiles;
import org.fairbeam.mobility.trace.Trace;
import org.fairbeam.mobility.trace.TraceException;
import org.fairbeam.mobility.trace.TraceReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the parts and units of a trace. */
public final class TableOptions {
  @Option(
      names = "--columns",
      paramLabel = "PART=COLUMN,...",
      description =
          "Read a table by naming its time, node, x, y and z, or lat and lon, each by title or by"
              + " number from 1: time=Frame_ID,node=2,x=3,y=4.")
  @Nullable String columns;

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "What the trace's times count: ms, a step such as 0.4s, or frames at 25Hz.")
  @Nullable String timeUnit;

  @Option(
      names = "--length-unit",
      paramLabel = "UNIT",
      description = "What the trace's coordinates count: ft, km, or a length such as 0.05m.")
  @Nullable String lengthUnit;

  @Option(
      names = "--date-format",
      paramLabel = "FORMAT",
      description = "The order within a table's dates: dd/MM/yyyy, MM/dd/yyyy or yy/MM/dd.")
  @Nullable String dateFormat;

  public boolean isUsed() {
    return columns != null || timeUnit != null || lengthUnit != null || dateFormat != null;
  }

  /** Reads a trace with these options added to a reader's own. */
  public Trace read(TraceReader reader, Path file) {
    TraceReader named = with(reader, "--columns", columns, TraceReader::withColumns);
    named = with(named, "--time-unit", timeUnit, TraceReader::withTimeUnit);
    named = with(named, "--length-unit", lengthUnit, TraceReader::withLengthUnit);
    named = with(named, "--date-format", dateFormat, TraceReader::withDateFormat);
    InputFiles.check(file);
    try {
      return named.read(file);
    } catch (TraceException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  static TraceReader with(
      TraceReader reader,
      String option,
      @Nullable String text,
      BiFunction<TraceReader, String, TraceReader> setting) {
    return text == null ? reader : OptionValues.checked(option, () -> setting.apply(reader, text));
  }
}
