package org.fairbeam.io.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairbeam.io.internal.page.Colour;
import org.fairbeam.io.internal.sweep.Grid;

/**
 * What each variant is called in a report's charts, and the colour that it keeps in all of them.
 *
 * <p>Where a numeric key is crossed with others, the variants along one of its curves form a
 * family: they share the curve's hue, paler from one value to the next. Otherwise each variant is a
 * family of its own. The baseline's family and the leading ones get a hue, and the rest are grey.
 */
final class VariantStyles {
  private static final String OTHERS = "other variants";

  private static final double PALEST = 0.45;

  /** The varied keys, as short as can be. */
  final List<String> keys;

  private final Grid grid;

  /** The factor along which a family runs, or -1. */
  private final int along;

  private final List<String> coloured;

  VariantStyles(Grid grid, VariantRuns baseline, List<VariantRuns> ranked, List<Integer> numeric) {
    this.grid = grid;
    keys = Labels.shorten(grid.keys());
    boolean crossed = grid.factors().stream().filter(f -> f.values().size() > 1).count() > 1;
    along = crossed && !numeric.isEmpty() ? numeric.get(0) : -1;
    Map<String, Integer> numbers = new LinkedHashMap<>();
    Stream.concat(Stream.of(baseline), ranked.stream())
        .forEachOrdered(
            variant -> numbers.merge(label(variant, along), variant.number(), Math::min));
    // In the grid's order, so that another ranking of a few variants has the same colours.
    coloured =
        numbers.keySet().stream()
            .limit(Colour.HUES)
            .sorted(Comparator.comparing(family -> numbers.getOrDefault(family, 0)))
            .toList();
  }

  String label(VariantRuns variant) {
    return label(variant, -1);
  }

  /** Names a variant by its values, but for one factor's. A bare number needs its key. */
  String label(VariantRuns variant, int without) {
    List<String> values = List.copyOf(variant.settings().values());
    List<String> parts = new ArrayList<>();
    for (int f = 0; f < values.size(); f++) {
      if (f != without) {
        boolean bare =
            !grid.factors().get(f).isNames() && values.get(f).matches("[-+.\\d]+|true|false|null");
        parts.add((bare ? keys.get(f) + " " : "") + values.get(f));
      }
    }
    return parts.isEmpty() ? "the scenario" : String.join(", ", parts);
  }

  /** Returns what a legend calls the variants of this one's hue. */
  String family(VariantRuns variant) {
    String family = label(variant, along);
    return coloured.contains(family) ? family : OTHERS;
  }

  /** Returns the colours of these variants and of their families, by their labels. */
  Map<String, Colour> colours(List<VariantRuns> variants) {
    Map<String, Colour> colours = new LinkedHashMap<>();
    for (VariantRuns variant : variants) {
      int hue = coloured.indexOf(label(variant, along));
      colours.put(family(variant), new Colour(hue, 0));
      colours.put(label(variant), hue < 0 ? Colour.GREY : new Colour(hue, tint(variant)));
    }
    return colours;
  }

  private double tint(VariantRuns variant) {
    return along < 0
        ? 0
        : PALEST
            * grid.choices(variant.number() - 1)[along]
            / (grid.factors().get(along).values().size() - 1);
  }
}
