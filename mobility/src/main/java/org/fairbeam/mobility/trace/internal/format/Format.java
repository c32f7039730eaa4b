package org.fairbeam.mobility.trace.internal.format;

import java.io.IOException;
import java.util.Set;
import java.util.function.Predicate;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.trace.internal.recording.Recording;

/**
 * How a trace format is recognised and read. To add one, write a reader with a {@code FORMAT}, as
 * {@link GpxReader} has, and name that in a new constant of {@code TraceFormat}.
 *
 * @param signature whether the trimmed start of a file surely is of this format
 * @param options which of the keys that suit only some formats, such as columns, have an effect on
 *     it
 */
public record Format(Predicate<String> signature, Set<String> options, Parser parser) {
  /** For a format that {@link FormatDetector} considers only when no signature fits. */
  static final Predicate<String> NO_SIGNATURE = head -> false;

  /** Puts the samples of a whole text into a recording. */
  @FunctionalInterface
  public interface Parser {
    void read(Source source, Recording recording, ReadOptions options) throws IOException;
  }
}
