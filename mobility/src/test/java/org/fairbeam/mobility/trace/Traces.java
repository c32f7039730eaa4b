package org.fairbeam.mobility.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.mobility.Vector3;

/** Short forms for the readers' tests. */
final class Traces {
  static final TraceReader READER = TraceReader.create();

  private Traces() {}

  static Trace read(String text) {
    return read(READER, text);
  }

  static Trace read(TraceReader reader, String text) {
    try {
      return reader.read("f", new StringReader(text));
    } catch (TraceException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a file that lies beside the tests. */
  static String file(String name) {
    try {
      return Resources.toString(Resources.getResource(Traces.class, name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String refusal(TraceReader reader, String text) {
    return catchThrowableOfType(
            TraceException.class, () -> reader.read("f", new StringReader(text)))
        .getMessage();
  }

  /** Adds the first option that a message names to a reader, as a user would. */
  static TraceReader follow(TraceReader reader, String message) {
    Matcher option = Pattern.compile("--([a-z-]+) (\\S*) ?\\(in a scenario").matcher(message);
    assertThat(option.find()).as("advice in %s", message).isTrue();
    return switch (option.group(1)) {
      case "columns" -> reader.withColumns(option.group(2));
      case "time-unit" -> reader.withTimeUnit(option.group(2));
      case "length-unit" -> reader.withLengthUnit(option.group(2));
      case "format" -> reader.withFormat(TraceFormat.of(option.group(2)));
      case "geographic" -> reader.withGeographic(true);
      case "no-geographic" -> reader.withGeographic(false);
      default -> throw new AssertionError(message);
    };
  }

  /** Reads a text that is refused at first, by doing what the error says. */
  static Trace readAsAdvised(String text) {
    return read(follow(READER, refusal(READER, text)), text);
  }

  /** Reads a text whose refusal asks for its columns. */
  static Trace readAsAsked(String text, String columns) {
    assertThat(refusal(READER, text)).containsPattern("--columns (time|node)=N");
    return read(READER.withColumns(columns), text);
  }

  /** Reads a text again by doing what a warning says, which must then be gone. */
  static Trace readAsWarned(String text, String cause) {
    List<String> warnings = read(text).warnings().stream().filter(w -> w.contains(cause)).toList();
    assertThat(warnings).as("%s among %s", cause, read(text).warnings()).hasSize(1);
    Trace trace = read(follow(READER, warnings.get(0)), text);
    assertThat(trace.warnings()).noneMatch(w -> w.contains(cause));
    return trace;
  }

  /** As {@link #assertAt}, to the millimetre. */
  static void assertNear(Trace trace, String node, double timeS, double x, double y, double z) {
    Vector3 at = trace.track(node).position(timeS);
    assertThat(trace.track(node).isPresent(timeS)).as("present at %s", timeS).isTrue();
    assertThat(at.distanceTo(new Vector3(x, y, z))).as("%s at %s s", at, timeS).isLessThan(1e-3);
  }

  static void assertAt(Trace trace, String node, double timeS, double x, double y, double z) {
    Vector3 at = trace.track(node).position(timeS);
    assertThat(trace.track(node).isPresent(timeS)).as("present at %s", timeS).isTrue();
    assertThat(at.distanceTo(new Vector3(x, y, z))).as("%s at %s s", at, timeS).isLessThan(1e-9);
  }

  static void assertRefused(String text, int line, String cause) {
    assertThatThrownBy(() -> READER.read("f", new StringReader(text)))
        .isInstanceOf(TraceException.class)
        .hasMessageStartingWith(line > 0 ? "f:" + line + ": " : "f: ")
        .hasMessageContaining(cause);
  }

  static void assertWarns(Trace trace, int line, String cause) {
    assertThat(trace.warnings())
        .anyMatch(w -> w.startsWith(line > 0 ? "f:" + line + ": " : "f: ") && w.contains(cause));
  }
}
