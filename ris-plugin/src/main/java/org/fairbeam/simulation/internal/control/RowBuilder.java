package org.fairbeam.simulation.internal.control;

import com.google.common.base.Suppliers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.simulation.internal.control.Target.Row;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.jspecify.annotations.Nullable;

/**
 * Writes the channel by way of all of an aperture's surfaces into rows, which it reuses. A row for
 * which there is no room is computed again whenever it is read.
 */
final class RowBuilder {
  private final int elements;
  private final BooleanSupplier keepsAnother;
  private final Supplier<ComplexArray> noElements;
  private final Supplier<ComplexArray> scratch;
  private final Map<SurfaceNode, ComplexArray> parts = new HashMap<>();
  private final List<ComplexArray> pool = new ArrayList<>();
  private int used;
  private @Nullable Recipe inScratch;

  RowBuilder(int elements, BooleanSupplier keepsAnother) {
    this.elements = elements;
    this.keepsAnother = keepsAnother;
    noElements = Suppliers.memoize(() -> new ComplexArray(elements));
    scratch = Suppliers.memoize(() -> new ComplexArray(elements));
  }

  /** Lets the rows built so far be overwritten. */
  void reset() {
    used = 0;
  }

  /** Returns the row of one source, in which the direct field and all surfaces add as fields. */
  Row coherent(
      Propagation channel,
      Endpoint from,
      List<SurfaceNode> surfaces,
      Endpoint to,
      boolean withDirect) {
    if (used == pool.size() && keepsAnother.getAsBoolean()) {
      pool.add(new ComplexArray(elements));
    }
    boolean isKept = used < pool.size();
    ComplexArray row = isKept ? pool.get(used++) : scratch.get();
    Recipe recipe = new Recipe(channel, from, surfaces, to);
    inScratch = isKept ? inScratch : recipe;
    Complex phase = recipe.write(row);
    return new Row(
        isKept ? () -> row : recipe,
        withDirect ? channel.direct(from, to).times(phase.conjugate()) : Complex.ZERO);
  }

  /** Returns a row times a factor. The row itself is not to be used again. */
  Row scaled(Row row, double factor) {
    if (row.source() instanceof Recipe recipe) {
      recipe.factor = factor;
      inScratch = null;
    } else {
      row.elements().scale(factor);
    }
    return new Row(row.source(), row.offset().times(factor));
  }

  /**
   * Adds the rows of one source at a point along a path. Between the direct field and each patch
   * the phase turns far faster than anchors are spaced, so they count by their mean effect: as
   * powers.
   */
  void addAlongPath(
      Propagation channel, Endpoint from, ApertureShape shape, Endpoint to, List<Row> rows) {
    shape.patches().forEach(patch -> rows.add(coherent(channel, from, patch, to, false)));
    double directW = channel.direct(from, to).power();
    if (directW > 0) {
      rows.add(new Row(noElements, new Complex(Math.sqrt(directW), 0)));
    }
  }

  private final class Recipe implements Supplier<ComplexArray> {
    private final Propagation channel;
    private final Endpoint from;
    private final List<SurfaceNode> surfaces;
    private final Endpoint to;

    /** The end itself moves on to other anchors. */
    private final PlacedAntenna antenna;

    private double factor = 1;

    Recipe(Propagation channel, Endpoint from, List<SurfaceNode> surfaces, Endpoint to) {
      this.channel = channel;
      this.from = from;
      this.surfaces = surfaces;
      this.to = to;
      antenna = to.antenna();
    }

    @Override
    public ComplexArray get() {
      ComplexArray row = scratch.get();
      if (!equals(inScratch)) {
        to.set(antenna);
        write(row);
        if (factor != 1) {
          row.scale(factor);
        }
        inScratch = this;
      }
      return row;
    }

    /** Writes the row less a phase that all its entries share, and returns that phase. */
    @CanIgnoreReturnValue
    Complex write(ComplexArray row) {
      if (surfaces.get(0).elements() == elements) {
        return channel.row(from, surfaces.get(0).index(), to, row);
      }
      Complex phase = Complex.ONE;
      row.clear();
      for (int i = 0; i < surfaces.size(); i++) {
        SurfaceNode surface = surfaces.get(i);
        ComplexArray part = parts.computeIfAbsent(surface, s -> new ComplexArray(s.elements()));
        Complex own = channel.row(from, surface.index(), to, part);
        phase = i == 0 ? own : phase;
        row.add(surface.offset(), part, own.times(phase.conjugate()));
      }
      return phase;
    }
  }
}
