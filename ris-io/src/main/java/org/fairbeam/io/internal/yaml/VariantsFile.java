package org.fairbeam.io.internal.yaml;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fairbeam.io.InputException;

/**
 * The file of {@code compare --variants}: each variant's name, and the keys that it sets. These
 * become overrides, as of {@code --set}, so they are checked, saved and shipped as those are.
 */
public final class VariantsFile {
  private static final String EXAMPLE = "`no surface: {surfaces.ris.enabled: false}`";

  /** What needs no quotes, even inside brackets. */
  private static final Pattern PLAIN = Pattern.compile("-?[\\w./+][\\w ./+-]*");

  private final List<String> problems = new ArrayList<>();

  private VariantsFile() {}

  /** Returns each variant's {@code KEY=VALUE}s, by name and in the file's order. */
  public static Map<String, List<String>> parse(String file, String text) {
    if (!(YamlParser.parseFile(file, text) instanceof YamlNode.Mapping root)
        || root.entries().isEmpty()) {
      throw new InputException(
          file + ":1: names no variants; write a line for each, such as " + EXAMPLE);
    }
    VariantsFile reader = new VariantsFile();
    reader.refuseRepeats(root);
    Map<String, List<String>> variants = new LinkedHashMap<>();
    root.entries().forEach((name, keys) -> variants.put(name, reader.overrides(name, keys)));
    if (!reader.problems.isEmpty()) {
      throw new InputException(reader.problems);
    }
    return variants;
  }

  private List<String> overrides(String name, YamlNode variant) {
    List<String> overrides = new ArrayList<>();
    if (name.isBlank()) {
      problems.add(variant.origin() + ": a variant has no name; write it as " + EXAMPLE);
    } else if (variant instanceof YamlNode.Mapping keys) {
      refuseRepeats(keys);
      keys.entries().forEach((key, value) -> overrides.add(override(key, value)));
    } else if (!variant.isNull()) {
      problems.add(
          "%s: %s: a variant is a name with keys and their values, such as %s"
              .formatted(variant.origin(), Spelling.quote(name), EXAMPLE));
    }
    return overrides;
  }

  private String override(String key, YamlNode value) {
    if (key.isBlank() || key.contains("=")) {
      problems.add(
          "%s: %s is no key; write KEY: VALUE, with a space after the colon"
              .formatted(value.origin(), Spelling.quote(key)));
    }
    return key + "=" + oneLine(value);
  }

  private String oneLine(YamlNode node) {
    if (node instanceof YamlNode.Mapping mapping) {
      refuseRepeats(mapping);
      return mapping.entries().entrySet().stream()
          .map(entry -> YamlPrinter.scalar(entry.getKey()) + ": " + oneLine(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    if (node instanceof YamlNode.Scalar scalar) {
      boolean plain = !scalar.quoted() && PLAIN.matcher(scalar.text()).matches();
      return scalar.isNull() ? "null" : plain ? scalar.text() : YamlPrinter.scalar(scalar.text());
    }
    return ((YamlNode.Sequence) node)
        .items().stream().map(this::oneLine).collect(joining(", ", "[", "]"));
  }

  private void refuseRepeats(YamlNode.Mapping mapping) {
    for (YamlNode.Duplicate repeat : mapping.duplicates()) {
      problems.add(
          "%s: %s is written twice, first on line %s; rename or remove one"
              .formatted(repeat.again(), Spelling.quote(repeat.key()), repeat.first().line()));
    }
  }
}
