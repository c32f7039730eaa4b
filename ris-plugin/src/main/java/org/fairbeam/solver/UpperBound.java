package org.fairbeam.solver;

/** A proven bound on the objective: no user gets more than with the whole surface to itself. */
final class UpperBound {
  private UpperBound() {}

  static double of(Problem problem) {
    double least = Double.POSITIVE_INFINITY;
    for (double alone : alone(problem)) {
      least = alone > 0 ? Math.min(least, alone) : least;
    }
    return Double.isFinite(least) ? least : 0;
  }

  static double[] alone(Problem problem) {
    double[] alone = new double[problem.users()];
    for (Problem.Row row : problem.rows()) {
      double field = Math.hypot(row.offsetRe(), row.offsetIm());
      for (int n = 0; n < problem.elements(); n++) {
        field += Math.sqrt(row.re()[n] * row.re()[n] + row.im()[n] * row.im()[n]);
      }
      alone[row.user()] += problem.weight(row.user()) * field * field;
    }
    return alone;
  }
}
