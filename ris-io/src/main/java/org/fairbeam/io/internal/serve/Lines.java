package org.fairbeam.io.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.fairbeam.io.InputException;

/** Cuts a stream into lines of UTF-8, and never holds more of one than a limit. */
final class Lines {
  private static final int HEAD_BYTES = 64;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int next;
  private int end;
  private String head = "";

  Lines(InputStream in) {
    this.in = in;
  }

  /** Waits for the start of a line; false at the end of input. */
  boolean hasNext() throws IOException {
    if (next == end) {
      next = 0;
      end = in.read(buffer);
    }
    return end > 0;
  }

  /**
   * Returns the next line.
   *
   * @throws InputException if it is too long or not UTF-8; it has then been read to its end
   */
  String next(long maxBytes) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    long length = 0;
    boolean ended = false;
    while (!ended && hasNext()) {
      int from = next;
      while (next < end && buffer[next] != '\n') {
        next++;
      }
      length += next - from;
      if (length <= maxBytes) {
        line.write(buffer, from, next - from);
      }
      ended = next < end;
      next += ended ? 1 : 0;
    }
    byte[] bytes = line.toByteArray();
    head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), UTF_8);
    if (length > maxBytes) {
      throw new InputException(
          "the line is too long: %s bytes, where this scenario allows %s"
              .formatted(length, maxBytes));
    }
    // UTF-16 without its mark would pass for UTF-8 with zeros.
    if (!Utf8.isWellFormed(bytes) || Bytes.contains(bytes, (byte) 0)) {
      throw new InputException("the line is not UTF-8 text; send it in that encoding");
    }
    return new String(bytes, UTF_8);
  }

  /** Returns the start of the last line, also of one that was refused. */
  String head() {
    return head;
  }
}
