package org.fairbeam.mobility.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The text of a file: keeps its limits, knows the current line, and collects what went wrong. */
public final class Source extends Reader {
  /** The largest number that {@link #number} takes. */
  public static final double MAGNITUDE = 1e15;

  private static final int HEAD_CHARS = 1 << 18;

  private record Warning(int line, String text, long count) {}

  private final String file;
  private final Reader in;
  private final int lineChars;
  private final int idleChars;
  private final Map<String, Warning> warnings = new LinkedHashMap<>();
  private final BufferedReader lines = new BufferedReader(this);
  private final String head;
  private final List<String> headLines;
  private int headRead;
  private int line;
  private String lineText = "";
  private long charsInItem;
  private long charsSinceData;

  /** Takes a text with so many characters at most in a line, and between two {@link #sawData}. */
  public Source(String file, Reader in, int lineChars, int idleChars) throws IOException {
    this.file = file;
    this.in = in;
    this.lineChars = lineChars;
    this.idleChars = idleChars;
    char[] start = new char[HEAD_CHARS];
    int length = 0;
    for (int read = 0; read >= 0 && (length += read) < HEAD_CHARS; ) {
      read = in.read(start, length, HEAD_CHARS - length);
    }
    head = new String(start, 0, length);
    headLines = head().lines().toList();
  }

  /** Returns the start of the text without using it up. Long texts are cut at a line's end. */
  public String head() {
    int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
    return head.length() == HEAD_CHARS && end > HEAD_CHARS / 2 ? head.substring(0, end) : head;
  }

  /** Returns the lines of {@link #head}. */
  public List<String> headLines() {
    return headLines;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = Math.min(length, head.length() - headRead);
    if (count > 0) {
      head.getChars(headRead, headRead + count, buffer, offset);
      headRead += count;
    } else {
      count = in.read(buffer, offset, length);
    }
    charsInItem += count;
    charsSinceData += count;
    if (charsInItem > lineChars) {
      throw error(
          line + 1, "a line or XML item is longer than the limit of " + lineChars + " characters");
    }
    if (charsSinceData > idleChars) {
      throw error("no movement within the limit of " + idleChars + " characters");
    }
    return count;
  }

  /** Returns the next line that is not blank, trimmed, or null at the end. */
  public @Nullable String nextLine() throws IOException {
    for (String text = nextUntrimmedLine(); text != null; text = nextUntrimmedLine()) {
      String trimmed = Words.trim(text);
      if (!trimmed.isEmpty()) {
        return trimmed;
      }
    }
    return null;
  }

  @Nullable String nextUntrimmedLine() throws IOException {
    String text = lines.readLine();
    if (text != null) {
      lineText = text;
      reached(line + 1);
    }
    return text;
  }

  /** Returns the line that was read last. */
  String lineText() {
    return lineText;
  }

  /** Notes that a whole line, record or XML item has been taken. */
  public void reached(int newLine) {
    line = newLine;
    charsInItem = 0;
  }

  /** Notes that the text still holds data. */
  public void sawData() {
    charsSinceData = 0;
  }

  public boolean guessedCodePage() {
    return TextInput.guessedCodePage(in);
  }

  public String file() {
    return file;
  }

  public int line() {
    return line;
  }

  public double number(String text, String what) throws TextFault {
    double value = Words.number(text);
    if (Double.isNaN(value)) {
      throw error(what + " must be a number, not " + Words.quote(text));
    }
    if (Math.abs(value) > MAGNITUDE) {
      throw error(what + " " + Words.quote(text) + " is beyond the limit of 1e15");
    }
    return value;
  }

  public TextFault error(String cause) {
    return error(line, cause);
  }

  public TextFault error(int atLine, String cause) {
    return new TextFault(atLine, cause);
  }

  public void warn(String cause) {
    warn(line, cause, "");
  }

  /** Warnings of one cause are counted, and shown once with the first one's line and example. */
  public void warn(int atLine, String cause, String example) {
    Warning first = warnings.get(cause);
    warnings.put(
        cause,
        first == null
            ? new Warning(
                atLine, example.isEmpty() ? cause : cause + ": " + Words.quote(example), 1)
            : new Warning(first.line, first.text, first.count + 1));
  }

  public List<String> warnings() {
    return warnings.values().stream()
        .map(
            w ->
                TextFault.locate(file, w.line, w.text)
                    + (w.count > 1 ? " (" + w.count + " times in all)" : ""))
        .toList();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
