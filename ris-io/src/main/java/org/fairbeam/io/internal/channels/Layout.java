package org.fairbeam.io.internal.channels;

import static com.google.common.base.Preconditions.checkArgument;
import static org.fairbeam.io.internal.channels.ChannelAxis.ANTENNAS;
import static org.fairbeam.io.internal.channels.ChannelAxis.ELEMENTS;
import static org.fairbeam.io.internal.channels.ChannelAxis.PATHS;
import static org.fairbeam.io.internal.channels.ChannelAxis.TRIALS;
import static org.fairbeam.io.internal.channels.ChannelAxis.USERS;

import com.google.common.collect.Collections2;
import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the axes of an array count.
 *
 * @param axes the names of those that are longer than 1, in the array's order
 */
record Layout(StoredArray array, List<ChannelAxis> axes) {
  /**
   * Reads an array as users x elements; a vector is one user, unless it is a matrix's one column.
   */
  static Layout usual(StoredArray array) {
    int rank = longAxes(array).length;
    checkArgument(
        rank <= 2,
        "%s has more axes than users and elements; name the %s that are longer than 1 in order with --axes, from users, elements, antennas, trials (solved one by one) and paths (summed)",
        array,
        rank);
    checkArgument(
        rank != 1 || array.shape.length != 2 || array.shape[1] > 1,
        "%s has one element, whose phase changes nothing; transpose it to users x elements, or give --axes elements",
        array);
    return new Layout(array, List.of(USERS, ELEMENTS).subList(2 - rank, 2));
  }

  /** Gives names to the axes in order. Axes of length 1 may be named or not. */
  static Layout named(StoredArray array, String option, List<ChannelAxis> names) {
    int rank = longAxes(array).length;
    List<Layout> fits = new ArrayList<>();
    for (Set<ChannelAxis> chosen : Sets.powerSet(ImmutableSet.copyOf(names))) {
      Layout layout = new Layout(array, names.stream().filter(chosen::contains).toList());
      boolean hasElements = !names.contains(ELEMENTS) || chosen.contains(ELEMENTS) || rank == 0;
      if (chosen.size() == rank && hasElements && layout.agreesWithShape(names)) {
        fits.add(layout);
      }
    }
    checkArgument(
        fits.size() == 1,
        "%s %s does not fit %s; name in order each of its %s axes that are longer than 1%s",
        option,
        ChannelAxis.join(names),
        array,
        rank,
        names.contains(ELEMENTS) ? ", elements among them" : "");
    return fits.get(0);
  }

  /** Returns whether each name has an axis in turn. MATLAB leaves out axes of 1 at the end. */
  private boolean agreesWithShape(List<ChannelAxis> names) {
    long[] stored = array.shape.length == 1 ? new long[] {1, array.shape[0]} : array.shape;
    int at = 0;
    for (ChannelAxis name : names) {
      while (at < stored.length && stored[at] == 1 && length(name) > 1) {
        at++;
      }
      if (at < stored.length ? stored[at] != length(name) : length(name) > 1) {
        return false;
      }
      at++;
    }
    return names.size() > stored.length || at <= stored.length;
  }

