package org.fairbeam.io.internal.page;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Series over two numeric axes. NaN leaves a gap; negative infinity, which is no signal, lies on
 * the chart's edge. Series of one name share a colour and an entry in the legend.
 */
public final class XyChart extends Chart<XyChart> {
  public XyChart(String title, Axis x, Axis y) {
    super("xy", title);
    set("x", x.json()).set("y", y.json());
  }

  public XyChart line(String name, double[] x, double[] y) {
    return add("series", series("line", name, x, y));
  }

  /** Adds a thick black line, for a series that sums up the others. */
  public XyChart boldLine(String name, double[] x, double[] y) {
    return add("series", series("bold", name, x, y));
  }

  /** Adds a pale line behind the others, for context. */
  public XyChart backdrop(String name, double[] x, double[] y) {
    return add("series", series("backdrop", name, x, y));
  }

  /** Adds a line with a symbol at each point. */
  public XyChart markedLine(String name, double[] x, double[] y) {
    return add("series", series("marked", name, x, y));
  }

  /**
   * Adds a line with symbols and error bars; a NaN limit leaves that bar out. The labels, one per
   * point or none, choose the points' colours from the {@link #palette}.
   */
  public XyChart intervals(
      String name, double[] x, double[] y, double[] low, double[] high, List<String> labels) {
    checkArgument(low.length == x.length && high.length == x.length, "one interval per point");
    JsonObject series = series("marked", name, x, y);
    series.add("low", Json.of(low));
    series.add("high", Json.of(high));
    series.add("labels", Json.of(labels));
    return add("series", series);
  }

  /** Adds symbols without a line. The labels, one per point or none, show in the tooltip. */
  public XyChart points(String name, double[] x, double[] y, List<String> labels) {
    JsonObject series = series("points", name, x, y);
    series.add("labels", Json.of(labels));
    return add("series", series);
  }

  /**
   * Adds a cumulative distribution, for the axis {@link Axis#PERCENT_BELOW}, from ascending values
   * at evenly spaced ranks from the least to the greatest, such as the percentiles 0 to 100.
   */
  public XyChart distribution(String name, double[] quantiles) {
    double[] percent =
        IntStream.range(0, quantiles.length)
            .mapToDouble(i -> 100.0 * i / Math.max(1, quantiles.length - 1))
            .toArray();
    return add("series", series("distribution", name, quantiles, percent));
  }

  /** Draws a labelled vertical line. */
  public XyChart markX(double x, String label) {
    return add("marks", Json.object("axis", "x", "at", x, "label", label));
  }

  /** Adds a tick along the top edge for each of many events. */
  public XyChart events(String name, double[] x) {
    return add("events", Json.object("name", name, "x", x));
  }

  /** Adds a slider that narrows the x axis. */
  public XyChart zoomable() {
    return set("zoomable", true);
  }

  private static JsonObject series(String style, String name, double[] x, double[] y) {
    checkArgument(x.length == y.length, "%s x values but %s y values", x.length, y.length);
    return Json.object("style", style, "name", name, "x", x, "y", y);
  }
}
