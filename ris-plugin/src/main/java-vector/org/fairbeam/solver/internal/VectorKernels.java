package org.fairbeam.solver.internal;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.D2F;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. They use no fused multiply-add: the loads set the pace, and where
 * a processor or a hypervisor lacks that instruction Java emulates it with big decimals.
 *
 * <p>Each method has one short loop. Java 17 puts vectors on the heap once loops nest or a method
 * grows too large to inline whole, and is then slower than plain code.
 */
final class VectorKernels implements Kernels {
  private static final int BITS =
      Math.min(Float.SIZE * LANES, FloatVector.SPECIES_PREFERRED.vectorBitSize());
  private static final VectorSpecies<Float> FLOATS =
      VectorSpecies.of(float.class, VectorShape.forBitSize(BITS));
  private static final VectorSpecies<Double> DOUBLES =
      VectorSpecies.of(double.class, VectorShape.forBitSize(BITS));
  private static final VectorSpecies<Float> NARROWED =
      VectorSpecies.of(float.class, VectorShape.forBitSize(Math.max(64, BITS / 2)));
  private static final int STEP = FLOATS.length();

  VectorKernels() {
    // Of the processors with 128 bits, only on ARM are all operations used here compiled.
    if (BITS < (System.getProperty("os.arch", "").equals("aarch64") ? 128 : 256)) {
      throw new UnsupportedOperationException("vectors of " + BITS + " bits are too narrow");
    }
  }

  @Override
  public String name() {
    return "vector-" + BITS;
  }

  private static FloatVector load(float[] values, int index) {
    return FloatVector.fromArray(FLOATS, values, index);
  }

  private static DoubleVector load(double[] values, int index) {
    return DoubleVector.fromArray(DOUBLES, values, index);
  }

  @Override
  public double absoluteSum(double[] values) {
    DoubleVector sums = DoubleVector.zero(DOUBLES);
    int whole = DOUBLES.loopBound(values.length);
    for (int n = 0; n < whole; n += DOUBLES.length()) {
      sums = sums.add(load(values, n).abs());
    }
    double sum = sums.reduceLanes(ADD);
    for (int n = whole; n < values.length; n++) {
      sum += Math.abs(values[n]);
    }
    return sum;
  }

  @Override
  public boolean narrow(double[] values, double scale, float[] target) {
    FloatVector changes = FloatVector.zero(NARROWED);
    int whole = DOUBLES.loopBound(values.length);
    for (int n = 0; n < whole; n += DOUBLES.length()) {
      FloatVector next = (FloatVector) load(values, n).mul(scale).convertShape(D2F, NARROWED, 0);
      changes = changes.add(next.sub(FloatVector.fromArray(NARROWED, target, n)).abs());
      next.intoArray(target, n);
    }
    float change = changes.reduceLanes(ADD);
    for (int n = whole; n < values.length; n++) {
      float next = (float) (scale * values[n]);
      change += Math.abs(next - target[n]);
      target[n] = next;
    }
    return change != 0;
  }

  @Override
  public void exactField(double[] rowRe, double[] rowIm, double[] re, double[] im, double[] field) {
    DoubleVector sumRe = DoubleVector.zero(DOUBLES);
    DoubleVector sumIm = sumRe;
    int whole = DOUBLES.loopBound(re.length);
    for (int n = 0; n < whole; n += DOUBLES.length()) {
      DoubleVector gainRe = load(rowRe, n);
      DoubleVector gainIm = load(rowIm, n);
      DoubleVector phasorRe = load(re, n);
      DoubleVector phasorIm = load(im, n);
      sumRe = sumRe.add(gainRe.mul(phasorRe).sub(gainIm.mul(phasorIm)));
      sumIm = sumIm.add(gainRe.mul(phasorIm).add(gainIm.mul(phasorRe)));
    }
    field[0] = sumRe.reduceLanes(ADD);
    field[1] = sumIm.reduceLanes(ADD);
    for (int n = whole; n < re.length; n++) {
      field[0] += rowRe[n] * re[n] - rowIm[n] * im[n];
      field[1] += rowRe[n] * im[n] + rowIm[n] * re[n];
    }
  }

  @Override
  public void addFields(Split[] rows, Split w, double[] fields, int from, int to) {
    for (int r = 0; r < rows.length; r++) {
      addField(rows[r], w, fields, 2 * r, from, to);
    }
  }

  private static void addField(Split row, Split w, double[] fields, int at, int from, int to) {
    float[] rowRe = row.re;
    float[] rowIm = row.im;
    float[] re = w.re;
    float[] im = w.im;
    FloatVector sumRe = FloatVector.zero(FLOATS);
    FloatVector sumIm = sumRe;
    for (int n = from; n < to; n += STEP) {
      FloatVector gainRe = load(rowRe, n);
      FloatVector gainIm = load(rowIm, n);
      FloatVector phasorRe = load(re, n);
      FloatVector phasorIm = load(im, n);
      sumRe = sumRe.add(gainRe.mul(phasorRe).sub(gainIm.mul(phasorIm)));
      sumIm = sumIm.add(gainRe.mul(phasorIm).add(gainIm.mul(phasorRe)));
    }
    fields[at] += sumRe.reduceLanes(ADD);
    fields[at + 1] += sumIm.reduceLanes(ADD);
  }

