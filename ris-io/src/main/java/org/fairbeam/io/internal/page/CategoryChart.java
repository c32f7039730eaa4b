package org.fairbeam.io.internal.page;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/** One row for each category, top down, with its values as dots that may have intervals. */
public final class CategoryChart extends Chart<CategoryChart> {
  private final int rows;

  public CategoryChart(String title, List<String> categories, Axis value) {
    super("category", title);
    rows = categories.size();
    set("categories", categories).set("x", value.json());
  }

  public CategoryChart dots(String name, double[] values) {
    return add("series", Json.object("name", name, "x", checked(values)));
  }

  /** Adds dots with error bars; a NaN limit leaves that bar out. */
  public CategoryChart intervals(String name, double[] values, double[] low, double[] high) {
    return add(
        "series",
        Json.object(
            "name", name, "x", checked(values), "low", checked(low), "high", checked(high)));
  }

  /** Draws a labelled vertical line, such as at zero among differences. */
  public CategoryChart mark(double value, String label) {
    return add("marks", Json.object("axis", "x", "at", value, "label", label));
  }

  /** Colours the dots by row, as another chart colours the same names' lines. */
  public CategoryChart colourByRow(boolean on) {
    return set("colourByRow", on);
  }

  private double[] checked(double[] values) {
    checkArgument(values.length == rows, "%s values for %s categories", values.length, rows);
    return values;
  }
}
