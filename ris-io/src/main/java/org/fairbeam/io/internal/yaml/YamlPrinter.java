package org.fairbeam.io.internal.yaml;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Prints a tree as a person would write it: what fits on a line stays on one.
 *
 * <p>SnakeYAML's emitter must be told each collection's style, so the measuring, which is most of
 * this class, would remain. It also writes YAML 1.2, where {@code no} and {@code on} need no
 * quotes, and YAML 1.1 readers such as PyYAML would take those names for switches.
 */
public final class YamlPrinter {
  private static final int WIDTH = 100;
  private static final Pattern PLAIN =
      Pattern.compile("[A-Za-z/][\\w./+-]*|-?[0-9][0-9.eE+-]* [A-Za-z/]+");

  /** Words that some YAML readers take for a switch or for nothing. */
  private static final Set<String> RESERVED =
      Set.of("null", "true", "false", "yes", "no", "on", "off");

  private YamlPrinter() {}

  public static String print(JsonObject root) {
    StringBuilder out = new StringBuilder();
    mapping(root, "", "", out);
    return out.toString();
  }

  private static void mapping(JsonObject object, String first, String indent, StringBuilder out) {
    String lead = first;
    for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
      JsonElement value = entry.getValue();
      String label = lead + scalar(entry.getKey()) + ":";
      String flow = flow(value, WIDTH);
      boolean listOfMappings = value.isJsonArray() && flow.startsWith("[{");
      if (value.isJsonPrimitive() || (!listOfMappings && fits(label, flow))) {
        out.append(label).append(' ').append(flow).append('\n');
      } else if (value.isJsonObject()) {
        mapping(value.getAsJsonObject(), label + "\n" + indent + "  ", indent + "  ", out);
      } else {
        out.append(label).append('\n');
        value.getAsJsonArray().forEach(item -> item(item, indent + "  ", out));
      }
      lead = indent;
    }
  }

  private static void item(JsonElement item, String indent, StringBuilder out) {
    String flow = flow(item, item.isJsonObject() ? WIDTH : Integer.MAX_VALUE);
    if (item.isJsonObject() && !fits(indent + "-", flow)) {
      mapping(item.getAsJsonObject(), indent + "- ", indent + "  ", out);
    } else {
      out.append(indent).append("- ").append(flow).append('\n');
    }
  }

  private static boolean fits(String label, String flow) {
    return flow.length() == 2 || label.length() - label.lastIndexOf('\n') + flow.length() <= WIDTH;
  }

  /** Returns a value on one line. A collection ends early once it is longer than the limit. */
  private static String flow(JsonElement value, int limit) {
    if (value.isJsonObject()) {
      StringJoiner line = new StringJoiner(", ", "{", "}");
      for (Map.Entry<String, JsonElement> entry : value.getAsJsonObject().entrySet()) {
        if (line.add(scalar(entry.getKey()) + ": " + flow(entry.getValue(), limit)).length()
            > limit) {
          break;
        }
      }
      return line.toString();
    }
    if (value.isJsonArray()) {
      StringJoiner line = new StringJoiner(", ", "[", "]");
      for (JsonElement item : value.getAsJsonArray()) {
        if (line.add(flow(item, limit)).length() > limit) {
          break;
        }
      }
      return line.toString();
    }
    return value.getAsJsonPrimitive().isString()
        ? scalar(value.getAsString())
        : value.getAsString();
  }

  /** Returns text so that any YAML reader takes it for just that. */
  public static String scalar(String text) {
    if (PLAIN.matcher(text).matches() && !RESERVED.contains(text.toLowerCase(Locale.ROOT))) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || (Character.isSpaceChar(c) && c != ' ') || c >= '\ufeff') {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
