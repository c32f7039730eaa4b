package org.fairbeam.cli.internal.option;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.trace.GeoPoint;
import org.fairbeam.mobility.trace.Trace;
import org.fairbeam.mobility.trace.TraceFormat;
import org.fairbeam.mobility.trace.TraceReader;
import org.fairbeam.mobility.trace.internal.text.Clock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to read and place a trace: the keys of {@code model: trace}, as options. */
public final class TraceOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "ns2, bonnmotion, sumo-fcd, one, gpx, csv, sumo-csv, plt or ns3-log; by default told"
              + " from the content.")
  @Nullable String format;

  @Option(
      names = "--dimensions",
      paramLabel = "2|3",
      description = "For BonnMotion, ns-2 and ONE files that can be read as either 2D or 3D.")
  @Nullable Integer dimensions;

  @Option(
      names = "--geographic",
      negatable = true,
      description = "Whether x and y are longitude and latitude.")
  @Nullable Boolean geographic;

  @Option(
      names = "--origin",
      paramLabel = "LAT,LON",
      description = "The place that becomes x = y = 0; by default the first sample.")
  @Nullable String origin;

  @Option(names = "--offset", paramLabel = "X,Y,Z", description = "Added to every position.")
  String offset = "0,0,0";

  @Option(names = "--time-shift", paramLabel = "TIME", description = "Added to every time.")
  String timeShift = "0";

  @Option(
      names = "--time-origin",
      paramLabel = "DATE",
      description = "The date that becomes time 0, such as 2024-05-18T08:00:00Z.")
  @Nullable String timeOrigin;

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description = "When the run that wrote an ns-3 log stopped. Nodes keep moving until then.")
  @Nullable String until;

  @Mixin TableOptions table = new TableOptions();

  public Trace read(Path file) {
    double[] by = tuple("--offset", offset, Quantity.LENGTH, "X,Y,Z");
    double delayS = OptionValues.checked("--time-shift", () -> Quantity.TIME.parse(timeShift));
    Trace trace = table.read(reader(), file);
    String date = timeOrigin;
    Trace timed =
        date == null
            ? trace
            : OptionValues.checked("--time-origin", () -> trace.withTimeOrigin(Clock.parse(date)));
    return timed.shifted(new Vector3(by[0], by[1], by[2]), delayS);
  }

  private TraceReader reader() {
    TraceReader reader = TraceReader.create();
    if (format != null) {
      String id = format;
      reader = reader.withFormat(OptionValues.checked("--format", () -> TraceFormat.of(id)));
    }
    if (dimensions != null) {
      if (dimensions != 2 && dimensions != 3) {
        throw new InputException("--dimensions: must be 2 or 3");
      }
      reader = reader.withDimensions(dimensions);
    }
    if (geographic != null) {
      reader = reader.withGeographic(geographic);
    }
    if (origin != null) {
      double[] degrees = tuple("--origin", origin, Quantity.ANGLE, "LAT,LON");
      reader =
          reader.withOrigin(
              OptionValues.checked("--origin", () -> new GeoPoint(degrees[0], degrees[1])));
    }
    return TableOptions.with(
        reader, "--until", until, (plain, time) -> plain.withUntil(Quantity.TIME.parse(time)));
  }

  private static double[] tuple(String option, String text, Quantity kind, String shape) {
    List<String> parts = Splitter.on(',').splitToList(text);
    if (parts.size() != Splitter.on(',').splitToList(shape).size()) {
      throw new InputException(option + ": expected " + shape + ", with points for decimals");
    }
    return OptionValues.numbers(option, parts, kind);
  }
}
