package org.fairbeam.mobility.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * Opens text as people save it: gzipped or not; UTF-8, UTF-16 or UTF-32, with or without a
 * byte-order mark; or Windows-1252. The mark is not part of the text. Line ends are left alone.
 */
public final class TextInput {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int HEAD_BYTES = 256;

  /** Declarations of UTF and Latin-1 often outlive a conversion, so there the bytes decide. */
  private static final Pattern XML_ENCODING =
      Pattern.compile(
          "(?i)<\\?xml[^>]*encoding=[\"'](?!utf|iso-8859-1[\"']|us-ascii)([a-z][\\w-]*)[\"']");

  private TextInput() {}

  /** Opens a file whose reads fail beyond {@code maxBytes}, counted after decompression. */
  public static Reader open(Path file, long maxBytes) throws IOException {
    InputStream bytes = Files.newInputStream(file);
    try {
      if (Files.size(file) > maxBytes) {
        throw LimitedStream.tooLarge(maxBytes);
      }
      return open(bytes, maxBytes);
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  /** As {@link #open(Path, long)}. Closing the reader closes the stream. */
  public static Reader open(InputStream source, long maxBytes) throws IOException {
    InputStream bytes = new BufferedInputStream(source, BUFFER_BYTES);
    if (peek(bytes).startsWith("\u001f\u008b")) {
      bytes = new BufferedInputStream(new GZIPInputStream(bytes, BUFFER_BYTES), BUFFER_BYTES);
    }
    String head = peek(bytes);
    if (head.startsWith("PK\3\4")) {
      throw new TextFault(
          0, "this is a zip archive or a workbook, not text; unpack it or save it as text");
    }
    InputStream limited = new LimitedStream(bytes, maxBytes);
    if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
      return new InputStreamReader(limited, Charset.forName("UTF-32"));
    }
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
      bytes.skipNBytes(2);
      return new InputStreamReader(limited, head.charAt(0) == 0xff ? UTF_16LE : UTF_16BE);
    }
    if (head.startsWith("\u00ef\u00bb\u00bf")) {
      bytes.skipNBytes(3);
      return new LenientUtf8Reader(limited);
    }
    // Without a mark, wide text shows by the zero bytes of its ASCII characters.
    boolean evenZeros = mostlyZero(head, 0);
    boolean oddZeros = mostlyZero(head, 1);
    if (evenZeros != oddZeros) {
      return new InputStreamReader(limited, evenZeros ? UTF_16BE : UTF_16LE);
    }
    if (evenZeros) {
      String name = head.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE";
      return new InputStreamReader(limited, Charset.forName(name));
    }
    Matcher declared = XML_ENCODING.matcher(head);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      return new InputStreamReader(limited, Charset.forName(declared.group(1)));
    }
    return new LenientUtf8Reader(limited);
  }

  /** Returns whether a reader from {@link #open} has had to guess at Windows-1252 so far. */
  public static boolean guessedCodePage(Reader reader) {
    return reader instanceof LenientUtf8Reader lenient && lenient.fellBack();
  }

  /** Returns the first bytes, one character each, and leaves them unread. */
  private static String peek(InputStream bytes) throws IOException {
    bytes.mark(HEAD_BYTES);
    byte[] head = bytes.readNBytes(HEAD_BYTES);
    bytes.reset();
    return new String(head, ISO_8859_1);
  }

  private static boolean mostlyZero(String head, int parity) {
    int zeros = 0;
    for (int i = parity; i < head.length(); i += 2) {
      zeros += head.charAt(i) == 0 ? 1 : 0;
    }
    return zeros > head.length() / 6;
  }
}
