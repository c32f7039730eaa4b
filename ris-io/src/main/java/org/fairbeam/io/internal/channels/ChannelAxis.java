package org.fairbeam.io.internal.channels;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fairbeam.io.internal.yaml.Spelling;

/** What an axis of a channel array counts. */
public enum ChannelAxis {
  USERS,
  ELEMENTS,
  ANTENNAS,
  TRIALS,

  /** The paths of a ray tracer, which add up to one channel. */
  PATHS;

  /** Reads names such as {@code users,elements}. */
  public static List<ChannelAxis> parse(String names) {
    List<String> known = Arrays.stream(values()).map(ChannelAxis::toString).toList();
    List<ChannelAxis> axes = new ArrayList<>();
    for (String name : Splitter.on(',').trimResults().split(names)) {
      String folded = Spelling.fold(name);
      int index = Math.max(known.indexOf(folded), known.indexOf(folded + "s"));
      checkArgument(
          index >= 0,
          "there is no axis %s; use %s, and leave out axes of length 1",
          Spelling.quote(name),
          Spelling.list(known));
      checkArgument(
          !axes.contains(values()[index]), "%s is named twice; name each axis once", name);
      axes.add(values()[index]);
    }
    return axes;
  }

  static String join(List<ChannelAxis> axes) {
    return Joiner.on(',').join(axes);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
