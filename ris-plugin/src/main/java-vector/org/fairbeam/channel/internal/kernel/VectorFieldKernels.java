package org.fairbeam.channel.internal.kernel;

import static org.fairbeam.channel.internal.kernel.PlainFieldKernels.ROUNDER;
import static org.fairbeam.channel.internal.kernel.PlainFieldKernels.S11;
import static org.fairbeam.channel.internal.kernel.PlainFieldKernels.S3;
import static org.fairbeam.channel.internal.kernel.PlainFieldKernels.S5;
import static org.fairbeam.channel.internal.kernel.PlainFieldKernels.S7;
import static org.fairbeam.channel.internal.kernel.PlainFieldKernels.S9;
import static org.fairbeam.channel.internal.kernel.PlainFieldKernels.SUM_LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.solver.internal.math.VectorSupport;

/** The steps of {@link PlainFieldKernels} on the Vector API. */
final class VectorFieldKernels implements FieldKernels {
  /** The solver's species, since Java 17 compiles two of one type badly. */
  private static final VectorSpecies<Double> LANES =
      VectorSupport.bits() < 256 ? DoubleVector.SPECIES_128 : DoubleVector.SPECIES_256;

  @Override
  public void leg(ElementGrid grid, Vector3 local, double amplitude, ComplexArray out) {
    int end = LANES.loopBound(grid.x.length);
    rangesAndAngles(end, grid, local, out.re, out.im);
    if (grid.cosine) {
      cosineAmplitudesAndSines(end, amplitude * Math.sqrt(local.z()), out.re, out.im);
    } else {
      isotropicAmplitudes(end, amplitude, out.re);
      sines(end, out.im);
    }
    turn(end, out.re, out.im);
    PlainFieldKernels.legFrom(end, grid, local, amplitude, out);
  }

