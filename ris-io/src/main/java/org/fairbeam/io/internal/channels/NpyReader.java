package org.fairbeam.io.internal.channels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fairbeam.io.internal.yaml.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads what {@code numpy.save} and {@code numpy.savez} write. Pickles are never opened. */
final class NpyReader {
  static final String MAGIC = "\u0093NUMPY";

  private static final int MAX_HEADER_BYTES = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("([<>|=]?)(?:([iu])([1248])|(f)(2|4|8|12|16)|(c)(8|16|24|32))");

  private NpyReader() {}

  static Matrix readArchive(Path file, @Nullable String variable) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<String> arrays =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".npy"))
              .map(name -> name.substring(0, name.length() - ".npy".length()))
              .toList();
      if (arrays.isEmpty()) {
        throw new IllegalArgumentException(
            "this is a workbook or a zip archive without NumPy arrays; save the matrix as CSV");
      }
      return read(zip.getInputStream(zip.getEntry(Matrix.choose(arrays, variable) + ".npy")));
    }
  }

  static Matrix read(InputStream in) throws IOException {
    String header = header(in);
    String descr = field(header, "descr", "['\"]([^'\"]*)['\"]|\\[");
    Matcher type = TYPE.matcher(descr);
    if (!type.matches()) {
      throw new IllegalArgumentException(
          "the dtype " + Spelling.quote(descr) + " is not numeric; save G.astype(complex)");
    }
    boolean byColumns = field(header, "fortran_order", "(True|False)").equals("True");
    long[] shape =
        Pattern.compile("\\d{1,18}")
            .matcher(field(header, "shape", "\\(([\\d, L]*)\\)"))
            .results()
            .mapToLong(number -> Long.parseLong(number.group()))
            .toArray();
    if (shape.length == 1) {
      shape = new long[] {1, shape[0]};
    }
    Matrix.checkShape(shape);
    int users = (int) shape[0];
    int elements = (int) shape[1];

    String code = descr.substring(type.end(1));
    int parts = code.charAt(0) == 'c' ? 2 : 1;
    int width = Integer.parseInt(code.substring(1)) / parts;
    ByteBuffer data = exactly(in, users * elements * parts * width);
    data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if (in.read() >= 0) {
      throw new IllegalArgumentException(
          "there is more data than the shape says; save one array to a file");
    }
    NpyNumbers numbers = new NpyNumbers(data, code.charAt(0), width);
    Matrix matrix = Matrix.zeros(users, elements);
    for (int k = 0; k < users; k++) {
      for (int n = 0; n < elements; n++) {
        int index = parts * (byColumns ? n * users + k : k * elements + n);
        matrix.re(k)[n] = numbers.get(index);
        matrix.im(k)[n] = parts == 2 ? numbers.get(index + 1) : 0;
      }
    }
    return matrix;
  }

  private static String header(InputStream in) throws IOException {
    String start = new String(in.readNBytes(8), ISO_8859_1);
    if (start.length() < 8 || !start.startsWith(MAGIC) || start.charAt(6) > 3) {
      throw new IllegalArgumentException("not a NumPy array file; write it with numpy.save");
    }
    int length = start.charAt(6) == 1 ? exactly(in, 2).getChar() : exactly(in, 4).getInt();
    if (length < 0 || length > MAX_HEADER_BYTES) {
      throw new IllegalArgumentException("the NumPy header is damaged; save the array again");
    }
    return new String(exactly(in, length).array(), ISO_8859_1);
  }

  private static String field(String header, String key, String value) {
    Matcher matcher = Pattern.compile("['\"]" + key + "['\"]: *(?:" + value + ")").matcher(header);
    if (!matcher.find()) {
      throw new IllegalArgumentException(
          "the NumPy header has no valid '" + key + "'; save the array again");
    }
    return matcher.group(1) == null ? "structured" : matcher.group(1);
  }

  /** Grows as data arrives, so a damaged size cannot claim memory by itself. */
  private static ByteBuffer exactly(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new IllegalArgumentException(
          "the file is truncated by " + (count - bytes.length) + " bytes; copy or save it again");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
