package org.fairbeam.scenario;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fairbeam.scenario.internal.key.Key;

/** The keys that were given for one part of a scenario, with their values. It is immutable. */
final class Settings {
  static final Settings NONE = new Settings(ImmutableMap.of());

  private final ImmutableMap<Key<?>, Object> given;

  private Settings(ImmutableMap<Key<?>, Object> given) {
    this.given = given;
  }

  <T> Settings with(Key<T> key, T value) {
    return new Settings(put(given, key, value));
  }

  Settings without(Key<?> key) {
    Map<Key<?>, Object> rest = new LinkedHashMap<>(given);
    return rest.remove(key) == null ? this : new Settings(ImmutableMap.copyOf(rest));
  }

  /** Returns the value given, or else the key's default. */
  <T> T get(Key<T> key) {
    @SuppressWarnings("unchecked") // Only `with` stores values.
    T value = (T) given.get(key);
    return value != null ? value : key.fallback().orElseThrow();
  }

  @SuppressWarnings("unchecked") // Only `with` stores values.
  <T> Optional<T> find(Key<T> key) {
    return Optional.ofNullable((T) given.get(key));
  }

  OptionalDouble findDouble(Key<Double> key) {
    return given.containsKey(key) ? OptionalDouble.of(get(key)) : OptionalDouble.empty();
  }

  ImmutableMap<Key<?>, Object> given() {
    return given;
  }

  static <K, V> ImmutableMap<K, V> put(ImmutableMap<K, V> map, K key, V value) {
    return ImmutableMap.<K, V>builder().putAll(map).put(key, value).buildKeepingLast();
  }
}
