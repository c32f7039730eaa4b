package org.fairbeam.io.internal.bind;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fairbeam.mobility.Interval;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.internal.key.ControlKeys;
import org.fairbeam.scenario.internal.key.Form;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.Kind;
import org.fairbeam.scenario.internal.key.MobilityKeys;
import org.fairbeam.scenario.internal.key.ScenarioKeys;

/** Writes the declarations of the scenario's keys as a JSON Schema, for editors. */
public final class ScenarioSchema {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private final Map<String, Object> definitions = new TreeMap<>();

  private ScenarioSchema() {}

  public static String json() {
    ScenarioSchema writer = new ScenarioSchema();
    Map<String, Object> schema =
        object("$schema", "http://json-schema.org/draft-07/schema#", "title", "Fairbeam scenario");
    schema.putAll(writer.of(ScenarioKeys.ALL));
    writer.definitions.put("mobility", writer.mobility());
    schema.put("$defs", writer.definitions);
    return GSON.toJson(schema) + "\n";
  }

  /** Returns a key's default as a file would write it, if it has one that can be written. */
  public static Optional<Object> written(Key<?> key) {
    Object value = key.fallback().orElse(null);
    List<Form.Words> words = key.form().choices(Form.Words.class);
    if (value == null || value instanceof String || value instanceof Boolean) {
      return Optional.ofNullable(value);
    } else if (value instanceof Enum<?> constant) {
      return Optional.of(Key.word(constant));
    } else if (!words.isEmpty()) {
      return Optional.of(words.get(0).words().get(0));
    } else if (value instanceof Vector3 v) {
      return Optional.of(List.of(plain(v.x()), plain(v.y()), plain(v.z())));
    } else if (value instanceof Interval span) {
      Object least = measure(key, span.min());
      return Optional.of(
          span.min() < span.max() ? List.of(least, measure(key, span.max())) : least);
    } else if (value instanceof Duration time) {
      return Optional.of(measure(key, time.toNanos() / 1e9));
    }
    return value instanceof Number n
        ? Optional.of(measure(key, n.doubleValue()))
        : Optional.empty();
  }

  private static Object measure(Key<?> key, double value) {
    boolean bare = key.form().choices(Kind.class).get(0).unit().isEmpty();
    return bare ? plain(value) : Quantity.of(key.form()).format(value);
  }

  private static BigDecimal plain(double value) {
    return new BigDecimal(Quantity.NUMBER.format(value));
  }

  private Map<String, Object> of(Form form) {
    if (form instanceof Form.Range range) {
      return range(range);
    } else if (form instanceof Form.Words words) {
      return object("enum", words.words());
    } else if (form instanceof Form.Items items) {
      Map<String, Object> list = object("type", "array", "minItems", items.least());
      if (items.most() < Integer.MAX_VALUE) {
        list.put("maxItems", items.most());
      }
      list.put("items", of(items.each()));
      return list;
    } else if (form instanceof Form.Mapping mapping) {
      return mapping(mapping, object());
    } else if (form instanceof Form.AnyOf any) {
      return object("anyOf", any.forms().stream().map(this::of).toList());
    } else if (form instanceof Form.Shared shared) {
      return define(shared.name(), of(shared.form()));
    } else if (form instanceof Form.Plugin plugin) {

      List<String> taken =
          plugin.builtIn().stream().filter(name -> !name.equals(ControlKeys.ADAPTIVE)).toList();
      Object name = object("type", "string", "not", object("enum", taken));
      Object options =
          object(
              "type",
              "object",
              "required",
              List.of(plugin.nameKey()),
              "properties",
              object(plugin.nameKey(), name));
      return object("description", "From a plugin.", "anyOf", List.of(name, options));
    }
    return kind((Kind) form);
  }

  private Map<String, Object> kind(Kind kind) {
    return switch (kind) {
      case NUMBER -> object("type", "number");
      case WHOLE -> object("type", "integer");
      case FLAG -> object("type", "boolean");
      case TEXT -> object("type", "string");
      case LABEL -> object("type", List.of("string", "number"), "minLength", 1);
      case MOTION -> object("$ref", "#/$defs/mobility");
      default -> define(Key.word(kind), quantity(kind));
    };
  }

  private static Object quantity(Kind kind) {
    Quantity quantity = Quantity.of(kind);
    Object text =
        object(
            "type",
            "string",
            "pattern",
            quantity.pattern(),
            "examples",
            List.of(quantity.example()));
    if (quantity.allowsBare(1)) {
      return object("anyOf", List.of(text, object("type", "number")));
    }
    return quantity.allowsBare(0) ? object("anyOf", List.of(text, object("const", 0))) : text;
  }

  /** A schema cannot compare quantities that come with units, so only plain numbers get limits. */
  private Map<String, Object> range(Form.Range range) {
    Map<String, Object> schema = kind(range.kind());
    if (range.low() == range.high()) {
      schema.put("const", plain(range.low()));
    } else if (range.kind().unit().isEmpty()) {
      schema.put(range.above() ? "exclusiveMinimum" : "minimum", plain(range.low()));
      if (Double.isFinite(range.high())) {
        schema.put("maximum", plain(range.high()));
      }
    }
    return schema;
  }

  private Map<String, Object> mapping(Form.Mapping mapping, Map<String, Object> properties) {
    List<String> required = new ArrayList<>();
    List<Object> oneOf = new ArrayList<>();
    for (Key<?> key : mapping.keys()) {
      properties.put(key.name(), property(key));
      if (key.need() == Key.Need.REQUIRED) {
        required.add(key.name());
      } else if (key.need() == Key.Need.ONE_OF) {
        oneOf.add(object("required", List.of(key.name())));
      }
    }
    Map<String, Object> schema = object("type", "object", "required", required, "oneOf", oneOf);
    schema.values().removeIf(List.of()::equals);
    schema.put("additionalProperties", mapping.open() ? kind(Kind.LABEL) : false);
    schema.put("properties", properties);
    return schema;
  }

  private Map<String, Object> property(Key<?> key) {
    Map<String, Object> schema = of(key.form());
    if (!key.meaning().isEmpty()) {
      boolean told = key.need() == Key.Need.OPTIONAL && key.fallback().isEmpty();
      String text = key.meaning() + (told ? ". Default: " + key.absence() : "") + ".";
      schema.put("description", text.replaceAll("\\[([^\\]]*)]\\([^)]*\\)", "$1").replace("`", ""));
    }
    written(key).ifPresent(value -> schema.put("default", value));
    return schema;
  }

  private Object mobility() {
    List<Object> cases = new ArrayList<>();
    for (String name : MobilityKeys.MODELS) {
      Object model = object("const", name);
      Object chosen = object("required", List.of("model"), "properties", object("model", model));
      cases.add(
          object("if", chosen, "then", mapping(MobilityKeys.of(name), object("model", model))));
    }
    Object model = object("model", object("enum", MobilityKeys.MODELS));
    return object(
        "type", "object", "required", List.of("model"), "properties", model, "allOf", cases);
  }

  private Map<String, Object> define(String name, Object schema) {
    definitions.put(name, schema);
    return object("$ref", "#/$defs/" + name);
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }
}
