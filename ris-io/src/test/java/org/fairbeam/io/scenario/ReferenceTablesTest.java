package org.fairbeam.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.io.internal.bind.ScenarioSchema;
import org.fairbeam.scenario.internal.key.Form;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.Kind;
import org.fairbeam.scenario.internal.key.ScenarioKeys;
import org.junit.jupiter.api.Test;

/**
 * Holds the tables of keys in the manual to the declarations. Each stands below a comment that
 * names its form. With {@code -Dfairbeam.rewrite}, the test rewrites them.
 */
class ReferenceTablesTest {
  private static final Path PAGE =
      Path.of(System.getProperty("fairbeam.root"), "docs", "scenario.md");
  private static final Pattern TABLE = Pattern.compile("(<!-- keys: (\\w+) -->\n\n)(\\|.*\n)*");

  /** A paragraph describes these forms. */
  private static final List<String> WITHOUT_TABLE = List.of("point", "vector");

  private final Map<String, String> tables = new LinkedHashMap<>();

  @Test
  void theManualShowsTheKeysAsDeclared() throws IOException {
    table("scenario", ScenarioKeys.ALL);
    tables.keySet().removeAll(WITHOUT_TABLE);
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    assertThat(TABLE.matcher(page).results().map(found -> found.group(2)))
        .containsExactlyInAnyOrderElementsOf(tables.keySet());
    String wanted =
        TABLE
            .matcher(page)
            .replaceAll(
                found -> Matcher.quoteReplacement(found.group(1) + tables.get(found.group(2))));
    if (System.getProperty("fairbeam.rewrite") != null) {
      Files.writeString(PAGE, wanted);
    } else {
      assertThat(page).as("%s; rewrite its tables with -Dfairbeam.rewrite", PAGE).isEqualTo(wanted);
    }
  }

  private void table(String name, Form form) {
    StringBuilder rows =
        new StringBuilder("| Key | Value | Default | Meaning |\n|---|---|---|---|\n");
    rows("", form, rows);
    tables.put(name, rows.toString());
  }

  private void rows(String above, Form form, StringBuilder rows) {
    if (form instanceof Form.Shared shared && !above.isEmpty()) {
      table(shared.name(), shared.form());
    } else if (form instanceof Form.Shared shared) {
      rows(above, shared.form(), rows);
    } else if (form instanceof Form.AnyOf any) {
      any.forms().forEach(choice -> rows(above, choice, rows));
    } else if (form instanceof Form.Items items) {
      rows(above + "[]", items.each(), rows);
    } else if (form instanceof Form.Mapping mapping && mapping.find("x") == null) {
      for (Key<?> key : mapping.keys()) {
        String path = above.isEmpty() ? key.name() : above + "." + key.name();
        // A key that may stand alone has the same words as the row above it.
        boolean repeats =
            !above.isEmpty() && mapping.abridged() && key.equals(mapping.keys().get(0));
        rows.append(
            "| `%s` | %s | %s | %s |\n"
                .formatted(
                    path,
                    repeats ? "as above" : takes(key.form()),
                    mapping.open() ? "none" : fallback(key),
                    key.meaning()));
        rows(path, key.form(), rows);
      }
    }
  }

  private static String fallback(Key<?> key) {
    return ScenarioSchema.written(key)
        .map(value -> "`" + value + "`")
        .orElse(
            key.fallback().isEmpty()
                ? key.absence()
                : key.form() instanceof Form.Items ? "none" : "see its keys");
  }

  private static String takes(Form form) {
    if (form instanceof Form.Range range) {
      return limits(range);
    } else if (form instanceof Form.Words words) {
      return words.words().stream().collect(Collectors.joining("`, `", "`", "`"));
    } else if (form instanceof Form.Items) {
      return "list";
    } else if (form instanceof Form.Mapping) {
      return "keys";
    } else if (form instanceof Form.Plugin) {
      return "your own";
    } else if (form instanceof Form.Shared shared) {
      return WITHOUT_TABLE.contains(shared.name())
          ? shared.name()
          : "[%s](#%<s)".formatted(shared.name());
    } else if (form instanceof Form.AnyOf any) {
      Set<String> choices = new LinkedHashSet<>();
      any.forms().forEach(choice -> choices.addAll(List.of(takes(choice).split(", "))));
      return String.join(", ", choices);
    }
    return switch ((Kind) form) {
      case WHOLE -> "whole number";
      case FLAG -> "`true`, `false`";
      case DECIBELS -> "level";
      case LABEL -> "text";
      case MOTION -> "[model or trace](mobility.md)";
      default -> Key.word((Kind) form);
    };
  }

  private static String limits(Form.Range range) {
    List<String> words = new ArrayList<>();
    if (range.low() < range.high()) {
      words.add((range.above() ? "above " : "") + number(range.low()));
      words.add(Double.isFinite(range.high()) ? "to" : "or more");
    }
    if (Double.isFinite(range.high())) {
      words.add(number(range.high()));
    }
    words.add(range.kind().unit());
    return String.join(" ", words).strip();
  }

  private static String number(double value) {
    long exponent = Math.round(Math.log10(value));
    boolean power =
        value > 0 && Math.abs(exponent) >= 6 && value == Double.parseDouble("1e" + exponent);
    return power ? "10^" + exponent : Quantity.NUMBER.format(value);
  }
}
