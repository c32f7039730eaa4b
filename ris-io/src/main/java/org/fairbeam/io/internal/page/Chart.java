package org.fairbeam.io.internal.page;

import com.google.common.collect.ImmutableList;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;

/**
 * A figure of a {@link Page}: data, and the name of the script that draws it.
 *
 * @param <C> the subclass, so that calls chain
 */
public abstract class Chart<C extends Chart<C>> {
  private final JsonObject json;
  private final List<String> scripts;
  private String caption = "";
  private boolean halfWidth;

  /** The resource {@code KIND.js} draws the chart, with the help of any others given. */
  protected Chart(String kind, String title, String... helpers) {
    scripts = ImmutableList.<String>builder().add(helpers).add(kind + ".js").build();
    json = Json.object("kind", kind, "title", title);
  }

  /** Sets the text under the chart. */
  public C caption(String text) {
    caption = text;
    return self();
  }

  /** Lets the chart share its row with another. */
  public C halfWidth() {
    halfWidth = true;
    return self();
  }

  /**
   * Colours series, rows and labelled points by their names, not by their order, so that a name
   * keeps its colour from chart to chart. A series that is not listed is dark.
   */
  public C palette(Map<String, Colour> colours) {
    colours.forEach((name, colour) -> add("palette", List.of(name, colour.hue(), colour.tint())));
    return self();
  }

  @SuppressWarnings("unchecked") // Each subclass names itself as C.
  private C self() {
    return (C) this;
  }

  /** Returns the resources that draw this chart, in the order to load them. */
  final List<String> scripts() {
    return scripts;
  }

  protected final C set(String key, Object value) {
    json.add(key, Json.of(value));
    return self();
  }

  /** Appends to the list under a key. */
  protected final C add(String key, Object value) {
    if (!json.has(key)) {
      set(key, List.of());
    }
    json.getAsJsonArray(key).add(Json.of(value));
    return self();
  }

  final JsonObject json() {
    return json;
  }

  final String title() {
    return json.get("title").getAsString();
  }

  final String captionText() {
    return caption;
  }

  final boolean isHalfWidth() {
    return halfWidth;
  }
}