  /** Steps share a loop so that the multipliers have work while a root is taken. */
  private static void rangesAndAngles(
      int end, ElementGrid grid, Vector3 local, double[] ranges, double[] angles) {
    double[] x = grid.x;
    double[] y = grid.y;
    double nodeX = local.x();
    double nodeY = local.y();
    double heightSquared = local.z() * local.z();
    double centreM = local.length();
    double cyclesPerM = grid.cyclesPerM;
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector dx = DoubleVector.fromArray(LANES, x, n).sub(nodeX);
      DoubleVector dy = DoubleVector.fromArray(LANES, y, n).sub(nodeY);
      DoubleVector range = dx.mul(dx).add(dy.mul(dy)).add(heightSquared).sqrt();
      range.intoArray(ranges, n);
      DoubleVector cycles = range.sub(centreM).mul(-cyclesPerM);
      cycles.sub(cycles.add(ROUNDER).sub(ROUNDER)).mul(Math.PI / 2).intoArray(angles, n);
    }
  }

  private static void cosineAmplitudesAndSines(
      int end, double factor, double[] ranges, double[] angles) {
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector range = DoubleVector.fromArray(LANES, ranges, n);
      DoubleVector.broadcast(LANES, factor).div(range.mul(range.sqrt())).intoArray(ranges, n);
      DoubleVector a = DoubleVector.fromArray(LANES, angles, n);
      DoubleVector q = a.mul(a);
      DoubleVector tail = q.mul(S11).add(S9).mul(q).add(S7).mul(q).add(S5);
      tail.mul(q).add(S3).mul(q).add(1).mul(a).intoArray(angles, n);
    }
  }

  private static void isotropicAmplitudes(int end, double factor, double[] ranges) {
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector.broadcast(LANES, factor)
          .div(DoubleVector.fromArray(LANES, ranges, n))
          .intoArray(ranges, n);
    }
  }

  /** Replaces each number of cycles by a quarter of its angle. */
  private static void quarterAngles(int end, double[] values) {
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector cycles = DoubleVector.fromArray(LANES, values, n);
      cycles.sub(cycles.add(ROUNDER).sub(ROUNDER)).mul(Math.PI / 2).intoArray(values, n);
    }
  }

  private static void sines(int end, double[] angles) {
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector a = DoubleVector.fromArray(LANES, angles, n);
      DoubleVector q = a.mul(a);
      DoubleVector tail = q.mul(S11).add(S9).mul(q).add(S7).mul(q).add(S5);
      tail.mul(q).add(S3).mul(q).add(1).mul(a).intoArray(angles, n);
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
    // The order of reduceLanes is unspecified.
    double[] lanes = new double[2 * SUM_LANES];
    for (int lane = 0; lane < SUM_LANES; lane += LANES.length()) {
      sweepProducts(a, b, c, lane, lanes);
    }
    double totalRe = 0;
    double totalIm = 0;
    for (int lane = 0; lane < SUM_LANES; lane++) {
      totalRe += lanes[lane];
      totalIm += lanes[SUM_LANES + lane];
    }
    return PlainFieldKernels.addTail(totalRe, totalIm, a, b, c);
  }

  private static void sweepProducts(
      ComplexArray a, ComplexArray b, ComplexArray c, int lane, double[] lanes) {
    int whole = a.re.length - a.re.length % SUM_LANES;
    DoubleVector sumRe = DoubleVector.zero(LANES);
    DoubleVector sumIm = DoubleVector.zero(LANES);
    for (int n = lane; n < whole; n += SUM_LANES) {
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
    sumRe.intoArray(lanes, lane);
    sumIm.intoArray(lanes, SUM_LANES + lane);
  }

  @Override
  public void scale(ComplexArray values, int start, double[] factors) {
    int end = LANES.loopBound(factors.length);
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector factor = DoubleVector.fromArray(LANES, factors, n);
      DoubleVector.fromArray(LANES, values.re, start + n)
          .mul(factor)
          .intoArray(values.re, start + n);
      DoubleVector.fromArray(LANES, values.im, start + n)
          .mul(factor)
          .intoArray(values.im, start + n);
    }
    PlainFieldKernels.scaleFrom(end, values, start, factors);
  }

  @Override
  public void scaleByFive(ComplexArray values, int start, double[] weights, double[][] lines) {
    double[] re = values.re;
    double[] im = values.im;
    double[] a = lines[0];
    double[] b = lines[1];
    double[] c = lines[2];
    double[] d = lines[3];
    double[] e = lines[4];
    int end = LANES.loopBound(a.length);
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector factor =
          DoubleVector.fromArray(LANES, a, n)
              .mul(weights[0])
              .add(DoubleVector.fromArray(LANES, b, n).mul(weights[1]))
              .add(DoubleVector.fromArray(LANES, c, n).mul(weights[2]))
              .add(DoubleVector.fromArray(LANES, d, n).mul(weights[3]))
              .add(DoubleVector.fromArray(LANES, e, n).mul(weights[4]));
      DoubleVector.fromArray(LANES, re, start + n).mul(factor).intoArray(re, start + n);
      DoubleVector.fromArray(LANES, im, start + n).mul(factor).intoArray(im, start + n);
    }
    PlainFieldKernels.scaleByFiveFrom(end, values, start, weights, lines);
  }

  @Override
  public void mix(double[] weights, double[][] lines, double[] out) {
    int end = LANES.loopBound(out.length);
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector sum = DoubleVector.zero(LANES);
      for (int i = 0; i < weights.length; i++) {
        sum = sum.add(DoubleVector.fromArray(LANES, lines[i], n).mul(weights[i]));
      }
      sum.intoArray(out, n);
    }
    PlainFieldKernels.mixFrom(end, weights, lines, out);
  }

  @Override
  public void mix(
      ComplexArray weights,
      int firstWeight,
      ComplexArray lines,
      int firstLine,
      int count,
      ComplexArray out) {
    int width = out.re.length;
    int end = LANES.loopBound(width);
    int n = 0;
    for (; n + 2 * LANES.length() <= end; n += 2 * LANES.length()) {
      mixTwice(weights, firstWeight, lines, firstLine * width + n, count, out, n);
    }
    for (; n < end; n += LANES.length()) {
      DoubleVector re = DoubleVector.zero(LANES);
      DoubleVector im = DoubleVector.zero(LANES);
      for (int i = 0, at = firstLine * width + n; i < count; i++, at += width) {
        DoubleVector wr = DoubleVector.broadcast(LANES, weights.re[firstWeight + i]);
        DoubleVector wi = DoubleVector.broadcast(LANES, weights.im[firstWeight + i]);
        DoubleVector lr = DoubleVector.fromArray(LANES, lines.re, at);
        DoubleVector li = DoubleVector.fromArray(LANES, lines.im, at);
        re = re.add(wr.mul(lr).sub(wi.mul(li)));
        im = im.add(wr.mul(li).add(wi.mul(lr)));
      }
      re.intoArray(out.re, n);
      im.intoArray(out.im, n);
    }
    PlainFieldKernels.mixFrom(end, weights, firstWeight, lines, firstLine, count, out);
  }

  /** Two vectors share each weight, and their sums do not wait for each other. */
  private static void mixTwice(
      ComplexArray weights,
      int firstWeight,
      ComplexArray lines,
      int first,
      int count,
      ComplexArray out,
      int n) {
    double[] weightsRe = weights.re;
    double[] weightsIm = weights.im;
    double[] linesRe = lines.re;
    double[] linesIm = lines.im;
    int width = out.re.length;
    int step = LANES.length();
    DoubleVector re = DoubleVector.zero(LANES);
    DoubleVector im = DoubleVector.zero(LANES);
    DoubleVector nextRe = DoubleVector.zero(LANES);
    DoubleVector nextIm = DoubleVector.zero(LANES);
    for (int i = firstWeight, at = first; i < firstWeight + count; i++, at += width) {
      DoubleVector wr = DoubleVector.broadcast(LANES, weightsRe[i]);
      DoubleVector wi = DoubleVector.broadcast(LANES, weightsIm[i]);
      DoubleVector lr = DoubleVector.fromArray(LANES, linesRe, at);
      DoubleVector li = DoubleVector.fromArray(LANES, linesIm, at);
      re = re.add(wr.mul(lr).sub(wi.mul(li)));
      im = im.add(wr.mul(li).add(wi.mul(lr)));
      lr = DoubleVector.fromArray(LANES, linesRe, at + step);
      li = DoubleVector.fromArray(LANES, linesIm, at + step);
      nextRe = nextRe.add(wr.mul(lr).sub(wi.mul(li)));
      nextIm = nextIm.add(wr.mul(li).add(wi.mul(lr)));
    }
    re.intoArray(out.re, n);
    im.intoArray(out.im, n);
    nextRe.intoArray(out.re, n + step);
    nextIm.intoArray(out.im, n + step);
  }

  @Override
  public void phasors(double[] amplitudes, ComplexArray out) {
    int end = LANES.loopBound(amplitudes.length);
    quarterAngles(end, out.im);
    sines(end, out.im);
    System.arraycopy(amplitudes, 0, out.re, 0, end);
    turn(end, out.re, out.im);
    PlainFieldKernels.phasorsFrom(end, amplitudes, out);
  }

  @Override
  public void scatter(ComplexArray leg, double steady, ComplexArray diffuse) {
    int end = LANES.loopBound(leg.re.length);
    for (int n = 0; n < end; n += LANES.length()) {
      DoubleVector re = DoubleVector.fromArray(LANES, leg.re, n);
      DoubleVector im = DoubleVector.fromArray(LANES, leg.im, n);
      DoubleVector size = re.mul(re).add(im.mul(im)).sqrt();
      re.mul(steady)
          .add(size.mul(DoubleVector.fromArray(LANES, diffuse.re, n)))
          .intoArray(leg.re, n);
      im.mul(steady)
          .add(size.mul(DoubleVector.fromArray(LANES, diffuse.im, n)))
          .intoArray(leg.im, n);
    }
    PlainFieldKernels.scatterFrom(end, leg, steady, diffuse);
  }
}
