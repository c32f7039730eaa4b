package org.fairbeam.io.internal.bind;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.yaml.Origin;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.io.internal.yaml.YamlNode;
import org.fairbeam.scenario.internal.key.Form;
import org.fairbeam.scenario.internal.key.Key;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document, which may be empty.
 *
 * <pre>{@code
 * double radiusM = circle.get("radius").number();
 * double speedMps = circle.get("speed").number();
 * Track track = circle.attempt(() -> new Circle(radiusM, speedMps));
 * }</pre>
 *
 * <p>No getter throws. After a mistake it notes file, line and key and returns a stand-in, so that
 * one pass finds all mistakes. A getter takes the unit and the default from the declaration of its
 * {@link Key}, and without a default the key is required. A key that is never asked for is reported
 * as unknown. What the getters return, defaults included, becomes the resolved document.
 */
public final class Value {
  private final BindingContext reading;
  private final @Nullable Value parent;
  private final String key;
  private @Nullable YamlNode node;
  private final Origin origin;
  private Map<String, Value> entries = Map.of();
  private @Nullable List<Value> items;
  private @Nullable JsonElement leaf;
  private @Nullable Form form;
  private @Nullable String missing;
  private @Nullable String shortKey;
  private boolean inShortForm;
  private boolean wrong;
  private boolean failed;
  private boolean ignoresUnknownKeys;

  Value(
      BindingContext reading,
      @Nullable Value parent,
      String key,
      @Nullable YamlNode node,
      Origin origin) {
    this.reading = reading;
    this.parent = parent;
    this.key = key;
    this.node = node == null || node.isNull() ? null : node;
    this.origin = node == null ? origin : node.origin();
  }

  /** Returns the whole document. */
  public Value root() {
    return reading.root();
  }

  /** Returns what a look through a copy of the whole document finds. It runs once in a pass. */
  public <T> T survey(Class<T> type, Function<Value, T> look) {
    return reading.survey(type, look);
  }

  public boolean isPresent() {
    return node != null;
  }

  /** Returns whether an override gave this value, and not the file. */
  public boolean isOverridden() {
    return node != null && origin.line() == 0;
  }

  public boolean isMapping() {
    return node instanceof YamlNode.Mapping;
  }

  public boolean isList() {
    return node instanceof YamlNode.Sequence;
  }

  /** Returns the text as written, or "" if this is no scalar. This does not count as reading it. */
  public String peek() {
    return node instanceof YamlNode.Scalar scalar ? scalar.text().strip() : "";
  }

  /** Returns the keys written here, without making them known. */
  public Set<String> keys() {
    return node instanceof YamlNode.Mapping mapping ? mapping.entries().keySet() : Set.of();
  }

  /** Returns the value of a key in this mapping, which makes the key a known one. */
  public Value get(String name) {
    if (entries.isEmpty()) {
      entries = new LinkedHashMap<>(8);
      if (node != null && !isMapping()) {
        problem("expected keys and values, such as {" + name + ": ...}, but found " + found());
      }
    }
    Value child = entries.get(name);
    if (child == null) {
      YamlNode written =
          node instanceof YamlNode.Mapping mapping ? mapping.entries().get(name) : null;
      child = new Value(reading, this, name, written, origin);
      entries.put(name, child);
    }
    return child;
  }

  public Value get(Key<?> declared) {
    return get(declared.name());
  }

  /**
   * Like {@link #get(String)}, but a lone word will do: {@code ma} stands for {@code {name: ma}}.
   */
  public Value getOrSelf(String name) {
    shortKey = name;
    if (node instanceof YamlNode.Scalar word) {
      node = new YamlNode.Mapping(Map.of(name, word), List.of(), origin);
      get(name).inShortForm = true;
    }
    return get(name);
  }

  /** Returns whether this mapping gives the key a value, and makes the key a known one. */
  public boolean has(String name) {
    return get(name).isPresent();
  }

  public boolean has(Key<?> declared) {
    return has(declared.name());
  }

  /** Says what may stand here, where the keys above do not. */
  public void declare(Form declared) {
    form = declared;
  }

  private Form form() {
    if (form == null) {
      Value above = requireNonNull(parent, "the document's form is not declared");
      form = equals(above.entries.get(key)) ? above.form().below(key) : above.form().item();
    }
    return form;
  }

  /** Returns the declared quantity. */
  public Quantity quantity() {
    return Quantity.of(form());
  }

  /** Returns the declared default. Without one, it requires the value and returns the stand-in. */
  public <T> T fallback(Class<T> type, String expected, T standIn) {
    Key<?> declared = requireNonNull(parent).form().find(key);
    Object value = declared == null ? null : declared.fallback().orElse(null);
    if (type.isInstance(value)) {
      return type.cast(value);
    }
    require(expected);
    return standIn;
  }