  @Override
  public void combine(Split[] rows, Split c, Split sum, int from, int to) {
    Arrays.fill(sum.re, from, to, 0);
    Arrays.fill(sum.im, from, to, 0);
    for (int r = 0; r < rows.length; r += 2) {
      addPair(rows, c, r, sum, from, to);
    }
  }

  /** Adds rows r and r + 1, if there is one. Two rows at once halve the traffic to the sum. */
  private static void addPair(Split[] rows, Split c, int r, Split sum, int from, int to) {
    int next = Math.min(r + 1, rows.length - 1);
    float[] firstRe = rows[r].re;
    float[] firstIm = rows[r].im;
    float[] nextRe = rows[next].re;
    float[] nextIm = rows[next].im;
    float[] sumRe = sum.re;
    float[] sumIm = sum.im;
    FloatVector a = FloatVector.broadcast(FLOATS, c.re[r]);
    FloatVector b = FloatVector.broadcast(FLOATS, c.im[r]);
    FloatVector p = FloatVector.broadcast(FLOATS, (next - r) * c.re[next]);
    FloatVector q = FloatVector.broadcast(FLOATS, (next - r) * c.im[next]);
    for (int n = from; n < to; n += STEP) {
      FloatVector x = load(firstRe, n);
      FloatVector y = load(firstIm, n);
      FloatVector u = load(nextRe, n);
      FloatVector v = load(nextIm, n);
      x.mul(a).add(y.mul(b)).add(u.mul(p).add(v.mul(q))).add(load(sumRe, n)).intoArray(sumRe, n);
      x.mul(b).sub(y.mul(a)).add(u.mul(q).sub(v.mul(p))).add(load(sumIm, n)).intoArray(sumIm, n);
    }
  }

  @Override
  public void unit(Split s, Split w, int from, int to) {
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    for (int n = from; n < to; n += STEP) {
      FloatVector re = load(s.re, n).add(TINY);
      FloatVector im = load(s.im, n);
      FloatVector inverse = one.div(re.mul(re).add(im.mul(im)).sqrt());
      re.mul(inverse).intoArray(w.re, n);
      im.mul(inverse).intoArray(w.im, n);
    }
  }

  @Override
  public void turn(Split w, float[] direction, float step, Split turned) {
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    for (int n = 0; n < direction.length; n += STEP) {
      FloatVector tangent = load(direction, n).mul(step);
      FloatVector oldRe = load(w.re, n);
      FloatVector oldIm = load(w.im, n);
      FloatVector re = oldRe.sub(tangent.mul(oldIm));
      FloatVector im = oldIm.add(tangent.mul(oldRe));
      FloatVector inverse = one.div(re.mul(re).add(im.mul(im)).sqrt());
      re.mul(inverse).intoArray(turned.re, n);
      im.mul(inverse).intoArray(turned.im, n);
    }
  }

  @Override
  public void slopes(Split s, Split w, float floor, float[] slope, float[] compliance) {
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    for (int n = 0; n < slope.length; n += STEP) {
      FloatVector re = load(s.re, n);
      FloatVector im = load(s.im, n);
      im.mul(load(w.re, n)).sub(re.mul(load(w.im, n))).intoArray(slope, n);
      one.div(re.mul(re).add(im.mul(im)).sqrt().add(floor)).intoArray(compliance, n);
    }
  }

  @Override
  public void addRowSlopes(Split row, float timesRe, float timesIm, Split w, float[] slope) {
    FloatVector a = FloatVector.broadcast(FLOATS, timesRe);
    FloatVector b = FloatVector.broadcast(FLOATS, timesIm);
    for (int n = 0; n < slope.length; n += STEP) {
      FloatVector x = load(row.re, n);
      FloatVector y = load(row.im, n);
      FloatVector across = x.mul(b).sub(y.mul(a)).mul(load(w.re, n));
      FloatVector along = x.mul(a).add(y.mul(b)).mul(load(w.im, n));
      across.sub(along).add(load(slope, n)).intoArray(slope, n);
    }
  }

  @Override
  public float dot(float[] a, float[] b) {
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int n = 0; n < a.length; n += STEP) {
      sum = sum.add(load(a, n).mul(load(b, n)));
    }
    return sum.reduceLanes(ADD);
  }

  @Override
  public void addPowers(Split moves, float fieldRe, float fieldIm, float[] power) {
    for (int m = 0; m < power.length; m += STEP) {
      FloatVector re = load(moves.re, m).add(fieldRe);
      FloatVector im = load(moves.im, m).add(fieldIm);
      re.mul(re).add(im.mul(im)).add(load(power, m)).intoArray(power, m);
    }
  }

  @Override
  public void addShortfalls(
      Split moves, float fieldRe, float fieldIm, float[] power, float target, float[] cost) {
    for (int m = 0; m < cost.length; m += STEP) {
      FloatVector re = load(moves.re, m).add(fieldRe);
      FloatVector im = load(moves.im, m).add(fieldIm);
      FloatVector surplus = re.mul(re).add(im.mul(im)).add(load(power, m)).sqrt().sub(target);
      surplus.mul(surplus.sub(surplus.abs())).add(load(cost, m)).intoArray(cost, m);
    }
  }
}
