package org.fairbeam.io.internal.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "FREQUENCY, 3400MHz, 3.4e9",
    "FREQUENCY, 3.4 ghz, 3.4e9",
    "FREQUENCY, 3400 mhz, 3.4e9",
    "FREQUENCY, 3.4e9 Hz, 3.4e9",
    "FREQUENCY, 3_400_000 kHz, 3.4e9",
    "POWER, 1 mW, 0",
    "POWER, 10 W, 40",
    "POWER, 100µW, -10",
    "POWER, 10 dBW, 40",
    "POWER, −30 dbm, -30",
    "POWER, +23dBm, 23",
    "SPEED, 36 km/h, 10",
    "SPEED, 100 mph, 44.704",
    "SPEED, 1.4, 1.4",
    "ANGLE, 30°, 30",
    "ANGLE, 1 rad, 57.29577951308232",
    "LENGTH, 44 mm, 0.044",
    "LENGTH, 4.4cm, 0.044",
    "LENGTH, .5, 0.5",
    "TIME, 2 min, 120",
    "TIME, 50ms, 0.05",
    "GAIN, 0, 0",
    "GAIN, 3 dBd, 5.15"
  })
  void convertsExactly(Quantity kind, String text, double expected) {
    assertThat(kind.parse(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FREQUENCY | 3400 mHz | milli from mega",
        "FREQUENCY | 3 400 MHz | ambiguous",
        "FREQUENCY | 3.400.000 Hz | ambiguous",
        "FREQUENCY | 3.4 GHx | did you mean 'GHz'",
        "LENGTH | 1,500 | ambiguous",
        "LENGTH | 1e399 | too large",
        "LENGTH | 1e999999999999 | out of range",
        "NUMBER | 3 dB | plain number",
        "POWER | -1 W | dBm"
      })
  void refusesWhatIsAmbiguous(Quantity kind, String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kind.parse(text))
        .withMessageContaining(cause);
  }

  @Test
  void keepsEveryNanosecondOfALongTime() {
    assertThat(Scalars.duration("999999999.999999999 s"))
        .isEqualTo(Duration.ofSeconds(999_999_999, 999_999_999));
  }

  @Property(seed = "1", tries = 500)
  void readsBackWhatItPrints(@ForAll Quantity kind, @ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    value = Double.isFinite(value) ? value : 0;
    assertThat(kind.parse(kind.format(value))).isEqualTo(value);
  }
}
