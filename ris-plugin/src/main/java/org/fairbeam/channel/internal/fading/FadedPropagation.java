package org.fairbeam.channel.internal.fading;

import java.util.List;
import java.util.Optional;
import org.fairbeam.channel.Fading;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.Shadowing;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.channel.internal.Seeds;
import org.fairbeam.mobility.Vector3;

/** Puts fading and shadowing on the last hop of every path. Each hop has a stream of its own. */
public final class FadedPropagation implements Propagation {
  private final Propagation clear;
  private final Optional<Fading> fading;
  private final Optional<Shadowing> shadowing;
  private final long seed;
  private final List<String> surfaceNames;

  /** For each surface, the one whose fading it has. */
  private final int[] fadesAs;

  public FadedPropagation(
      Propagation clear,
      Optional<Fading> fading,
      Optional<Shadowing> shadowing,
      long seed,
      List<String> surfaceNames,
      int[] fadesAs) {
    this.clear = clear;
    this.fading = fading;
    this.shadowing = shadowing;
    this.seed = seed;
    this.surfaceNames = surfaceNames;
    this.fadesAs = fadesAs;
  }

  @Override
  public Panel panel(int surface) {
    return clear.panel(surface);
  }

  @Override
  public Complex direct(PlacedAntenna from, Endpoint to) {
    Complex field = clear.direct(from, to);
    return field.power() == 0
        ? field
        : field.times(factor("transmitter " + from.site(), from.position(), to));
  }

  @Override
  public Complex reflected(Endpoint from, int surface, ComplexArray coefficients, Endpoint to) {
    return clear.reflected(from, surface, coefficients, to).times(factor(surface, to));
  }

  @Override
  public void reflected(
      List<Endpoint> from,
      int surface,
      ComplexArray coefficients,
      List<Endpoint> to,
      FieldSink sink) {
    clear.reflected(
        from,
        surface,
        coefficients,
        to,
        (receiver, sources, fields, shared) ->
            sink.add(receiver, sources, fields, shared.times(factor(surface, to.get(receiver)))));
  }

  @Override
  public Complex row(Endpoint from, int surface, Endpoint to, ComplexArray row) {
    Complex phase = clear.row(from, surface, to, row);
    Complex factor = factor(surface, to);
    double amplitude = Math.sqrt(factor.power());
    row.scale(amplitude);
    return amplitude == 0 ? phase : phase.times(factor.times(1 / amplitude));
  }

  @Override
  public double elementGain(PlacedAntenna antenna, Hop hop, int surface) {
    return clear.elementGain(antenna, hop, surface);
  }

  private Complex factor(int surface, Endpoint to) {
    int first = fadesAs[surface];
    return factor("surface " + surfaceNames.get(first), panel(first).centre(), to);
  }

  private Complex factor(String source, Vector3 sourcePosition, Endpoint to) {

    return to.kept(
            source,
            Scattering.class,
            () ->
                new Scattering(
                    fading,
                    Seeds.seed(seed, "fading", to.antenna().site(), source),
                    shadowing,
                    Seeds.seed(seed, "shadowing", to.antenna().node(), source)))
        .at(to.antenna().position().minus(sourcePosition));
  }
}
