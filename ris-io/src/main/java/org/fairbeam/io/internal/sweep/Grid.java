package org.fairbeam.io.internal.sweep;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.scenario.Scenario;

/** Every combination of the factors' values, indexed from 0. The last factor changes fastest. */
public record Grid(List<Factor> factors) {
  private static final int MAX_VARIANTS = 50_000;
  private static final int MAX_RUNS = 250_000;

  /** The column of the variants' names. */
  public static final String NAME = "name";

  /**
   * One thing that is varied.
   *
   * @param overrides for each value, the {@code KEY=VALUE}s that it stands for; none if it is code
   * @param changes for each value, its code; or none
   */
  public record Factor(
      String key,
      List<String> values,
      List<List<String>> overrides,
      List<UnaryOperator<Scenario>> changes) {
    /** Returns a scenario key, with its values in YAML. */
    public static Factor ofKey(String key, List<String> values) {
      return new Factor(
          key,
          values,
          values.stream().map(value -> List.of(key + "=" + value)).toList(),
          List.of());
    }

    /** Returns variants that have names, and each any number of overrides. */
    public static Factor ofNames(Map<String, List<String>> variants) {
      return new Factor(
          NAME, List.copyOf(variants.keySet()), List.copyOf(variants.values()), List.of());
    }

    public boolean isNames() {
      return key.equals(NAME) && changes.isEmpty();
    }
  }

  /** Adds a factor as the last. Names come first, so that a varied key applies to each of them. */
  public Grid plus(Factor factor) {
    if (factor.key().isEmpty()
        || factor.values().isEmpty()
        || factor.values().stream().anyMatch(String::isBlank)) {
      throw new InputException(
          "cannot vary '" + factor.key() + "': give a key and its values, none of them empty");
    }
    if (keys().contains(factor.key())) {
      throw new InputException(factor.key() + " is varied twice; give all its values in one list");
    }
    List<Factor> all = new ArrayList<>(factors);
    all.add(factor.isNames() ? 0 : all.size(), factor);
    return new Grid(List.copyOf(all));
  }

  /** Returns the name that a variant was given, if variants have names. */
  public Optional<String> name(int variant) {
    return factors.stream()
        .filter(Factor::isNames)
        .findFirst()
        .map(names -> names.values().get(choices(variant)[0]));
  }

  /** Returns a warning for each key that a named variant sets in vain, as it is also varied. */
  List<String> overruled() {
    List<String> warnings = new ArrayList<>();
    if (name(0).isEmpty()) {
      return warnings;
    }
    Factor names = factors.get(0);
    for (String key : keys().subList(1, factors.size())) {
      Predicate<String> setsIt = set -> set.startsWith(key + "=") || set.startsWith(key + ".");
      int first = Iterables.indexOf(names.overrides(), sets -> sets.stream().anyMatch(setsIt));
      if (first >= 0) {
        warnings.add(
            "%s is varied, which replaces what the variant %s sets there"
                .formatted(key, Spelling.quote(names.values().get(first))));
      }
    }
    return warnings;
  }

  public List<String> keys() {
    return factors.stream().map(Factor::key).toList();
  }

  /** Refuses a grid that is too large, whatever its size. */
  void checkSize(int replications) {
    BigInteger variants = exactSize();
    BigInteger runs = variants.multiply(BigInteger.valueOf(replications));
    if (variants.compareTo(BigInteger.valueOf(MAX_VARIANTS)) > 0
        || runs.compareTo(BigInteger.valueOf(MAX_RUNS)) > 0) {
      String sizes =
          factors.stream().map(f -> "" + f.values().size()).collect(Collectors.joining(" x "));
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the grid is too large: variants %s%d, replications %d, runs %d. The limits are %d"
                  + " variants and %d runs; vary less at a time, or take fewer replications",
              factors.size() > 1 ? sizes + " = " : "",
              variants,
              replications,
              runs,
              MAX_VARIANTS,
              MAX_RUNS));
    }
  }

  int size() {
    return exactSize().intValueExact();
  }

  private BigInteger exactSize() {
    return factors.stream()
        .map(factor -> BigInteger.valueOf(factor.values().size()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Returns which of each factor's values a variant takes. */
  public int[] choices(int variant) {
    int[] choices = new int[factors.size()];
    int rest = variant;
    for (int f = choices.length - 1; f >= 0; f--) {
      choices[f] = rest % factors.get(f).values().size();
      rest /= factors.get(f).values().size();
    }
    return choices;
  }

  public ImmutableMap<String, String> settings(int variant) {
    int[] choices = choices(variant);
    ImmutableMap.Builder<String, String> settings = ImmutableMap.builder();
    for (int f = 0; f < choices.length; f++) {
      settings.put(factors.get(f).key(), factors.get(f).values().get(choices[f]));
    }
    return settings.buildOrThrow();
  }

  /** Returns the variant's {@code KEY=VALUE}s, of all factors that are no code. */
  public List<String> overrides(int variant) {
    int[] choices = choices(variant);
    List<String> overrides = new ArrayList<>();
    for (int f = 0; f < choices.length; f++) {
      if (factors.get(f).changes().isEmpty()) {
        overrides.addAll(factors.get(f).overrides().get(choices[f]));
      }
    }
    return overrides;
  }

  /** Applies the variant's factors that are code. */
  Scenario change(int variant, Scenario scenario) {
    int[] choices = choices(variant);
    Scenario changed = scenario;
    for (int f = 0; f < choices.length; f++) {
      if (!factors.get(f).changes().isEmpty()) {
        changed = factors.get(f).changes().get(choices[f]).apply(changed);
      }
    }
    return changed;
  }

  boolean hasCode() {
    return factors.stream().anyMatch(factor -> !factor.changes().isEmpty());
  }

  /** Names a variant in a message: by its name or else its number, from 1, and its settings. */
  public String describe(int variant) {
    Optional<String> name = name(variant);
    String settings =
        settings(variant).entrySet().stream()
            .skip(name.isPresent() ? 1 : 0)
            .map(setting -> setting.getKey() + "=" + setting.getValue())
            .collect(Collectors.joining(", "));
    return "variant "
        + name.map(Spelling::quote).orElse("" + (variant + 1))
        + (settings.isEmpty() ? "" : " (" + settings + ")");
  }
}