  /** Returns all entries but one as text: the options that a plugin reads for itself. */
  public Map<String, String> textsBeside(String name) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String other : keys()) {
      if (!other.equals(name) && has(other)) {
        texts.put(other, get(other).text());
      }
    }
    return texts;
  }

  /** Returns the items of this list; none if it is absent. */
  public List<Value> items() {
    if (items == null) {
      items = new ArrayList<>();
      if (node instanceof YamlNode.Sequence list) {
        for (YamlNode item : list.items()) {
          items.add(new Value(reading, this, Integer.toString(items.size()), item, origin));
        }
      } else if (node != null) {
        problem("expected a list, but found " + found() + "; start each item with '- '");
      }
    }
    return items;
  }

  /** Makes this value required, and returns whether it is there. */
  public boolean require(String expected) {
    if (node == null && (parent == null || !parent.wrong)) {
      missing = expected;
      fail();
    }
    return node != null;
  }

  /** Returns a quantity, in its kind's own unit. */
  public double number() {
    return number(fallback(Number.class, quantity().expected(), 1).doubleValue());
  }

  /** For a key whose default depends on other keys. */
  public double number(double fallback) {
    return number(quantity(), fallback);
  }

  /** Returns a required quantity that no declaration covers. */
  public double number(Quantity kind) {
    require(kind.expected());
    return number(kind, 1);
  }

  private double number(Quantity kind, double fallback) {
    double value = parse(kind.expected(), kind::parse, fallback);
    leaf = kind.toJson(value);
    return value;
  }

  /** Records the default of an absent list of numbers, for the resolved document. */
  public void assume(Quantity kind, double... defaults) {
    JsonArray array = new JsonArray();
    for (double value : defaults) {
      array.add(kind.toJson(value));
    }
    leaf = array;
  }

  /** Returns a time, in whole nanoseconds. */
  public Duration duration() {
    Duration fallback = fallback(Duration.class, Quantity.TIME.expected(), Duration.ofSeconds(1));
    Duration value = parse(Quantity.TIME.expected(), Scalars::duration, fallback);
    leaf = new JsonPrimitive(Quantity.TIME.format(BigDecimal.valueOf(value.toNanos(), 9)));
    return value;
  }

  public int integer() {
    return integer(fallback(Number.class, "a whole number", 1).intValue());
  }

  public int integer(int fallback) {
    return (int) whole(Integer.MAX_VALUE, fallback);
  }

  public long longInteger() {
    return whole(Long.MAX_VALUE, fallback(Number.class, "a whole number", 1).longValue());
  }

  private long whole(long limit, long fallback) {
    long value = parse("a whole number", text -> Scalars.whole(text, limit), fallback);
    leaf = new JsonPrimitive(value);
    return value;
  }

  public boolean bool() {
    boolean fallback = fallback(Boolean.class, "true or false", false);
    boolean value = parse("true or false", Scalars::bool, fallback);
    leaf = new JsonPrimitive(value);
    return value;
  }

  /** Returns required text. */
  public String text() {
    require("a value");
    return text("");
  }

  public String text(String fallback) {
    String value = parse("text", String::strip, fallback);
    leaf = new JsonPrimitive(value);
    return value;
  }

  /** Returns the words that are declared for this value. */
  public List<String> words() {
    return form().choices(Form.Words.class).get(0).words();
  }

  /** Returns the required one of some words, forgiving case, - and _; "" after a mistake. */
  public String choice(Collection<String> words) {
    require("one of " + Spelling.list(words));
    return choice(words, "", "");
  }

  /** As {@link #choice(Collection)}, with a default, and a hint for when no word is near. */
  public String choice(Collection<String> words, String fallback, String hint) {
    String value =
        parse(
            "one of " + Spelling.list(words), text -> Scalars.choice(text, words, hint), fallback);
    leaf = new JsonPrimitive(value);
    return value;
  }

  /** Returns the constant that is named here. */
  public <E extends Enum<E>> E choice(E fallback) {
    String word = choice(words(), Key.word(fallback), "");
    return fallback.getDeclaringClass().getEnumConstants()[words().indexOf(word)];
  }

  /** Returns the constant that a key of this mapping names. */
  public <E extends Enum<E>> E choice(Key<E> declared) {
    return get(declared).choice(declared.fallback().orElseThrow());
  }

  /** Parses a file on this machine. */
  @FunctionalInterface
  public interface FileParser<T> {
    T parse(Path file) throws IOException;
  }

  /**
   * Parses the required file that this value names; null after a mistake. All variants of one
   * document share the result, so it must be immutable.
   *
   * @param settings whatever else the result depends on, compared by {@code equals}
   */
  public <T> @Nullable T file(Class<T> type, Object settings, FileParser<T> parser) {
    require("a path, relative to the scenario file");
    String written = text("");
    if (node == null || wrong) {
      return null;
    }
    try {
      Path meant = reading.refer(written);
      leaf = new JsonPrimitive(meant.toString());
      Path file = reading.locate(meant);
      String fault = InputFiles.fault(file);
      if (fault == null) {
        return reading.cache().get(List.of(file, type, settings), type, () -> parser.parse(file));
      }
      problem(file + ": " + fault + " (paths are relative to the scenario file)");
    } catch (InvalidPathException e) {
      problem(Spelling.quote(written) + " is not a path on this system: " + e.getReason());
    } catch (InputException e) {
      e.problems().forEach(this::problem);
    } catch (IOException | IllegalArgumentException e) {
      problem(String.valueOf(e.getMessage()));
    }
    return null;
  }

  /**
   * Builds something from what was read here. Returns null if there were mistakes at or below this
   * value, or if the step throws an {@link IllegalArgumentException}, which is reported here.
   */
  public <T> @Nullable T attempt(Supplier<T> step) {
    try {
      return failed() ? null : step.get();
    } catch (IllegalArgumentException e) {
      problem(String.valueOf(e.getMessage()));
      return null;
    }
  }

  /** As {@link #attempt(Supplier)}, but after a mistake it returns a stand-in. */
  public <T> T attempt(Supplier<T> step, T standIn) {
    T result = attempt(step);
    return result != null ? result : standIn;
  }

  /** Returns whether there was a mistake at or below this value, or in the shape of its parent. */
  public boolean failed() {
    return failed || (node == null && parent != null && parent.wrong);
  }

  /** Reports a mistake here. Say the cause, then the remedy. */
  public void problem(String cause) {
    reading.problem(origin, path(), cause);
    wrong = true;
    ignoresUnknownKeys |= entries.isEmpty();
    fail();
  }

  /** Tells the user of something that is allowed but probably not meant. */
  public void warn(String cause) {
    reading.warning(origin, path(), cause);
  }

  /** Keeps quiet about unknown keys here: with a wrong model, no one can tell which are known. */
  public void ignoreUnknownKeys() {
    ignoresUnknownKeys = true;
  }

  /** Returns the dotted key, with list items by name if they have one and else from 0. */
  public String path() {
    if (parent == null) {
      return "";
    }
    if (inShortForm) {
      return parent.path();
    }
    String name = parent.isList() && node != null ? node.name() : null;
    String above = parent.path();
    return (above.isEmpty() ? "" : above + ".") + (name == null || name.isEmpty() ? key : name);
  }

  /** Returns the keys that were asked for here. */
  public Set<String> askedKeys() {
    return entries.keySet();
  }

  /** Returns the values that were asked for here, by key or as list items. */
  public Collection<Value> children() {
    return items != null ? items : entries.values();
  }

  private <T> T parse(String expected, Function<String, T> parser, T fallback) {
    if (node instanceof YamlNode.Scalar scalar) {
      try {
        return parser.apply(scalar.text());
      } catch (IllegalArgumentException e) {
        problem(String.valueOf(e.getMessage()));
      }
    } else if (node != null) {
      problem("expected " + expected + ", but found " + found());
    }
    return fallback;
  }

  private String found() {
    return isMapping() ? "keys and values" : isList() ? "a list" : Spelling.quote(peek());
  }

  private void fail() {
    for (Value value = this; value != null; value = value.parent) {
      value.failed = true;
    }
  }

  @Nullable JsonElement resolved() {
    if (leaf != null) {
      return leaf;
    }
    if (items != null) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(item.resolved()));
      return node == null ? null : array;
    }
    JsonObject object = new JsonObject();
    entries.forEach(
        (name, child) -> {
          JsonElement value = child.resolved();
          if (value != null) {
            object.add(name, value);
          }
        });
    if (object.size() == 1 && shortKey != null && object.has(shortKey)) {
      return object.get(shortKey);
    }
    return object.isEmpty() && !isMapping() ? null : object;
  }

  @Nullable YamlNode node() {
    return node;
  }

  boolean isOpen() {
    return !entries.isEmpty();
  }

  boolean ignoresUnknownKeys() {
    return ignoresUnknownKeys;
  }

  @Nullable String missing() {
    return missing;
  }

  void excuse() {
    missing = null;
  }

  void problemAt(Origin where, String name, String cause) {
    String above = path();
    reading.problem(where, (above.isEmpty() ? "" : above + ".") + name, cause);
  }
}
