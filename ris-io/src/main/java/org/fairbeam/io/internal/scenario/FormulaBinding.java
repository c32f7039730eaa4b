package org.fairbeam.io.internal.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.policy.WeightPolicy;
import org.jspecify.annotations.Nullable;

/** Reads {@code weights: {formula: TEXT, PARAMETER: NUMBER, ...}}. */
final class FormulaBinding {
  static final String KEY = "formula";

  private static final List<Quantity> KINDS =
      List.of(Quantity.NUMBER, Quantity.LENGTH, Quantity.TIME, Quantity.SPEED, Quantity.POWER);

  private FormulaBinding() {}

  /** Returns null after a mistake. */
  static @Nullable WeightPolicy read(Value weights) {
    Value text = weights.get(KEY);
    String written = text.text();
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (String key : weights.keys()) {
      if (!key.equals(KEY) && !key.equals(PolicyBinding.NAME) && weights.has(key)) {
        parameters.put(key, parameter(key, weights.get(key)));
      }
    }
    parameters.putIfAbsent("pi", Math.PI);
    List<String> names = new ArrayList<>(FormulaWeights.VARIABLES.keySet());
    names.addAll(parameters.keySet());
    Formula formula = text.attempt(() -> new Formula(written, names));
    if (formula == null) {
      // Keys without values are most likely pieces of the formula, which YAML cut at its commas.
      weights.ignoreUnknownKeys();
      return null;
    }
    warnOfUnused(weights, parameters, formula);
    if (!weights.failed() && parameters.keySet().containsAll(formula.usedNames())) {
      double weight = formula.evaluate(name -> parameters.getOrDefault(name, Double.NaN));
      if (!FormulaWeights.isWeight(weight)) {
        text.problem("is always " + weight + "; a weight must be finite and not negative");
      }
    }
    return weights.attempt(() -> new FormulaWeights(text.path(), formula, Map.copyOf(parameters)));
  }

  /** Returns a parameter in SI units. */
  private static double parameter(String name, Value value) {
    if (FormulaWeights.VARIABLES.containsKey(name) || FormulaFunction.BY_NAME.containsKey(name)) {
      value.problem(
          "is taken by a variable or function of formulas; give the parameter another name");
    } else if (!FormulaParser.isName(name)) {
      value.problem("cannot name a parameter; use letters, digits and _, and begin with a letter");
    }
    Quantity kind =
        KINDS.stream().filter(k -> fits(k, value.peek())).findFirst().orElse(Quantity.NUMBER);
    double number = value.number(kind);
    return kind == Quantity.POWER ? StrictMath.pow(10, number / 10 - 3) : number;
  }

  private static boolean fits(Quantity kind, String text) {
    try {
      kind.parse(text);
      return true;
    } catch (IllegalArgumentException otherKind) {
      return false;
    }
  }

  /** It is no mistake, since a sweep may vary the formula, but a misspelt override looks so. */
  private static void warnOfUnused(Value weights, Map<String, Double> parameters, Formula formula) {
    List<String> used = formula.usedNames().stream().filter(weights.keys()::contains).toList();
    for (String key : weights.keys()) {
      if (parameters.containsKey(key) && !used.contains(key)) {
        String advice =
            Spelling.guess(key, used)
                .orElse(used.isEmpty() ? "remove it" : "it uses " + Spelling.list(used));
        weights.get(key).warn("has no effect, since the formula does not use it; " + advice);
      }
    }
  }
}
