package org.fairbeam.scenario.internal.key;

import static org.fairbeam.scenario.internal.key.Key.required;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What may be written as the value of a key. */
public sealed interface Form
    permits Kind,
        Form.Range,
        Form.Words,
        Form.Items,
        Form.Mapping,
        Form.AnyOf,
        Form.Shared,
        Form.Plugin {
  /** A number within limits, of which the lower is excluded if {@code above}. */
  record Range(Kind kind, double low, double high, boolean above) implements Form {}

  /** One of some words. */
  record Words(List<String> words) implements Form {}

  /** A list of {@code least} to {@code most} items. */
  record Items(Form each, int least, int most) implements Form {}

  /**
   * Keys and their values.
   *
   * @param open whether it also takes keys that the user makes up
   * @param abridged whether the value of its first key may stand for it
   */
  record Mapping(List<Key<?>> keys, boolean open, boolean abridged) implements Form {}

  /** Any of several forms. */
  record AnyOf(List<Form> forms) implements Form {}

  /** A form that the schema and the manual describe once, under a name. */
  record Shared(String name, Form form) implements Form {}

  /** A name that a jar registers, alone or under {@code nameKey} beside options of its own. */
  record Plugin(String nameKey, List<String> builtIn) implements Form {}

  static Range range(Kind kind, double low, double high) {
    return new Range(kind, low, high, false);
  }

  static Form positive(Kind kind, double high) {
    return new Range(kind, 0, high, true);
  }

  static Form words(String... words) {
    return new Words(List.of(words));
  }

  static Form words(Class<? extends Enum<?>> type) {
    List<String> words = new ArrayList<>();
    for (Enum<?> constant : type.getEnumConstants()) {
      words.add(Key.word(constant));
    }
    return new Words(words);
  }

  static Form list(Form item, int least) {
    return new Items(item, least, Integer.MAX_VALUE);
  }

  static Mapping mapping(Key<?>... keys) {
    return new Mapping(List.of(keys), false, false);
  }

  static Form anyOf(Form... forms) {
    return new AnyOf(List.of(forms));
  }

  /** A mapping for which the value of its first key may stand alone. */
  static Form abridged(Key<?> first, Key<?>... others) {
    List<Key<?>> keys = ImmutableList.<Key<?>>builder().add(first).add(others).build();
    return anyOf(first.form(), new Mapping(keys, false, true));
  }

  /** {@code [x, y, z]} or {@code {x, y, z}}. */
  static Form vector(Kind kind) {
    return anyOf(
        new Items(kind, 3, 3),
        mapping(required("x", kind, ""), required("y", kind, ""), required("z", kind, "")));
  }

  /** Returns the forms of one type among those that a value of this form may have. */
  default <F extends Form> List<F> choices(Class<F> type) {
    List<F> found = new ArrayList<>();
    if (type.isInstance(this)) {
      found.add(type.cast(this));
    } else if (this instanceof Range range) {
      return range.kind().choices(type);
    } else if (this instanceof Shared shared) {
      return shared.form().choices(type);
    } else if (this instanceof AnyOf any) {
      for (Form form : any.forms()) {
        found.addAll(form.choices(type));
      }
    }
    return found;
  }

  /** Returns the form of this list's items; one without keys if it is no list. */
  default Form item() {
    List<Items> lists = choices(Items.class);
    return lists.isEmpty() ? mapping() : lists.get(0).each();
  }

  /** Returns the form of a key of this mapping; one without keys if there is no such key. */
  default Form below(String name) {
    Key<?> key = find(name);
    return key == null ? mapping() : key.form();
  }

  /** Returns the key of this name that may stand in a value of this form. */
  default @Nullable Key<?> find(String name) {
    for (Mapping mapping : choices(Mapping.class)) {
      for (Key<?> key : mapping.keys()) {
        if (key.name().equals(name)) {
          return key;
        }
      }
    }
    return null;
  }
}
