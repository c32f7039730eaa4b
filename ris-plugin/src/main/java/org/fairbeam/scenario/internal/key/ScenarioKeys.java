package org.fairbeam.scenario.internal.key;

import static org.fairbeam.scenario.internal.key.Form.abridged;
import static org.fairbeam.scenario.internal.key.Form.anyOf;
import static org.fairbeam.scenario.internal.key.Form.list;
import static org.fairbeam.scenario.internal.key.Form.mapping;
import static org.fairbeam.scenario.internal.key.Form.positive;
import static org.fairbeam.scenario.internal.key.Form.range;
import static org.fairbeam.scenario.internal.key.Form.words;
import static org.fairbeam.scenario.internal.key.Forms.LOSSES;
import static org.fairbeam.scenario.internal.key.Forms.PERIOD;
import static org.fairbeam.scenario.internal.key.Forms.POWERS;
import static org.fairbeam.scenario.internal.key.Key.choice;
import static org.fairbeam.scenario.internal.key.Key.key;
import static org.fairbeam.scenario.internal.key.Key.optional;
import static org.fairbeam.scenario.internal.key.Key.required;
import static org.fairbeam.scenario.internal.key.Kind.DECIBELS;
import static org.fairbeam.scenario.internal.key.Kind.FLAG;
import static org.fairbeam.scenario.internal.key.Kind.FREQUENCY;
import static org.fairbeam.scenario.internal.key.Kind.LENGTH;
import static org.fairbeam.scenario.internal.key.Kind.NUMBER;
import static org.fairbeam.scenario.internal.key.Kind.SPEED;
import static org.fairbeam.scenario.internal.key.Kind.TEXT;
import static org.fairbeam.scenario.internal.key.Kind.TIME;
import static org.fairbeam.scenario.internal.key.Kind.WHOLE;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.channel.Fading;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.PathLoss;
import org.fairbeam.channel.Shadowing;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.scenario.Combining;
import org.fairbeam.scenario.Measuring;

/** The keys at the top level of a scenario. {@link #ALL} leads to every other key. */
public final class ScenarioKeys {
  /** The laws of path loss that have names. */
  public static final List<PathLoss> LAWS =
      List.of(
          PathLoss.UMI_LOS,
          PathLoss.UMI_NLOS,
          PathLoss.UMA_LOS,
          PathLoss.UMA_NLOS,
          PathLoss.INH_LOS,
          PathLoss.INH_NLOS);

  public static final Key<Integer> VERSION =
      key("version", range(WHOLE, 1, 1), 1, "The file format");
  public static final Key<Double> CARRIER =
      required("frequency", range(FREQUENCY, 1e3, 1e15), "The carrier");
  public static final Key<Duration> DURATION =
      optional(
          "duration",
          TIME,
          "required by `run` and `compare`",
          "How long to simulate. Updates and samples start at time 0, and may fall on the last instant too");
  public static final Key<Duration> SAMPLE_EVERY =
      key("sample_every", PERIOD, Duration.ofMillis(100), "How often power is logged");
  public static final Key<Measuring> MEASURE_EVERY =
      key(
          "measure_every",
          anyOf(words("auto", "samples"), PERIOD),
          Measuring.AUTO,
          "[When the metrics are measured](model.md#measuring)");
  public static final Key<Duration> WARM_UP =
      key(
          "warm_up",
          TIME,
          Duration.ZERO,
          "Time at the start that is logged but left out of the metrics");
  public static final Key<Long> SEED = key("seed", WHOLE, 1L, "Decides all that is random");
  public static final Key<Combining> COMBINING =
      choice(
          "transmitters_combine", Combining.COHERENT, "Transmitters add as fields, or as powers");
  public static final Key<Boolean> DIRECT_PATH =
      key("direct_path", FLAG, false, "Adds the line from each transmitter to each user");

