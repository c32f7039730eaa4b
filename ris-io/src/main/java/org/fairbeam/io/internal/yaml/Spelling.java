package org.fairbeam.io.internal.yaml;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.fairbeam.mobility.internal.Words;

/** Finds the word that a user probably meant. */
public final class Spelling {
  private static final int MAX_LISTED = 24;
  private static final int MAX_SHOWN = 60;

  private Spelling() {}

  /** Returns "did you mean ...?" if one of the known words is near, or else lists them. */
  public static String advice(String written, Collection<String> known) {
    return guess(written, known)
        .orElseGet(() -> known.isEmpty() ? "there are none here" : "use one of " + list(known));
  }

  /** Returns "did you mean ...?" if one of the known words is near. */
  public static Optional<String> guess(String written, Collection<String> known) {
    return nearest(written, known).map(word -> "did you mean " + quote(word) + "?");
  }

  /** Returns the known word that is a slip or two away, or else holds or is held by it. */
  public static Optional<String> nearest(String written, Collection<String> known) {
    String typed = fold(written);
    if (typed.length() > MAX_SHOWN) {
      return Optional.empty();
    }
    String best = null;
    int bestCost = Integer.MAX_VALUE;
    for (String word : known) {
      String folded = fold(word);
      int shorter = Math.min(typed.length(), folded.length());
      int cost = distance(typed, folded);
      if (cost > Math.max(typed.length(), folded.length()) / 3) {
        boolean part = shorter >= 3 && (folded.contains(typed) || typed.contains(folded));
        cost = part ? MAX_SHOWN + cost : Integer.MAX_VALUE;
      }
      if (cost < bestCost) {
        best = word;
        bestCost = cost;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Lists words, cut short if there are very many. */
  public static String list(Collection<String> words) {
    return Words.list(words, MAX_LISTED);
  }

  /** Quotes a user's text for a message of one line. */
  public static String quote(String text) {
    return Words.quote(text);
  }

  /** Drops case and word separators: the ways one word differs between programs. */
  public static String fold(String word) {
    return word.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
  }

  /**
   * Counts insertions, deletions, replacements and swaps of neighbours. Commons Text is not worth
   * it for one loop: it brings Commons Lang, and both would need shading against Spark's own
   * versions.
   */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
