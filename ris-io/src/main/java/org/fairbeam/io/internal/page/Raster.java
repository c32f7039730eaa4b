package org.fairbeam.io.internal.page;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** A grid of values for raster.js: row after row from the bottom, in hundredths, as 16 bits. */
public final class Raster {
  private static final short NO_SIGNAL = Short.MIN_VALUE;
  private static final short OUTSIDE = Short.MIN_VALUE + 1;

  private Raster() {}

  /**
   * Encodes a field at the centre of each cell. Its coordinates, across and up, run from 0 to 1.
   */
  public static JsonObject sample(int columns, int rows, DoubleBinaryOperator field) {
    return of(
        columns,
        rows,
        cell -> {
          int row = cell / columns;
          return field.applyAsDouble((cell % columns + 0.5) / columns, (row + 0.5) / rows);
        });
  }

  /** Encodes the values of the cells. NaN is outside the picture. */
  public static JsonObject of(int columns, int rows, IntToDoubleFunction value) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * columns * rows).order(ByteOrder.LITTLE_ENDIAN);
    for (int cell = 0; cell < columns * rows; cell++) {
      bytes.putShort(encode(value.applyAsDouble(cell)));
    }
    return Json.object(
        "columns",
        columns,
        "rows",
        rows,
        "cells",
        new JsonPrimitive(Base64.getEncoder().encodeToString(bytes.array())));
  }

  private static short encode(double value) {
    if (Double.isNaN(value)) {
      return OUTSIDE;
    }
    return value == Double.NEGATIVE_INFINITY
        ? NO_SIGNAL
        : (short) Math.max(OUTSIDE + 1, Math.min(Short.MAX_VALUE, Math.round(100 * value)));
  }
}