  public static final Form LAW =
      new Form.Shared(
          "law",
          anyOf(
              lawNames(),
              mapping(
                  required("exponent", positive(NUMBER, 10), "2 is free space"),
                  optional("at_1m", DECIBELS, "that of free space", "The loss at 1 m"))));

  /** A file gives these for each hop, and the Java API holds them together. */
  public static final Key<ImmutableMap<Hop, PathLoss>> BLOCKED_PATH_LOSS =
      key("blocked", LAW, ImmutableMap.of(), "");

  public static final Form TWO_LAWS =
      new Form.Shared(
          "laws",
          anyOf(
              words("umi", "uma", "inh"),
              mapping(
                  optional("clear", LAW, "free space", "In line of sight"),
                  required("blocked", LAW, "Through a fixed obstacle, in place of its loss"))));
  public static final Key<ImmutableMap<Hop, PathLoss>> PATH_LOSS =
      key(
          "path_loss",
          eachHop(anyOf(LAW, TWO_LAWS), "free space"),
          ImmutableMap.of(),
          "[A law](radio.md#path-loss) for each hop, or [two](streets.md#line-of-sight)");
  private static final Key<?> K_FACTOR =
      required("k_factor", anyOf(DECIBELS, words("rayleigh")), "The steady power over the diffuse");
  public static final Key<ImmutableMap<Hop, Double>> MULTIPATH =
      key(
          "multipath",
          eachHop(abridged(K_FACTOR), "none"),
          ImmutableMap.of(),
          "[A diffuse field](radio.md#multipath) for each hop");
  public static final Key<Boolean> DIFFRACTION =
      key("diffraction", FLAG, false, "Obstacles cast [soft shadows](radio.md#diffraction)");
  public static final Key<Fading> FADING =
      optional(
          "fading",
          mapping(
              K_FACTOR,
              optional(
                  "correlation_distance", LENGTH, "half a wavelength", "How far it stays alike")),
          "none",
          "[Rician fading](model.md#optional-parts) of each user's whole beam");
  public static final Key<Shadowing> SHADOWING =
      optional(
          "shadowing",
          mapping(
              required("sigma", DECIBELS, "The standard deviation"),
              key("correlation_distance", LENGTH, 10, "How far it stays alike")),
          "none",
          "Log-normal shadowing");

  public static final Key<Duration> REPORT_DELAY =
      key("reports.delay", TIME, Duration.ZERO, "Their age");
  public static final Key<Double> POSITION_ERROR =
      key("reports.position_error", range(LENGTH, 0, 1e6), 0.0, "A standard deviation");
  public static final Key<Double> VELOCITY_ERROR =
      key("reports.velocity_error", range(SPEED, 0, 1e6), 0.0, "A standard deviation");
  public static final Key<?> REPORTS =
      optional(
          "reports",
          mapping(REPORT_DELAY, POSITION_ERROR, VELOCITY_ERROR),
          "exact",
          "How late and noisy the users' reports to the controllers are");

