package org.fairbeam.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.function.Executable;

/** What an example prints: lines of the form {@code label: number}. */
public record Printed(String text) {
  public static Printed by(Executable example) throws Throwable {
    PrintStream original = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      example.execute();
    } finally {
      System.setOut(original);
    }
    return new Printed(bytes.toString(UTF_8));
  }

  public double number(String label) {
    Matcher line = Pattern.compile("(?m)^" + Pattern.quote(label) + ": (\\S+)").matcher(text);
    assertThat(line.find()).as("a line '%s' in:%n%s", label, text).isTrue();
    return Double.parseDouble(line.group(1));
  }

  /** Checks the output of a queue example, on either engine. */
  public void assertReoptimisingShortensTheDelay() {
    // Little's law gives the visitors present; so short a run may be far from that mean.
    double offered =
        Plaza.RUN_S * Plaza.MEAN_STAY_S / Plaza.MEAN_ARRIVAL_GAP_S / Plaza.MEAN_PACKET_GAP_S;
    assertThat(number("re-optimised, packets delivered")).isBetween(offered / 2, offered * 2);
    // No place on the plaza has an SNR of 60 dB, which would carry 200 Mbit/s.
    double fastestMs = 1000 * Plaza.PACKET_BITS / 200e6;
    assertThat(number("re-optimised, mean delay"))
        .isBetween(fastestMs, number("optimised once, mean delay") / 2);
  }
}
