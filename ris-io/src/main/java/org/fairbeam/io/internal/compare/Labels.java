package org.fairbeam.io.internal.compare;

import java.util.List;

/** Shortens scenario keys for headings. */
public final class Labels {
  private Labels() {}

  /** Returns of each dotted key as few last parts as tell it from the others. */
  public static List<String> shorten(List<String> keys) {
    return keys.stream().map(key -> shorten(key, keys)).toList();
  }

  private static String shorten(String key, List<String> all) {
    for (int dot = key.lastIndexOf('.'); dot > 0; dot = key.lastIndexOf('.', dot - 1)) {
      String tail = key.substring(dot);
      boolean telling = Character.isLetter(key.charAt(Math.min(dot + 1, key.length() - 1)));
      if (telling && all.stream().filter(other -> ("." + other).endsWith(tail)).count() == 1) {
        return tail.substring(1);
      }
    }
    return key;
  }
}
