package org.fairbeam.scenario.internal.key;

import static org.fairbeam.scenario.internal.key.Form.abridged;
import static org.fairbeam.scenario.internal.key.Form.anyOf;
import static org.fairbeam.scenario.internal.key.Form.mapping;
import static org.fairbeam.scenario.internal.key.Form.positive;
import static org.fairbeam.scenario.internal.key.Form.range;
import static org.fairbeam.scenario.internal.key.Form.words;
import static org.fairbeam.scenario.internal.key.Forms.PERIOD;
import static org.fairbeam.scenario.internal.key.Forms.POWERS;
import static org.fairbeam.scenario.internal.key.Key.choice;
import static org.fairbeam.scenario.internal.key.Key.key;
import static org.fairbeam.scenario.internal.key.Key.optional;
import static org.fairbeam.scenario.internal.key.Key.required;
import static org.fairbeam.scenario.internal.key.Kind.ANGLE;
import static org.fairbeam.scenario.internal.key.Kind.DECIBELS;
import static org.fairbeam.scenario.internal.key.Kind.LABEL;
import static org.fairbeam.scenario.internal.key.Kind.LENGTH;
import static org.fairbeam.scenario.internal.key.Kind.NUMBER;
import static org.fairbeam.scenario.internal.key.Kind.TEXT;
import static org.fairbeam.scenario.internal.key.Kind.TIME;
import static org.fairbeam.scenario.internal.key.Kind.WHOLE;

import java.time.Duration;
import java.util.List;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.Solvers;

/** The keys of a surface's {@code control}. */
public final class ControlKeys {
  /** Was free for plugins in the first release, so one that has this name keeps it. */
  public static final String ADAPTIVE = "adaptive";

  public static final List<String> WEIGHT_POLICIES =
      List.of("distance", "uniform", "feedback", "proportional-fair");
  public static final List<String> AIM_POLICIES =
      List.of("reported", "predicted", "path", ADAPTIVE);
  public static final List<String> TRIGGER_POLICIES = List.of("periodic");

  public static final Key<Duration> EVERY =
      key(
          "every",
          PERIOD,
          Duration.ofSeconds(1),
          "The control period: how often reports come in, and the surface may update its phases");
  public static final Key<Duration> LATENCY =
      key(
          "latency",
          TIME,
          Duration.ZERO,
          "From an update until its phases take effect; it may exceed `every`. Until the first does, all phases are 0");
  public static final Key<Duration> DEAD_TIME =
      key("dead_time", TIME, Duration.ZERO, "How long the surface reflects nothing as it switches");
  public static final Key<Duration> MIN_INTERVAL =
      key("min_interval", TIME, Duration.ZERO, "The least time between updates");

  private static final Form WEIGHT_RULE =
      anyOf(
          policy(
              WEIGHT_POLICIES,
              optional(
                  "exponent", range(NUMBER, -10, 10), "none", "0 is uniform, and 2 is distance"),
              key("gain", positive(NUMBER, 1), 0.5, "Of `feedback`"),
              key("window", TIME, Duration.ofSeconds(10), "Of `proportional-fair`")),
          new Form.Mapping(
              List.of(
                  required(
                      "formula",
                      LABEL,
                      "[A formula](policies.md#formulas) such as `1 / (share * distance^e)`, whose parameters are the other keys")),
              true,
              false));
  public static final Key<WeightPolicy> WEIGHTS =
      key("weights", WEIGHT_RULE, WeightPolicy.distance(), "Who gets how much power");
  public static final Key<AimPolicy> AIM =
      key("aim", policy(AIM_POLICIES), AimPolicy.reported(), "Where the beams point");
  public static final Key<TriggerPolicy> TRIGGER =
      key(
          "trigger",
          policy(
              TRIGGER_POLICIES,
              optional(
                  "moved", LENGTH, "none", "A limit on how far a user or transmitter has moved"),
              optional(
                  "turned", ANGLE, "none", "A limit on its change of direction from the surface"),
              optional("power_drop", DECIBELS, "none", "A limit on the fall of a user's power")),
          TriggerPolicy.periodic(),
          "When to update. Reaching any one of the limits given is enough");

  public static final Key<Integer> OVERSAMPLING =
      key("oversampling", range(WHOLE, 1, 16), 1, "Of `codebook`");
  public static final Key<Knowledge> KNOWLEDGE =
      key(
          "knowledge",
          abridged(
              required("method", words(Knowledge.Method.class), "It may stand alone"),
              key(
                  "pilot",
                  TIME,
                  Duration.ofNanos(10_000),
                  "The length of one, for `pilots` and `codebook`"),
              OVERSAMPLING),
          Knowledge.POSITIONS,
          "[What the controller knows](radio.md#what-the-controller-knows) of the channel");
  public static final Key<Double> ADMISSION_FLOOR =
      optional(
          "admission_floor", POWERS, "none", "Users who would pull everyone below it are left out");
  public static final Key<Objective> OBJECTIVE =
      choice("objective", Objective.POWER, "[What the solver maximises](network.md#objectives)");
  public static final Key<Sharing> SHARING =
      choice(
          "sharing",
          Sharing.SPLIT,
          "[Whether users are served at once or in turn](network.md#sharing-a-surface) under `tdma`");
  public static final Key<Duration> FRAME =
      key(
          "frame",
          PERIOD,
          Duration.ofMillis(10),
          "The time after which the slots of `tdma` repeat");
  public static final Key<String> WITH =
      optional(
          "with",
          LABEL,
          "none",
          "The surface [whose controller also sets this one](network.md#surfaces-under-one-controller). No other key may stand beside it");

  private static final List<String> SOLVERS = List.copyOf(Solvers.names());
  private static final Form METHOD =
      anyOf(
          abridged(
              key("name", new Form.Words(SOLVERS), "ma", "It may stand alone"),
              key("effort", range(NUMBER, 0, 1000), 1, "Scales the work of `ma`"),
              key("bits", range(WHOLE, 1, 8), 6, "Of `quantrand`"),
              key("steps", range(WHOLE, 1, Double.POSITIVE_INFINITY), 100_000, "Of `quantrand`"),
              optional("file", TEXT, "all phases 0", "For `fixed`: phases as `solve` writes them")),
          new Form.Plugin("name", SOLVERS));
  public static final Key<Solver> SOLVER =
      key("solver", METHOD, Solvers.ma(), "What finds the phases");

  public static final Form ALL =
      new Form.Shared(
          "control",
          mapping(
              EVERY,
              LATENCY,
              DEAD_TIME,
              MIN_INTERVAL,
              WEIGHTS,
              AIM,
              TRIGGER,
              KNOWLEDGE,
              ADMISSION_FLOOR,
              OBJECTIVE,
              SHARING,
              FRAME,
              WITH,
              SOLVER));

  private ControlKeys() {}

  private static Form policy(List<String> builtIn, Key<?>... options) {
    Key<?> name = key("policy", new Form.Words(builtIn), builtIn.get(0), "It may stand alone");
    return anyOf(abridged(name, options), new Form.Plugin("policy", builtIn));
  }
}