  /**
   * Names the axes of a further array by their lengths. Where several ways fit, the one counts that
   * is in the given order and, failing that, has only axes that the user has named.
   *
   * @param order the axes that the array may have
   * @param known the lengths that they must have; an array without trials serves all of them
   */
  static Layout matching(
      StoredArray array,
      String option,
      List<ChannelAxis> order,
      List<ChannelAxis> named,
      Map<ChannelAxis, Long> known) {
    int rank = longAxes(array).length;
    List<Layout> fits =
        Collections2.permutations(order).stream()
            .filter(axes -> rank <= axes.size())
            .map(axes -> new Layout(array, axes.subList(0, rank)))
            .distinct()
            .filter(layout -> layout.has(known))
            .toList();
    fits =
        preferring(
            fits,
            layout -> Comparators.isInOrder(layout.axes, Comparator.comparing(order::indexOf)));
    fits =
        preferring(
            fits,
            layout ->
                layout.axes.stream()
                    // Each hop has its own number of paths, or has summed them.
                    .allMatch(
                        axis ->
                            (named.contains(axis) && axis != PATHS) || known.containsKey(axis)));
    checkArgument(
        !fits.isEmpty(),
        "%s: %s does not fit the channels, which have %s; it needs the axes %s, unless the channels have others than these, which --axes names",
        option,
        array,
        lengths(known),
        ChannelAxis.join(order));
    checkArgument(
        fits.size() == 1,
        "%s: %s can be read in several ways; give %s",
        option,
        array,
        fits.stream()
            .map(layout -> option + "-axes " + ChannelAxis.join(layout.axes))
            .collect(Collectors.joining(" or ")));
    return fits.get(0);
  }

  private static List<Layout> preferring(List<Layout> layouts, Predicate<Layout> better) {
    return layouts.stream().anyMatch(better) ? layouts.stream().filter(better).toList() : layouts;
  }

  boolean has(Map<ChannelAxis, Long> lengths) {
    return lengths.entrySet().stream()
        .allMatch(
            due ->
                length(due.getKey()) == due.getValue()
                    || (due.getKey() == TRIALS && length(TRIALS) == 1));
  }

  /** Returns the positions in the shape of the axes that are longer than 1. */
  private static int[] longAxes(StoredArray array) {
    checkArgument(
        array.entries() > 0, "%s is empty; at least one user and one element are needed", array);
    return IntStream.range(0, array.shape.length).filter(axis -> array.shape[axis] > 1).toArray();
  }

  long length(ChannelAxis axis) {
    return axes.contains(axis) ? array.shape[longAxes(array)[axes.indexOf(axis)]] : 1;
  }

  Hop load() throws IOException {
    ComplexArray entries = array.load();
    ToIntFunction<ChannelAxis> stride =
        axis -> axes.contains(axis) ? entries.strides[longAxes(array)[axes.indexOf(axis)]] : 0;
    return new Hop(
        entries,
        stride.applyAsInt(USERS),
        stride.applyAsInt(ELEMENTS),
        stride.applyAsInt(ANTENNAS),
        stride.applyAsInt(TRIALS),
        stride.applyAsInt(PATHS),
        (int) length(PATHS));
  }

  /**
   * An array with a stride for each axis: 0 for one that it lacks, along which it repeats. Its
   * paths are summed.
   */
  record Hop(
      ComplexArray entries,
      int perUser,
      int perElement,
      int perAntenna,
      int perTrial,
      int perPath,
      int paths) {
    double re(int user, int element, int antenna, int trial) {
      return sum(entries.re, index(user, element, antenna, trial));
    }

    double im(int user, int element, int antenna, int trial) {
      return sum(entries.im, index(user, element, antenna, trial));
    }

    private double sum(IntToDoubleFunction part, int first) {
      double sum = part.applyAsDouble(first);
      for (int path = 1; path < paths; path++) {
        sum += part.applyAsDouble(first + path * perPath);
      }
      return sum;
    }

    private int index(int user, int element, int antenna, int trial) {
      return user * perUser + element * perElement + antenna * perAntenna + trial * perTrial;
    }
  }

  static String lengths(Map<ChannelAxis, Long> lengths) {
    return lengths.entrySet().stream()
        .map(
            axis ->
                axis.getValue()
                    + " "
                    + (axis.getValue() == 1
                        ? axis.getKey().toString().replaceAll("s$", "")
                        : axis.getKey()))
        .collect(Collectors.joining(" x "));
  }

  @Override
  public String toString() {
    Map<ChannelAxis, Long> all = new LinkedHashMap<>();
    axes.forEach(axis -> all.put(axis, length(axis)));
    return (array.name.equals(ArrayName.NONE) ? "the array" : array.name)
        + (all.isEmpty() ? " as one number" : " as " + lengths(all));
  }
}
