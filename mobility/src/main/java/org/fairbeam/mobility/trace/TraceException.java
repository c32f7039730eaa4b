package org.fairbeam.mobility.trace;

import java.io.IOException;
import org.fairbeam.mobility.internal.TextFault;

/** A trace that is missing, broken or ambiguous. The message reads {@code file:line: cause}. */
public final class TraceException extends IOException {
  private static final long serialVersionUID = 1;

  private final int line;

  TraceException(String file, int line, String cause) {
    super(TextFault.locate(file, line, cause));
    this.line = line;
  }

  /** Returns the line, from 1, or 0 if the fault is one of the whole file. */
  public int line() {
    return line;
  }
}
