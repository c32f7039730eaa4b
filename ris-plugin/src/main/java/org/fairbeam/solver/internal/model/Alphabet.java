package org.fairbeam.solver.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fairbeam.solver.ElementStates;
import org.fairbeam.solver.PhaseAmplitude;
import org.fairbeam.solver.internal.math.ComplexFloats;

/**
 * The reflections that an element can take: at the phases {@code 2 pi i / size}, or its measured
 * states.
 */
public final class Alphabet {
  /** Directions are told apart to about a third of a degree. */
  private static final int BUCKETS_PER_QUADRANT = 256;

  public final int size;

  /** How many neighbours each symbol has. */
  public final int sides;

  public final double[] phaseRad;
  final double[] unitRe;
  final double[] unitIm;
  public final float[] re;
  public final float[] im;
  private final boolean measured;
  private final int[][] neighbours;
  private final int[] bestSymbol = new int[4 * BUCKETS_PER_QUADRANT];

  public Alphabet(int bits, PhaseAmplitude amplitude) {
    this(
        IntStream.range(0, 1 << bits).mapToDouble(i -> 2 * Math.PI * i / (1 << bits)).toArray(),
        i -> amplitude.at(2 * Math.PI * i / (1 << bits)),
        false);
  }

  public Alphabet(ElementStates states) {
    this(
        IntStream.range(0, states.size()).mapToDouble(states::phaseRad).toArray(),
        i -> gain(states, i),
        true);
  }

  private Alphabet(double[] phaseRad, IntToDoubleFunction gain, boolean measured) {
    this.phaseRad = phaseRad;
    this.measured = measured;
    size = phaseRad.length;
    unitRe = new double[size];
    unitIm = new double[size];
    re = new float[size];
    im = new float[size];
    for (int i = 0; i < size; i++) {
      unitRe[i] = Math.cos(phaseRad[i]);
      unitIm[i] = Math.sin(phaseRad[i]);
      re[i] = (float) (gain.applyAsDouble(i) * unitRe[i]);
      im[i] = (float) (gain.applyAsDouble(i) * unitIm[i]);
    }
    findBestSymbols();
    neighbours = findNeighbours();
    sides = neighbours[0].length;
  }

  /** Returns each state's amplitude. */
  public static double[] gains(ElementStates states) {
    double[] gains = new double[states.size()];
    Arrays.setAll(gains, i -> gain(states, i));
    return gains;
  }

  private static double gain(ElementStates states, int state) {
    return Math.pow(10, -states.lossDb(state) / 20);
  }

  /** Returns whether the symbols are measured states, and so may be uneven. */
  public boolean isMeasured() {
    return measured;
  }

  /** Returns a symbol that one move leads to; the side is below {@link #sides}. */
  public int neighbour(int symbol, int side) {
    return neighbours[symbol][side];
  }

