package org.fairbeam.io.internal.scenario;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A function that a formula may call. These are all there are. They are strict, so that every
 * machine of a cluster gives the same weights.
 */
record FormulaFunction(int arguments, boolean orMore, ToDoubleFunction<double[]> body) {
  static final ImmutableMap<String, FormulaFunction> BY_NAME =
      ImmutableMap.<String, FormulaFunction>builder()
          .put("if", new FormulaFunction(3, false, FormulaFunction::choose))
          .put("not", unary(x -> Double.isNaN(x) ? x : x == 0 ? 1 : 0))
          .put("min", new FormulaFunction(2, true, Doubles::min))
          .put("max", new FormulaFunction(2, true, Doubles::max))
          .put("clamp", new FormulaFunction(3, false, x -> Math.min(Math.max(x[0], x[1]), x[2])))
          .put("abs", unary(Math::abs))
          .put("sign", unary(Math::signum))
          .put("floor", unary(Math::floor))
          .put("ceil", unary(Math::ceil))
          .put("round", unary(x -> Math.copySign(Math.floor(Math.abs(x) + 0.5), x)))
          .put("sqrt", unary(Math::sqrt))
          .put("cbrt", unary(StrictMath::cbrt))
          .put("pow", binary(StrictMath::pow))
          .put("hypot", binary(StrictMath::hypot))
          .put("exp", unary(StrictMath::exp))
          .put("log", unary(StrictMath::log))
          .put("ln", unary(StrictMath::log))
          .put("log2", unary(x -> StrictMath.log(x) / StrictMath.log(2)))
          .put("log10", unary(StrictMath::log10))
          .put("sin", unary(StrictMath::sin))
          .put("cos", unary(StrictMath::cos))
          .put("tan", unary(StrictMath::tan))
          .put("asin", unary(StrictMath::asin))
          .put("acos", unary(StrictMath::acos))
          .put("atan", unary(StrictMath::atan))
          .put("atan2", binary(StrictMath::atan2))
          .put("sinh", unary(StrictMath::sinh))
          .put("cosh", unary(StrictMath::cosh))
          .put("tanh", unary(StrictMath::tanh))
          .buildOrThrow();

  boolean takes(int count) {
    return count == arguments || (orMore && count > arguments);
  }

  String arity() {
    return arguments + (orMore ? " or more" : "") + (arguments == 1 ? " argument" : " arguments");
  }

  private static double choose(double[] x) {
    return Double.isNaN(x[0]) ? x[0] : x[0] != 0 ? x[1] : x[2];
  }

  static FormulaFunction unary(DoubleUnaryOperator body) {
    return new FormulaFunction(1, false, x -> body.applyAsDouble(x[0]));
  }

  static FormulaFunction binary(DoubleBinaryOperator body) {
    return new FormulaFunction(2, false, x -> body.applyAsDouble(x[0], x[1]));
  }
}
