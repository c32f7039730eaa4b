package org.fairbeam.io.internal.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.policy.Policy;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.internal.key.ControlKeys;
import org.jspecify.annotations.Nullable;

/**
 * Reads a policy, written as its name or as {@code {policy, options...}}. Only built-in and
 * registered names count, so a file cannot make a class load. After a mistake the result is null.
 */
final class PolicyBinding {
  static final String NAME = "policy";

  private final Plugins plugins;
  private final Set<String> registered;

  PolicyBinding(Plugins plugins) {
    this.plugins = plugins;
    registered = plugins.policies().keySet();
  }

  static boolean isBuiltIn(String name) {
    return !name.equals(ControlKeys.ADAPTIVE)
        && (ControlKeys.WEIGHT_POLICIES.contains(name)
            || ControlKeys.AIM_POLICIES.contains(name)
            || ControlKeys.TRIGGER_POLICIES.contains(name));
  }

  @Nullable WeightPolicy weights(Value value) {
    String written = value.getOrSelf(NAME).peek();
    // These names are left over when an override adds a key to a lone word.
    boolean plain = Set.of("", "distance", "uniform").contains(written);
    if (plain && value.has(FormulaBinding.KEY)) {
      return FormulaBinding.read(value);
    }
    if (written.matches("(?s).*[*/^(].*") && !registered.contains(written)) {
      value.get(NAME).problem("is no policy's name; write a formula as {formula: \"...\"}");
      return null;
    }
    if (plain && value.has("exponent")) {
      return fromNumber(value.get("exponent"), WeightPolicy::exponent);
    }
    String name = name(value);
    return switch (name) {
      case "distance" -> WeightPolicy.distance();
      case "uniform" -> WeightPolicy.uniform();
      case "feedback" -> fromNumber(value.get("gain"), WeightPolicy::feedback);
      case "proportional-fair" -> {
        Duration window = value.get("window").duration();
        yield value.get("window").attempt(() -> WeightPolicy.proportionalFair(window));
      }
      default -> provided(value, name, WeightPolicy.class);
    };
  }

  /** Returns whether weights are the default, be it written out or not. */
  static boolean isDistance(Value weights) {
    return !weights.isPresent()
        || (weights.getOrSelf(NAME).peek().equalsIgnoreCase("distance")
            && weights.keys().size() == 1);
  }

  @Nullable AimPolicy aim(Value value) {
    String name = name(value);
    return switch (name) {
      case "reported" -> AimPolicy.reported();
      case "predicted" -> AimPolicy.predicted();
      case "path" -> AimPolicy.path();
      case ControlKeys.ADAPTIVE ->
          registered.contains(name) ? provided(value, name, AimPolicy.class) : AimPolicy.adaptive();
      default -> provided(value, name, AimPolicy.class);
    };
  }

  @Nullable TriggerPolicy trigger(Value value) {
    if (Set.of("", "periodic").contains(value.getOrSelf(NAME).peek())) {
      List<@Nullable TriggerPolicy> events = new ArrayList<>();
      if (value.has("moved")) {
        events.add(fromNumber(value.get("moved"), TriggerPolicy::moved));
      }
      if (value.has("turned")) {
        events.add(
            fromNumber(value.get("turned"), deg -> TriggerPolicy.turned(Math.toRadians(deg))));
      }
      if (value.has("power_drop")) {
        events.add(fromNumber(value.get("power_drop"), TriggerPolicy::powerDrop));
      }
      if (!events.isEmpty()) {
        return value.failed() ? null : events.stream().reduce(TriggerPolicy::or).orElseThrow();
      }
    }
    String name = name(value);
    return name.equals("periodic")
        ? TriggerPolicy.periodic()
        : provided(value, name, TriggerPolicy.class);
  }

  /** Returns the name, by default the first built-in one; "" after a mistake. */
  private String name(Value value) {
    List<String> builtIn = value.words();
    Set<String> known = new LinkedHashSet<>(builtIn);
    known.addAll(registered);
    Value name = value.getOrSelf(NAME);
    String chosen =
        name.choice(known, builtIn.get(0), "; a policy of your own needs --plugin FILE");
    if (name.failed()) {
      value.ignoreUnknownKeys();
      return "";
    }
    return chosen;
  }

  private static <T> @Nullable T fromNumber(Value value, DoubleFunction<T> factory) {
    double number = value.number();
    return value.attempt(() -> factory.apply(number));
  }

  private <T extends Policy> @Nullable T provided(Value value, String name, Class<T> kind) {
    if (!registered.contains(name)) {
      return null;
    }
    Map<String, String> options = value.textsBeside(NAME);
    return value.attempt(
        () -> {
          Policy policy = plugins.policy(name, options);
          if (!kind.isInstance(policy)) {
            throw new IllegalArgumentException(
                "'%s' is no %s; name it under the key for its own kind"
                    .formatted(name, kind.getSimpleName()));
          }
          return kind.cast(policy);
        });
  }
}
