package org.fairbeam.channel.internal.kernel;

import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.solver.internal.math.Promotion;

/** The plain kernels, and after their {@link Promotion} the vector ones. */
final class PromotedFieldKernels implements FieldKernels {
  /** Long enough for a loop that is not compiled to show, and with a tail. */
  private static final int REHEARSED = 71;

  private final FieldKernels plain = new PlainFieldKernels();
  private final Promotion<FieldKernels> legs =
      new Promotion<>(FieldKernels.class, PromotedFieldKernels::legsRehearsal);
  private final Promotion<FieldKernels> tapers =
      new Promotion<>(FieldKernels.class, PromotedFieldKernels::tapersRehearsal);
  private final Promotion<FieldKernels> mixes =
      new Promotion<>(FieldKernels.class, PromotedFieldKernels::mixesRehearsal);

  /** The cost is that of one entry, in the solver's multiply-adds. */
  private FieldKernels pick(Promotion<FieldKernels> group, int cost, int length) {
    FieldKernels compiled = group.kernelsFor((long) cost * length);
    return compiled == null ? plain : compiled;
  }

  private static Runnable legsRehearsal(FieldKernels kernels) {
    Vector3 node = new Vector3(0, 0, 1);
    Panel panel = Panel.of(Vector3.ZERO, node, 1, REHEARSED, 1);
    ElementGrid cosine = new ElementGrid(panel, true, 1);
    ElementGrid isotropic = new ElementGrid(panel, false, 1);
    ComplexArray leg = new ComplexArray(REHEARSED);
    ComplexArray row = new ComplexArray(REHEARSED);
    return () -> {
      kernels.leg(cosine, node, 1, leg);
      kernels.leg(isotropic, node, 1, leg);
      kernels.multiply(leg, leg, row);
      kernels.sumOfProducts(leg, leg, row);
    };
  }

  private static Runnable tapersRehearsal(FieldKernels kernels) {
    double[] weights = new double[5];
    double[][] lines = new double[weights.length][REHEARSED];
    ComplexArray out = new ComplexArray(REHEARSED);
    return () -> {
      kernels.mix(weights, lines, out.im);
      kernels.scale(out, 0, lines[0]);
      kernels.scaleByFive(out, 0, weights, lines);
    };
  }

  private static Runnable mixesRehearsal(FieldKernels kernels) {
    int lines = 3;
    double[] amplitudes = new double[REHEARSED];
    ComplexArray complex = new ComplexArray(lines * REHEARSED);
    ComplexArray out = new ComplexArray(REHEARSED);
    return () -> {
      kernels.phasors(amplitudes, out);
      kernels.mix(complex, 0, complex, 0, lines, out);
      kernels.scatter(out, 1, complex);
    };
  }

  @Override
  public void leg(ElementGrid grid, Vector3 local, double amplitude, ComplexArray out) {
    pick(legs, 12, out.re.length).leg(grid, local, amplitude, out);
  }

  @Override
  public void multiply(ComplexArray a, ComplexArray b, ComplexArray out) {
    pick(legs, 2, out.re.length).multiply(a, b, out);
  }

  @Override
  public Complex sumOfProducts(ComplexArray a, ComplexArray b, ComplexArray c) {
    return pick(legs, 5, a.re.length).sumOfProducts(a, b, c);
  }

  @Override
  public void scale(ComplexArray values, int start, double[] factors) {
    pick(tapers, 2, factors.length).scale(values, start, factors);
  }

  @Override
  public void scaleByFive(ComplexArray values, int start, double[] weights, double[][] lines) {
    pick(tapers, 7, lines[0].length).scaleByFive(values, start, weights, lines);
  }

  @Override
  public void mix(double[] weights, double[][] lines, double[] out) {
    pick(tapers, weights.length, out.length).mix(weights, lines, out);
  }

  @Override
  public void mix(
      ComplexArray weights,
      int firstWeight,
      ComplexArray lines,
      int firstLine,
      int count,
      ComplexArray out) {
    pick(mixes, 4 * count, out.re.length).mix(weights, firstWeight, lines, firstLine, count, out);
  }

  @Override
  public void phasors(double[] amplitudes, ComplexArray out) {
    pick(mixes, 8, amplitudes.length).phasors(amplitudes, out);
  }

  @Override
  public void scatter(ComplexArray leg, double steady, ComplexArray diffuse) {
    pick(mixes, 8, leg.re.length).scatter(leg, steady, diffuse);
  }
}
