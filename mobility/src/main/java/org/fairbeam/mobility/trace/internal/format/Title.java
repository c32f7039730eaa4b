package org.fairbeam.mobility.trace.internal.format;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.trace.internal.text.Units;

/**
 * A column's title, such as {@code Pos_X (km)}.
 *
 * @param name in lower case, without unit and punctuation
 * @param unit empty if there is none
 */
record Title(String text, String name, String unit) {
  private static final int LONGEST = 80;
  private static final CharMatcher PUNCTUATION = CharMatcher.anyOf(" _-.");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.+?) ?(?:[(\\[](.*)[)\\]]|[_/ ](\\p{L}+))");

  static List<Title> of(Table table) {
    return table.titles().stream().map(Title::of).toList();
  }

  static Title of(String text) {
    String lower = Ascii.toLowerCase(text);
    Matcher parts = WITH_UNIT.matcher(lower);
    if (text.length() <= LONGEST
        && parts.matches()
        && (parts.group(2) != null || Units.isKnown(parts.group(3)))) {
      String unit = parts.group(2) != null ? parts.group(2) : parts.group(3);
      return new Title(text, PUNCTUATION.removeFrom(parts.group(1)), unit);
    }
    return new Title(text, PUNCTUATION.removeFrom(lower), "");
  }

  boolean countsFrames() {
    return name.startsWith("frame") && !name.contains("time") && Units.TIME.find(unit) == null;
  }

  /** Returns whether a user's word means this title, forgiving case, punctuation and unit. */
  boolean answersTo(String word) {
    return Ascii.equalsIgnoreCase(text, word)
        || name.equals(PUNCTUATION.removeFrom(Ascii.toLowerCase(word)));
  }
}
