package org.fairbeam.mobility.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Fails, rather than ends, when a stream is longer than allowed. */
final class LimitedStream extends FilterInputStream {
  private final long maxBytes;
  private long count;

  LimitedStream(InputStream in, long maxBytes) {
    super(in);
    this.maxBytes = maxBytes;
  }

  static IOException tooLarge(long maxBytes) {
    String limit = maxBytes % (1 << 20) == 0 ? (maxBytes >> 20) + " MiB" : maxBytes + " bytes";
    return new TextFault(0, "the content is larger than the limit of " + limit);
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    add(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    add(Math.max(read, 0));
    return read;
  }

  private void add(int bytes) throws IOException {
    count += bytes;
    if (count > maxBytes) {
      throw tooLarge(maxBytes);
    }
  }
}
