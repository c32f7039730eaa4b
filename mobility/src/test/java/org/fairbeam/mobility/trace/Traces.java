package org.fairbeam.mobility.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.io.UncheckedIOException;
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
