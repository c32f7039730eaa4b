package org.fairbeam.mobility.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  private static final String TEXT = "name: Zoë, 30° – 5 €\r\n".repeat(3000) + "é";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutMarkOrGzip(String charset) throws IOException {
    assertThat(read(TEXT.getBytes(charset))).isEqualTo(TEXT);
    assertThat(read(("\ufeff" + TEXT).getBytes(charset))).isEqualTo(TEXT);
    assertThat(read(gzip(("\ufeff" + TEXT).getBytes(charset)))).isEqualTo(TEXT);
  }

  @Test
  void fallsBackToWindows1252() throws IOException {
    assertThat(read(TEXT.getBytes("windows-1252"))).isEqualTo(TEXT);
  }

  @Test
  void readsAnEmptyFile() throws IOException {
    assertThat(read(new byte[0])).isEmpty();
  }

  @Test
  void limitsTheDecompressedSize() {
    assertThatThrownBy(() -> read(gzip("a".repeat(2 << 20).getBytes(UTF_8))))
        .isInstanceOf(TextFault.class)
        .hasMessageContaining("limit of 1 MiB");
  }

  private static String read(byte[] bytes) throws IOException {
    try (Reader reader = TextInput.open(new ByteArrayInputStream(bytes), 1 << 20)) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    }
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
