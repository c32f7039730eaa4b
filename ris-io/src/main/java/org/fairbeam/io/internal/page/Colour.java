package org.fairbeam.io.internal.page;

/**
 * A colour of the page's palette.
 *
 * @param hue its place in the palette, or -1 for grey
 * @param tint how far it is mixed with white, from 0 to 1
 */
public record Colour(int hue, double tint) {
  /** How many hues the palette in page.js has. */
  public static final int HUES = 12;

  public static final Colour GREY = new Colour(-1, 0);
}
