package org.fairbeam.io.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
  private static String rows(Consumer<CsvWriter> cells) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvWriter csv = new CsvWriter(bytes, "h")) {
      cells.accept(csv);
    }
    return bytes.toString(UTF_8).substring("h\n".length());
  }

  @Test
  void writesTheEdgesOfEachKindOfNumber() throws IOException {
    assertThat(rows(c -> c.seconds(0).seconds(1).seconds(100_000_000).seconds(40_000_000_000L)))
        .isEqualTo("0,0.000000001,0.1,40");
    assertThat(rows(c -> c.fixed(-1e-9, 4).fixed(-9.99996, 4).fixed(-1 / 0.0, 4).fixed(1e16, 1)))
        .isEqualTo("0.0000,-10.0000,-Inf,10000000000000000.0");
    assertThat(rows(c -> c.rounded(1.5, 6).rounded(-200, 6).integer(Long.MIN_VALUE).exact(-0.0)))
        .isEqualTo("1.5,-200,-9223372036854775808,0.0");
  }

  @Test
  void agreesWithDecimalArithmeticAcrossManyBuffers() throws IOException {
    double[] values = new Random(1).doubles(30_000, -200, 200).toArray();
    StringBuilder expected = new StringBuilder();
    for (double value : values) {
      expected.append(new BigDecimal(value).setScale(4, RoundingMode.HALF_UP)).append('\n');
    }
    String written =
        rows(
            csv -> {
              for (double value : values) {
                csv.fixed(value, 4).endRow();
              }
            });
    assertThat(written).isEqualTo(expected.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t1"})
  void formulasBecomeText(String name) throws IOException {
    assertThat(readBack(name)).isEqualTo("'" + name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b", "say \"hi\"", "two\nlines", "Zoë", "0", "-1", "a;=b"})
  void otherNamesReadBackUnchanged(String name) throws IOException {
    assertThat(readBack(name)).isEqualTo(name);
  }

  private static String readBack(String name) throws IOException {
    String text = rows(csv -> csv.text(name).integer(1).endRow());
    return CsvReader.builder().ofCsvRecord(text).iterator().next().getField(0);
  }
}
