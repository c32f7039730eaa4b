package org.fairbeam.channel.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.fairbeam.channel.Hop;

/**
 * The channel between two ends at one instant, directly or by way of a surface. Fields are in
 * sqrt(W), and surfaces are numbered as in the scenario. Asking changes no result.
 */
public interface Propagation {
  /** Takes the fields at one receiver: entry i, times the factor, is that of {@code sources[i]}. */
  interface FieldSink {
    void add(int receiver, int[] sources, ComplexArray fields, Complex factor);
  }

  Panel panel(int surface);

  /** Returns the field by the direct path; 0 if that is switched off. */
  Complex direct(PlacedAntenna from, Endpoint to);

  /** Returns the field by way of a surface whose elements have these reflection coefficients. */
  Complex reflected(Endpoint from, int surface, ComplexArray coefficients, Endpoint to);

  /**
   * Hands over that field for all pairs of ends, receiver after receiver. Zeros may be left out.
   */
  default void reflected(
      List<Endpoint> from,
      int surface,
      ComplexArray coefficients,
      List<Endpoint> to,
      FieldSink sink) {
    int[] sources = IntStream.range(0, from.size()).toArray();
    ComplexArray fields = new ComplexArray(sources.length);
    for (int receiver = 0; receiver < to.size(); receiver++) {
      for (int source : sources) {
        fields.set(source, reflected(from.get(source), surface, coefficients, to.get(receiver)));
      }
      sink.add(receiver, sources, fields, Complex.ONE);
    }
  }

  /**
   * Writes each element's term of that field, and returns the phase factor that all of them share
   * and that the row leaves out. The row then changes slowly with motion, so a solver can track it.
   */
  Complex row(Endpoint from, int surface, Endpoint to, ComplexArray row);

  /**
   * Returns the power gain between an antenna and one typical element; 0 if no path joins them. The
   * product of both hops' gains and the squared number of elements estimates a full beam's power.
   */
  double elementGain(PlacedAntenna antenna, Hop hop, int surface);

  /** Returns the direct field of all of an end's antennas. */
  default Complex direct(Endpoint from, Endpoint to) {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < from.antennas().size(); i++) {
      sum = sum.plus(direct(from.antennas().get(i), to));
    }
    return sum;
  }
}
