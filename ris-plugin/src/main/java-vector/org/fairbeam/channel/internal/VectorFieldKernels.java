package org.fairbeam.channel.internal;

import static org.fairbeam.channel.internal.PlainFieldKernels.ROUNDER;
import static org.fairbeam.channel.internal.PlainFieldKernels.S11;
import static org.fairbeam.channel.internal.PlainFieldKernels.S3;
import static org.fairbeam.channel.internal.PlainFieldKernels.S5;
import static org.fairbeam.channel.internal.PlainFieldKernels.S7;
import static org.fairbeam.channel.internal.PlainFieldKernels.S9;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.fairbeam.mobility.Vector3;

/** The steps of {@link PlainFieldKernels} on the Vector API. */
final class VectorFieldKernels implements FieldKernels {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

  @Override
  public void leg(ElementGrid grid, Vector3 local, double amplitude, ComplexArray out) {
    int end = LANES.loopBound(grid.x.length);
    ranges(end, grid.x, grid.y, local.x(), local.y(), local.z() * local.z(), out.re);
    quarterSines(end, out.re, local.length(), grid.cyclesPerM, out.im);
    if (grid.cosine) {
      cosineAmplitudes(end, amplitude * Math.sqrt(local.z()), out.re);
    } else {
      isotropicAmplitudes(end, amplitude, out.re);
    }
    turn(end, out.re, out.im);
    PlainFieldKernels.legFrom(end, grid, local, amplitude, out);
  }

  private static void ranges(
      int end,
      double[] x,
      double[] y,
      double nodeX,
      double nodeY,
      double heightSquared,
      double[] out) {
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector dx = DoubleVector.fromArray(LANES, x, n).sub(nodeX);
      DoubleVector dy = DoubleVector.fromArray(LANES, y, n).sub(nodeY);
      dx.mul(dx).add(dy.mul(dy)).add(heightSquared).sqrt().intoArray(out, n);
    }
  }

  private static void quarterSines(
      int end, double[] ranges, double centreM, double cyclesPerM, double[] out) {
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector cycles = DoubleVector.fromArray(LANES, ranges, n).sub(centreM).mul(-cyclesPerM);
      DoubleVector a = cycles.sub(cycles.add(ROUNDER).sub(ROUNDER)).mul(Math.PI / 2);
      DoubleVector q = a.mul(a);
      q.mul(S11)
          .add(S9)
          .mul(q)
          .add(S7)
          .mul(q)
          .add(S5)
          .mul(q)
          .add(S3)
          .mul(q)
          .add(1)
          .mul(a)
          .intoArray(out, n);
    }
  }

  private static void cosineAmplitudes(int end, double factor, double[] ranges) {
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector range = DoubleVector.fromArray(LANES, ranges, n);
      DoubleVector.broadcast(LANES, factor).div(range.mul(range.sqrt())).intoArray(ranges, n);
    }
  }

  private static void isotropicAmplitudes(int end, double factor, double[] ranges) {
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector.broadcast(LANES, factor)
          .div(DoubleVector.fromArray(LANES, ranges, n))
          .intoArray(ranges, n);
    }
  }

  /** Turns amplitudes in {@code re} by four times the angles whose sines are in {@code im}. */
  private static void turn(int end, double[] re, double[] im) {
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector amplitude = DoubleVector.fromArray(LANES, re, n);
      DoubleVector sin = DoubleVector.fromArray(LANES, im, n);
      DoubleVector squared = sin.mul(sin);
      DoubleVector halfSin = sin.mul(2).mul(squared.mul(-1).add(1).sqrt());
      amplitude.mul(halfSin).mul(squared.mul(-4).add(2)).intoArray(im, n);
      amplitude.mul(halfSin.mul(halfSin).mul(-2).add(1)).intoArray(re, n);
    }
  }

  @Override
  public void multiply(ComplexArray a, ComplexArray b, ComplexArray out) {
    int end = LANES.loopBound(a.re.length);
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector ar = DoubleVector.fromArray(LANES, a.re, n);
      DoubleVector ai = DoubleVector.fromArray(LANES, a.im, n);
      DoubleVector br = DoubleVector.fromArray(LANES, b.re, n);
      DoubleVector bi = DoubleVector.fromArray(LANES, b.im, n);
      ar.mul(br).sub(ai.mul(bi)).intoArray(out.re, n);
      ar.mul(bi).add(ai.mul(br)).intoArray(out.im, n);
    }
    PlainFieldKernels.multiplyFrom(end, a, b, out);
  }

  @Override
  public Complex sumOfProducts(ComplexArray a, ComplexArray b, ComplexArray c) {
    int end = LANES.loopBound(a.re.length);
    DoubleVector sumRe = DoubleVector.zero(LANES);
    DoubleVector sumIm = DoubleVector.zero(LANES);
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector ar = DoubleVector.fromArray(LANES, a.re, n);
      DoubleVector ai = DoubleVector.fromArray(LANES, a.im, n);
      DoubleVector br = DoubleVector.fromArray(LANES, b.re, n);
      DoubleVector bi = DoubleVector.fromArray(LANES, b.im, n);
      DoubleVector re = ar.mul(br).sub(ai.mul(bi));
      DoubleVector im = ar.mul(bi).add(ai.mul(br));
      DoubleVector cr = DoubleVector.fromArray(LANES, c.re, n);
      DoubleVector ci = DoubleVector.fromArray(LANES, c.im, n);
      sumRe = sumRe.add(re.mul(cr).sub(im.mul(ci)));
      sumIm = sumIm.add(re.mul(ci).add(im.mul(cr)));
    }
    // reduceLanes may add in another order once compiled, which would make runs differ.
    double[] lanes = new double[2 * LANES.length()];
    sumRe.intoArray(lanes, 0);
    sumIm.intoArray(lanes, LANES.length());
    double totalRe = 0;
    double totalIm = 0;
    for (int lane = 0; lane < LANES.length(); lane++) {
      totalRe += lanes[lane];
      totalIm += lanes[LANES.length() + lane];
    }
    return PlainFieldKernels.sumFrom(end, a, b, c).plus(new Complex(totalRe, totalIm));
  }
}
