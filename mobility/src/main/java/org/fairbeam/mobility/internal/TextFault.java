package org.fairbeam.mobility.internal;

import java.io.IOException;

/** What is wrong with a text file, and on which line. The message gives the cause alone. */
public final class TextFault extends IOException {
  private static final long serialVersionUID = 1;

  private final int line;

  TextFault(int line, String cause) {
    super(cause);
    this.line = line;
  }

  /** Returns {@code file:line: cause}, without the line if that is 0. */
  public static String locate(String file, int line, String cause) {
    return file + (line > 0 ? ":" + line : "") + ": " + cause;
  }

  public int line() {
    return line;
  }
}
