package org.fairbeam.mobility.trace;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipException;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.TextInput;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.format.FormatDetector;
import org.fairbeam.mobility.trace.internal.format.Part;
import org.fairbeam.mobility.trace.internal.format.ReadOptions;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.SampledTrack;
import org.fairbeam.mobility.trace.internal.text.DayOrder;
import org.fairbeam.mobility.trace.internal.text.Limits;
import org.fairbeam.mobility.trace.internal.text.Units;
import org.jspecify.annotations.Nullable;

/**
 * Reads a trace file, recognising its format, compression and encoding by content.
 *
 * <pre>{@code
 * Trace walk = TraceReader.create().withOrigin(new GeoPoint(48.8362, 11.0908)).read(file);
 * }</pre>
 *
 * <p>A reader is immutable, and equal to one with the same settings. What it skips or assumes is
 * listed in {@link Trace#warnings}.
 */
public final class TraceReader {
  private final @Nullable TraceFormat format;
  private final ReadOptions options;

  private TraceReader(@Nullable TraceFormat format, ReadOptions options) {
    this.format = format;
    this.options = options;
  }

  public static TraceReader create() {
    return new TraceReader(null, ReadOptions.NONE);
  }

  /** Reads this format, whatever the content looks like. */
  public TraceReader withFormat(TraceFormat format) {
    return new TraceReader(format, options);
  }

  /** Says whether a BonnMotion, ns-2 or ONE file has 2 or 3 coordinates. */
  public TraceReader withDimensions(int dimensions) {
    checkArgument(
        dimensions == 2 || dimensions == 3, "dimensions must be 2 or 3, not %s", dimensions);
    return new TraceReader(format, options.withDimensions(dimensions));
  }

  /** Says whether x and y are longitude and latitude. */
  public TraceReader withGeographic(boolean geographic) {
    return new TraceReader(format, options.withPlace(geographic, options.origin()));
  }

  /**
   * Puts this place at x = y = 0, instead of the first sample. For SUMO's files and tables it
   * implies geographic input.
   */
  public TraceReader withOrigin(GeoPoint origin) {
    return new TraceReader(format, options.withPlace(options.geographic(), origin));
  }

  /**
   * Reads a table by these columns. The keys are among {@code time}, {@code node}, {@code x},
   * {@code y}, {@code z}, {@code lat}, {@code lon} and {@code day}. Each value is a title, a number
   * from 1, or for node, z and day {@code none}. Other parts are still looked for in the header.
   *
   * @since 0.2.0
   */
  public TraceReader withColumns(Map<String, String> columns) {
    return new TraceReader(format, options.withColumns(Part.parse(columns)));
  }

  /**
   * As {@link #withColumns(Map)}, from text such as {@code time=Frame_ID,node=2,x=3,y=4}.
   *
   * @since 0.2.0
   */
  public TraceReader withColumns(String columns) {
    Map<String, String> parts = new LinkedHashMap<>();
    for (String part : Splitter.on(',').trimResults().split(columns)) {
      List<String> sides = Splitter.on('=').limit(2).trimResults().splitToList(part);
      checkArgument(
          sides.size() == 2,
          "%s is no PART=COLUMN; write as in time=1,node=2,x=3,y=4",
          Words.quote(part));
      checkArgument(
          parts.put(sides.get(0), sides.get(1)) == null, "%s is named twice", sides.get(0));
    }
    return withColumns(parts);
  }

  /**
   * Says what the times count: a unit such as {@code ms}, a step such as {@code 0.4 s}, or frames
   * at a rate such as {@code 25 Hz}.
   *
   * @since 0.2.0
   */
  public TraceReader withTimeUnit(String unit) {
    Units.TIME.parse(unit);
    return new TraceReader(format, options.withUnits(unit, options.lengthUnit()));
  }

  /**
   * Says what the coordinates count: a unit such as {@code ft}, or a length such as {@code 5 cm}.
   *
   * @since 0.2.0
   */
  public TraceReader withLengthUnit(String unit) {
    Units.LENGTH.parse(unit);
    return new TraceReader(format, options.withUnits(options.timeUnit(), unit));
  }

