package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compares today's JSON with a release's, by paths such as {@code /users/0/name}. */
final class ReleasedJson {
  /** Allows for another kernel's or JDK's rounding. */
  private static final double RELATIVE_ERROR = 1e-9;

  private ReleasedJson() {}

  /**
   * Asserts that every released field is still there, with its type. A released null stands for a
   * figure that did not exist, and so tells no type.
   *
   * @param held a regular expression for the paths that must also keep their values
   */
  static void assertKept(JsonElement now, JsonElement released, String held) {
    Map<String, JsonElement> today = leaves(now);
    List<String> breaks = new ArrayList<>();
    leaves(released)
        .forEach(
            (path, then) -> {
              JsonElement value = today.get(path);
              if (value == null || !(path.matches(held) ? same(value, then) : fits(value, then))) {
                breaks.add(
                    "%s was %s, and is %s".formatted(path, then, value == null ? "gone" : value));
              }
            });
    assertThat(breaks).as("fields that users' programs read").isEmpty();
  }

  private static boolean fits(JsonElement now, JsonElement then) {
    return then.isJsonNull() || type(now).equals(type(then));
  }

  private static boolean same(JsonElement now, JsonElement then) {
    if (type(now).equals("number") && type(then).equals("number")) {
      double expected = then.getAsDouble();
      return Math.abs(now.getAsDouble() - expected) <= RELATIVE_ERROR * Math.abs(expected);
    }
    // A path on Windows has backslashes, which JSON doubles.
    return now.toString().replace("\\\\", "/").equals(then.toString().replace("\\\\", "/"));
  }

  private static String type(JsonElement leaf) {
    if (leaf instanceof JsonPrimitive value) {
      return value.isNumber() ? "number" : value.isBoolean() ? "boolean" : "text";
    }
    return "null";
  }

  /** Returns each value by its path, without the warnings and the hashes, whose keys may vary. */
  private static Map<String, JsonElement> leaves(JsonElement root) {
    Map<String, JsonElement> leaves = new LinkedHashMap<>();
    addLeaves("", root, leaves);
    leaves.keySet().removeIf(path -> path.contains("/warnings/") || path.contains("/sha256/"));
    return leaves;
  }

  private static void addLeaves(String path, JsonElement node, Map<String, JsonElement> leaves) {
    if (node.isJsonObject()) {
      node.getAsJsonObject()
          .asMap()
          .forEach((key, child) -> addLeaves(path + "/" + key, child, leaves));
    } else if (node.isJsonArray()) {
      for (int i = 0; i < node.getAsJsonArray().size(); i++) {
        addLeaves(path + "/" + i, node.getAsJsonArray().get(i), leaves);
      }
    } else {
      leaves.put(path, node);
    }
  }
}
