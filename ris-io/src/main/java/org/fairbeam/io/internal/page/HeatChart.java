package org.fairbeam.io.internal.page;

import com.google.gson.JsonObject;
import java.util.List;

/** A picture of a {@link Raster} over two axes that have limits. */
public final class HeatChart extends Chart<HeatChart> {
  /** How values become colours, and what is drawn over them. */
  public enum Style {
    /** Cells with sharp edges, in colours that join up at a full turn. */
    PHASES,
    /** Levels in dB over the disc of direction cosines, with rings of theta. */
    HEMISPHERE
  }

  public HeatChart(String title, Style style, Axis x, Axis y, Axis value, JsonObject raster) {
    super("heat", title, "raster.js");
    set("style", style.name()).set("x", x.json()).set("y", y.json()).set("value", value.json());
    set("raster", raster).set("points", List.of());
  }

  /** Rings and names a point. */
  public HeatChart point(String name, double x, double y) {
    return add("points", Json.object("name", name, "at", new double[] {x, y}));
  }
}