  /**
   * Says in which order a table's dates have day, month and year: {@code dd/MM/yyyy}, {@code
   * MM/dd/yyyy} or {@code yy/MM/dd}. The marks between them need not be the file's.
   *
   * @since 0.3.0
   */
  public TraceReader withDateFormat(String dateFormat) {
    return new TraceReader(format, options.withTimes(DayOrder.of(dateFormat), options.untilS()));
  }

  /**
   * Lets the nodes of an ns-3 log keep their last velocity until this time of the log, instead of
   * stopping at its last line.
   *
   * @since 0.3.0
   */
  public TraceReader withUntil(double timeS) {
    checkArgument(
        timeS >= 0 && timeS <= Source.MAGNITUDE, "must be from 0 to 1e15 s, not %s", timeS);
    return new TraceReader(format, options.withTimes(options.dayOrder(), timeS));
  }

  /** Reads a file. Every failure, a missing file too, is a {@link TraceException}. */
  public Trace read(Path file) throws TraceException {
    return read(file, Limits.standard());
  }

  Trace read(Path file, Limits limits) throws TraceException {
    if (Files.isDirectory(file)) {
      throw new TraceException(file.toString(), 0, "this is a directory, not a trace file");
    }
    try (Reader text = TextInput.open(file, limits.bytes())) {
      return read(file.toString(), text, limits);
    } catch (IOException e) {
      throw explain(e, file.toString(), 0);
    }
  }

  /** Reads text, and leaves it open. Messages call it by {@code name}. */
  public Trace read(String name, Reader text) throws TraceException {
    try {
      return read(name, text, Limits.standard());
    } catch (IOException e) {
      throw explain(e, name, 0);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TraceReader reader
        && format == reader.format
        && options.equals(reader.options);
  }

  @Override
  public int hashCode() {
    return Objects.hash(format, options);
  }

  private Trace read(String name, Reader text, Limits limits) throws IOException {
    Source source = new Source(name, text, limits.lineChars(), limits.idleChars());
    TraceFormat found =
        format != null ? format : FormatDetector.detect(source, TraceFormat::definition, options);
    Recording recording = new Recording(source, limits);
    try {
      found.definition().parser().read(source, recording, options);
    } catch (IOException e) {
      throw explain(e, source.file(), source.line());
    }
    boolean saysMetres = Boolean.FALSE.equals(options.geographic());
    recording.settle(options.origin(), saysMetres || options.lengthUnit() != null);
    warnIfIdle(source, found, "dimensions", options.dimensions() != 0);
    warnIfIdle(source, found, "columns", !options.columns().isEmpty());
    warnIfIdle(source, found, "time_unit", options.timeUnit() != null);
    warnIfIdle(source, found, "length_unit", options.lengthUnit() != null);
    warnIfIdle(source, found, "date_format", options.dayOrder() != null);
    warnIfIdle(source, found, "until", options.untilS() != null);
    if (recording.origin() == null && options.origin() != null) {
      source.warn(0, "the file is read as metres, so 'origin' has no effect", "");
    } else if (recording.origin() != null && saysMetres) {
      source.warn(0, "the file names latitude and longitude, so 'geographic' has no effect", "");
    }
    Map<String, SampledTrack> tracks = recording.finish(found.id());
    return new Trace(found, tracks, recording, source.warnings());
  }

  private static void warnIfIdle(Source source, TraceFormat found, String option, boolean given) {
    if (given && !found.definition().options().contains(option)) {
      source.warn(0, "'" + option + "' has no effect on " + found.id() + " files", "");
    }
  }

  private static TraceException explain(IOException e, String file, int line) {
    if (e instanceof TraceException known) {
      return known;
    }
    if (e instanceof TextFault fault) {
      return new TraceException(file, fault.line(), String.valueOf(fault.getMessage()));
    }
    String cause;
    if (e instanceof NoSuchFileException) {
      cause = "no such file";
    } else if (e instanceof AccessDeniedException) {
      cause = "no permission to read the file";
    } else if (e instanceof ZipException || e instanceof EOFException) {
      cause = "the gzip data is damaged or cut short";
    } else {
      cause = "cannot read the file: " + e.getMessage();
    }
    TraceException explained = new TraceException(file, line, cause);
    explained.initCause(e);
    return explained;
  }
}
