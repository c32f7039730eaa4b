package org.fairbeam.mobility.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Reads UTF-8, and any byte that is not valid there as Windows-1252. Deciding byte by byte needs no
 * second pass, and accented letters of that code page almost never form valid UTF-8.
 */
final class LenientUtf8Reader extends Reader {
  private static final Charset FALLBACK = Charset.forName("windows-1252");

  private final InputStream in;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
  // As large as the bytes, so that decoding never overflows.
  private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
  private boolean ended;
  private boolean fellBack;

  LenientUtf8Reader(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      fill();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  boolean fellBack() {
    return fellBack;
  }

  private void fill() throws IOException {
    bytes.compact();
    int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = read < 0;
    bytes.position(bytes.position() + Math.max(read, 0)).flip();
    chars.clear();
    while (decoder.decode(bytes, chars, ended).isError()) {
      fellBack = true;
      chars.put(new String(new byte[] {bytes.get()}, FALLBACK));
    }
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
