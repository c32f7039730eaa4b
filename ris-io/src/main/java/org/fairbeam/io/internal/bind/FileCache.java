package org.fairbeam.io.internal.bind;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Keeps what was parsed from files, so that the variants of a scenario read each trace once. */
public final class FileCache {
  /** Parses a file. */
  @FunctionalInterface
  public interface Loader<T> {
    T load() throws IOException;
  }

  private final Map<Object, Object> parsed = new HashMap<>();

  /** Returns what the loader gave for an equal key before, or runs it. */
  public synchronized <T> T get(Object key, Class<T> type, Loader<T> loader) throws IOException {
    Object known = parsed.get(key);
    if (known == null) {
      known = loader.load();
      parsed.put(key, known);
    }
    return type.cast(known);
  }
}
