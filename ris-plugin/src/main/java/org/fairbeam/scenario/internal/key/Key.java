package org.fairbeam.scenario.internal.key;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a scenario key. Keys are compared by identity.
 *
 * @param <T> the type in which the Java API holds its value
 */
public final class Key<T> {
  /** Whether a file must give a key. */
  public enum Need {
    OPTIONAL,
    REQUIRED,
    /** Exactly one of a mapping's keys with this need is given. */
    ONE_OF
  }

  private final String path;
  private final Form form;
  private final Need need;
  private final @Nullable T fallback;
  private final String absence;
  private final String meaning;

  private Key(
      String path, Form form, Need need, @Nullable T fallback, String absence, String meaning) {
    this.path = path;
    this.form = form;
    this.need = need;
    this.fallback = fallback;
    this.absence = absence;
    this.meaning = meaning;
  }

  /** Declares a key with a default. If it takes words, the first one names the default. */
  public static <T> Key<T> key(String path, Form form, T fallback, String meaning) {
    return new Key<>(path, form, Need.OPTIONAL, fallback, "", meaning);
  }

  /** Declares a key that takes the constants of an enum. */
  public static <E extends Enum<E>> Key<E> choice(String path, E fallback, String meaning) {
    return key(path, Form.words(fallback.getDeclaringClass()), fallback, meaning);
  }

  /** Declares a key with no fixed default; {@code absence} says in words what holds without it. */
  public static <T> Key<T> optional(String path, Form form, String absence, String meaning) {
    return new Key<>(path, form, Need.OPTIONAL, null, absence, meaning);
  }

  public static <T> Key<T> required(String path, Form form, String meaning) {
    return new Key<>(path, form, Need.REQUIRED, null, "required", meaning);
  }

  public static <T> Key<T> oneOf(String path, Form form, String meaning) {
    return new Key<>(path, form, Need.ONE_OF, null, "one is required", meaning);
  }

  /** Returns the word for a constant: its name in lower case, with - for _. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the name, dotted where its holder keeps it below another key: reports.delay. */
  public String path() {
    return path;
  }

  public String name() {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  public Form form() {
    return form;
  }

  public Need need() {
    return need;
  }

  public Optional<T> fallback() {
    return Optional.ofNullable(fallback);
  }

  public String absence() {
    return absence;
  }

  /** Returns what the key is for, in Markdown whose links start from the manual's folder. */
  public String meaning() {
    return meaning;
  }
}
