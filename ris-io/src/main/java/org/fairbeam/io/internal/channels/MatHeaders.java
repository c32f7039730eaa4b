package org.fairbeam.io.internal.channels;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;

/**
 * Checks the sizes at the head of each variable in a MAT-file. The library allocates whatever they
 * say, so one damaged byte could otherwise cost gigabytes.
 */
final class MatHeaders {
  private static final int FILE_HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;
  private static final int COMPRESSED = 15;
  private static final int MAX_FIELD_BYTES = 4096;

  private MatHeaders() {}

  static void check(byte[] file) throws IOException {
    ByteOrder order =
        file[FILE_HEADER_BYTES - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer bytes = ByteBuffer.wrap(file).order(order).position(FILE_HEADER_BYTES);
    while (bytes.remaining() >= TAG_BYTES) {
      boolean compressed = bytes.getInt() == COMPRESSED;
      int size = bytes.getInt();
      if (size < 0 || size > bytes.remaining()) {
        throw new IOException("a variable is cut short");
      }
      InputStream stored = new ByteArrayInputStream(file, bytes.position(), size);
      try (InputStream variable = compressed ? new InflaterInputStream(stored) : stored) {
        variable.skipNBytes(compressed ? TAG_BYTES : 0);
        checkFields(variable, order);
      }
      bytes.position(bytes.position() + size);
    }
  }

  /** Checks flags, dimensions and name. */
  private static void checkFields(InputStream variable, ByteOrder order) throws IOException {
    for (int field = 0; field < 3; field++) {
      ByteBuffer tag = ByteBuffer.wrap(variable.readNBytes(TAG_BYTES)).order(order);
      // A field of four bytes or fewer lies within its tag.
      if (tag.limit() == TAG_BYTES && tag.getInt(0) >>> 16 == 0) {
        int size = tag.getInt(4);
        if (size < 0 || size > MAX_FIELD_BYTES) {
          throw new IOException("a header field claims " + size + " bytes");
        }
        variable.skipNBytes(size + (-size & (TAG_BYTES - 1)));
      }
    }
  }
}