  public static final Key<Double> BANDWIDTH =
      optional(
          "bandwidth",
          range(FREQUENCY, 1, 1e15),
          "none",
          "Adds the SNR and the Shannon rate to the results. That is a broadcast rate; `access` shares the band");
  public static final Key<Double> NOISE_FIGURE =
      key("noise_figure", LOSSES, 0.0, "Used with `bandwidth`");
  public static final Key<Double> EFFICIENCY =
      key(
          "rate.efficiency",
          positive(NUMBER, 1),
          1.0,
          "The part of Shannon's bound that is reached");
  public static final Key<Double> MIN_SINR =
      optional("rate.min_sinr", range(DECIBELS, -300, 300), "none", "Below it the rate is 0");
  public static final Key<Double> MAX_SINR =
      optional("rate.max_sinr", range(DECIBELS, -300, 300), "none", "Above it the rate is flat");
  public static final Key<?> RATE =
      optional(
          "rate",
          mapping(EFFICIENCY, MIN_SINR, MAX_SINR),
          "Shannon's bound",
          "[What a link carries](network.md#airtime-and-throughput) at an SINR");
  public static final Key<Duration> CSI_AGE =
      optional(
          "csi_age",
          TIME,
          "0 s, with a warning where it matters",
          "How old the channel is that [an array's precoder](network.md#access) knows");
  public static final Key<Access> ACCESS =
      choice(
          "access",
          Access.BROADCAST,
          "[How a cell serves its users](network.md#access). Giving any of them makes the scenario a network");
  public static final Key<Airtime> AIRTIME =
      choice(
          "airtime",
          Airtime.EQUAL,
          "[How long the users' slots are](network.md#airtime-and-throughput) under `tdma`");
  public static final Key<Double> HYSTERESIS =
      key("handover.hysteresis", LOSSES, 0.0, "By how much the other must be stronger");
  public static final Key<Duration> TIME_TO_TRIGGER =
      key("handover.time_to_trigger", TIME, Duration.ZERO, "For how long it must be so");
  public static final Key<Duration> HANDOVER_EVERY =
      key(
          "handover.every",
          PERIOD,
          Duration.ofMillis(100),
          "How often users measure the cells, beside once in each control period");
  public static final Key<Duration> INTERRUPTION =
      key("handover.interruption", TIME, Duration.ZERO, "For how long a user then gets no data");
  public static final Key<?> HANDOVER =
      optional(
          "handover",
          mapping(HYSTERESIS, TIME_TO_TRIGGER, HANDOVER_EVERY, INTERRUPTION),
          "at once",
          "[A change of cell or surface](network.md#association-and-handover)");
  public static final Key<Double> OUTAGE_POWER = key("outage_threshold", POWERS, -90.0, "");
  public static final Key<Double> OUTAGE_SINR =
      optional(OUTAGE_POWER.path(), range(DECIBELS, -300, 300), "", "");
  public static final Key<Double> OUTAGE_THRESHOLD =
      key(
          OUTAGE_POWER.path(),
          anyOf(OUTAGE_POWER.form(), OUTAGE_SINR.form()),
          OUTAGE_POWER.fallback().orElseThrow(),
          "A user is in outage while its power is below it, or for a level in dB, its SINR");

  public static final Form ALL =
      mapping(
          optional("$schema", TEXT, "none", "For editors only"),
          VERSION,
          CARRIER,
          DURATION,
          SAMPLE_EVERY,
          MEASURE_EVERY,
          WARM_UP,
          SEED,
          COMBINING,
          DIRECT_PATH,
          PATH_LOSS,
          MULTIPATH,
          DIFFRACTION,
          FADING,
          SHADOWING,
          REPORTS,
          BANDWIDTH,
          NOISE_FIGURE,
          RATE,
          ACCESS,
          AIRTIME,
          CSI_AGE,
          HANDOVER,
          OUTAGE_THRESHOLD,
          required("surfaces", list(SurfaceKeys.ALL, 1), "At least one. Angles refer to the first"),
          required("transmitters", list(NodeKeys.TRANSMITTER, 1), "At least one"),
          required("users", list(NodeKeys.USER, 1), "At least one"),
          optional(
              "obstacles",
              list(NodeKeys.OBSTACLE, 0),
              "none",
              "Walls, boxes and [buildings](streets.md#buildings)"));

  private ScenarioKeys() {}

  private static Form lawNames() {
    List<String> names = new ArrayList<>(List.of("free-space"));
    for (PathLoss law : LAWS) {
      names.add(law.toString());
    }
    return new Form.Words(names);
  }

  private static Form eachHop(Form form, String absence) {
    return mapping(
        optional("direct", form, absence, "From a transmitter to a user"),
        optional("to_surface", form, absence, "From a transmitter to a surface"),
        optional("from_surface", form, absence, "From a surface to a user"));
  }
}
