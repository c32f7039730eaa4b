package org.fairbeam.solver;

import org.jspecify.annotations.Nullable;

/** Tables of what the elements can do, built once for a surface and only read afterwards. */
final class Hardware {
  /** Stands in for continuous phases where the amplitude makes the best one hard to find. */
  private static final int FINE_BITS = 7;

  private final int phaseBits;
  private final PhaseAmplitude curve;

  /** The allowed phases, unless they are continuous. */
  final @Nullable Alphabet grid;

  /** These two are present unless the amplitude is ideal. */
  final @Nullable Alphabet fine;

  final @Nullable AmplitudeTable amplitude;

  Hardware(Problem problem) {
    phaseBits = problem.phaseBits();
    curve = problem.amplitude();
    grid = phaseBits == 0 ? null : new Alphabet(phaseBits, curve);
    fine = curve.isIdeal() ? null : new Alphabet(FINE_BITS, curve);
    amplitude = curve.isIdeal() ? null : new AmplitudeTable(curve);
  }

  boolean fits(Problem problem) {
    return phaseBits == problem.phaseBits() && curve.equals(problem.amplitude());
  }
}
