package org.fairbeam.io.internal.yaml;

/** Where a value was written: a line of a file, from 1, or line 0 of a command-line override. */
public record Origin(String source, int line) {
  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
