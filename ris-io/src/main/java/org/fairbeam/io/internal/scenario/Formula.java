package org.fairbeam.io.internal.scenario;

import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Arithmetic on named numbers, which can do nothing else. Threads may share one. */
final class Formula {
  /** One step of a formula in postfix order, which leaves one number on a stack. */
  sealed interface Step {}

  record Constant(double value) implements Step {}

  record Name(String name) implements Step {}

  /** An operator or a function, which takes its operands off the stack. */
  record Call(FormulaFunction function, int operands) implements Step {}

  private final List<Step> steps;
  private final ImmutableSet<String> usedNames;

  /**
   * Reads a formula that may use these names.
   *
   * @throws IllegalArgumentException with the column, the cause and the remedy
   */
  Formula(String text, List<String> names) {
    steps = FormulaParser.parse(text, names);
    usedNames =
        names.stream()
            .filter(name -> steps.contains(new Name(name)))
            .collect(ImmutableSet.toImmutableSet());
  }

  Set<String> usedNames() {
    return usedNames;
  }

  double evaluate(ToDoubleFunction<String> valueOfName) {
    double[] stack = new double[steps.size()];
    int size = 0;
    for (Step step : steps) {
      if (step instanceof Constant constant) {
        stack[size++] = constant.value();
      } else if (step instanceof Name name) {
        stack[size++] = valueOfName.applyAsDouble(name.name());
      } else if (step instanceof Call call) {
        double[] operands = Arrays.copyOfRange(stack, size - call.operands(), size);
        size -= operands.length;
        stack[size++] = call.function().body().applyAsDouble(operands);
      }
    }
    return stack[0];
  }
}