  /**
   * The neighbours are the next symbols in phase. Where some states are too weak to be the best in
   * any direction, so are the next ones that are not, or a search would have to cross the weak.
   */
  private int[][] findNeighbours() {
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> phaseRad[i]))
            .mapToInt(i -> i)
            .toArray();
    BitSet strong = new BitSet();
    Arrays.stream(bestSymbol).forEach(strong::set);
    int count = size == 2 ? 1 : measured && size > 3 && strong.cardinality() < size ? 4 : 2;
    int[][] found = new int[size][count];
    for (int place = 0; place < size; place++) {
      for (int side = 0; side < count; side++) {
        int next = place;
        do {
          next = Math.floorMod(next + 1 - 2 * (side % 2), size);
        } while (side >= 2 && !strong.get(order[next]));
        found[order[place]][side] = order[next];
      }
    }
    return found;
  }

  private void findBestSymbols() {
    for (int bucket = 0; bucket < bestSymbol.length; bucket++) {
      float along = (bucket % BUCKETS_PER_QUADRANT + 0.5f) / BUCKETS_PER_QUADRANT;
      float x = (bucket & BUCKETS_PER_QUADRANT) == 0 ? 1 - along : along - 1;
      float y = bucket < 2 * BUCKETS_PER_QUADRANT ? along : -along;
      float most = Float.NEGATIVE_INFINITY;
      for (int i = 0; i < size; i++) {
        if (x * re[i] + y * im[i] > most) {
          most = x * re[i] + y * im[i];
          bestSymbol[bucket] = i;
        }
      }
    }
  }

  /** Picks for each element the reflection that reaches furthest in the direction of its sum. */
  public void respond(
      ComplexFloats sum, int[] symbols, ComplexFloats reflections, int from, int to) {
    for (int n = from; n < to; n++) {
      float x = sum.re[n];
      float y = sum.im[n];
      // Position along the side of a diamond stands in for the angle, and costs no arctangent.
      float along = Math.abs(y) / (Math.abs(x) + Math.abs(y) + Float.MIN_NORMAL);
      int quadrant = (Float.floatToRawIntBits(x) >>> 31) + 2 * (Float.floatToRawIntBits(y) >>> 31);
      int step = (int) (along * (BUCKETS_PER_QUADRANT - 0.001f));
      int symbol = bestSymbol[quadrant * BUCKETS_PER_QUADRANT + step];
      symbols[n] = symbol;
      reflections.re[n] = re[symbol];
      reflections.im[n] = im[symbol];
    }
  }

  /** Writes the reflections of these symbols. */
  public void reflect(int[] symbols, ComplexFloats reflections) {
    for (int n = 0; n < symbols.length; n++) {
      reflections.re[n] = re[symbols[n]];
      reflections.im[n] = im[symbols[n]];
    }
  }

  /**
   * Sets a candidate's symbols to those nearest in phase to its phasors; of measured states, to
   * those that reach furthest along them.
   */
  public void round(Candidate candidate) {
    if (measured) {
      respond(candidate.phasors, candidate.symbols, candidate.phasors, 0, candidate.symbols.length);
      return;
    }
    for (int n = 0; n < candidate.symbols.length; n++) {
      double angleRad = Math.atan2(candidate.phasors.im[n], candidate.phasors.re[n]);
      candidate.symbols[n] = (int) Math.round(angleRad / (2 * Math.PI) * size) & (size - 1);
    }
  }

  /** Sets a candidate's phasors from its symbols. */
  public void toPhasors(Candidate candidate) {
    for (int n = 0; n < candidate.symbols.length; n++) {
      candidate.phasors.re[n] = (float) unitRe[candidate.symbols[n]];
      candidate.phasors.im[n] = (float) unitIm[candidate.symbols[n]];
    }
  }

  /** Sorts the elements, in the low 32 bits, by what their best move loses against their sums. */
  public void rankByLoss(ComplexFloats sum, int[] symbols, long[] ranking) {
    for (int n = 0; n < ranking.length; n++) {
      int now = symbols[n];
      float kept = sum.re[n] * re[now] + sum.im[n] * im[now];
      float moved = Float.NEGATIVE_INFINITY;
      for (int next : neighbours[now]) {
        moved = Math.max(moved, sum.re[n] * re[next] + sum.im[n] * im[next]);
      }
      // Floats that are not negative are ordered as their bits are.
      ranking[n] = (long) Float.floatToRawIntBits(Math.max(0, kept - moved)) << 32 | n;
    }
    Arrays.sort(ranking);
  }

  /** Writes what an element's moves add to each row's field, from {@code sides * place} on. */
  public void describeMoves(
      ComplexFloats[] rows, int element, int symbol, ComplexFloats[] moves, int place) {
    for (int side = 0; side < sides; side++) {
      float x = re[neighbours[symbol][side]] - re[symbol];
      float y = im[neighbours[symbol][side]] - im[symbol];
      for (int r = 0; r < moves.length; r++) {
        moves[r].re[sides * place + side] = rows[r].re[element] * x - rows[r].im[element] * y;
        moves[r].im[sides * place + side] = rows[r].re[element] * y + rows[r].im[element] * x;
      }
    }
  }
}
