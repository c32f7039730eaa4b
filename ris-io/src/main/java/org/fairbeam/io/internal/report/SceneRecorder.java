package org.fairbeam.io.internal.report;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.simulation.PhaseChange;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.SimulationListener;

/**
 * Records a run for the scene's slider.
 *
 * <p>A map holds until phases change, a cell falls silent, or anything but a user moves, so many
 * instants share one, and users are seen to walk out of their beams. Where there are more changes
 * than maps to spare, the slider skips ahead: an instant is never shown over a map that was not its
 * own.
 */
final class SceneRecorder implements SimulationListener {
  /** One more than a prime, so that thinned instants do not fall in step with the updates. */
  private static final int MOST_INSTANTS = 1010;

  private static final int MOST_POSITIONS = 50_000;

  private final Simulation simulation;
  private final MapLayout layout;
  private final SceneChart chart;
  private final TrackRecorder tracks;
  private final MapBudget budget;
  private final boolean rationed;
  private final long samples;
  private final int instants;
  private final Map<String, PhaseChange> inForce = new HashMap<>();
  private List<Object> mapped = List.of();
  private List<Object> seen = List.of();
  private long sampled;
  private int instant;
  private int shown;
  private int maps;

  SceneRecorder(Simulation simulation) {
    this.simulation = simulation;
    Scenario scenario = simulation.scenario();
    Duration duration = scenario.duration().orElseThrow();
    layout = new MapLayout(scenario, duration.toNanos() / 1e9);
    chart = new SceneChart("Coverage over time", layout);
    tracks = new TrackRecorder(layout);
    samples = duration.dividedBy(scenario.samplePeriod()) + 1;
    int perInstant =
        Math.min(scenario.users().size(), SceneChart.MOST_USERS)
            + Math.min(scenario.transmitters().size(), SceneChart.MOST_TRANSMITTERS)
            + chart.movingCorners();
    instants = (int) Math.min(samples, Math.min(MOST_INSTANTS, MOST_POSITIONS / (perInstant + 1)));
    int wanted = (int) Math.min(instants, expectedMaps(duration));
    budget = MapBudget.of(layout, wanted, samples);
    rationed = budget.maps() < wanted;
  }

  private long expectedMaps(Duration duration) {
    // A cell interferes only while it has users, and when that is only the run will tell.
    if (MapLayout.cells(layout.scenario) > 1) {
      return instants;
    }
    List<Object> atStart = layout.arrangement(0);
    for (int step = 1; step <= instants; step++) {
      if (!layout.arrangement(duration.toNanos() / 1e9 * step / instants).equals(atStart)) {
        return instants;
      }
    }
    long count = 1;
    Set<List<Duration>> timings = new HashSet<>();
    for (Surface surface : layout.scenario.surfaces()) {
      Control control = layout.scenario.leaderOf(surface).control();
      if (timings.add(List.of(control.period(), control.latency()))) {
        count += duration.dividedBy(control.period()) + 1;
      }
    }
    return count;
  }

  @Override
  public void onPhaseChange(PhaseChange change) {
    inForce.put(change.surface(), change);
  }

  @Override
  public void onSample(Sample sample) {
    tracks.add(sampled, sample);
    if (instant < instants && sampled >= instant * (samples - 1) / Math.max(1, instants - 1)) {
      record(sample);
      instant++;
    }
    sampled++;
  }

  private void record(Sample sample) {
    List<Object> state = state(sample);
    boolean fresh = !state.equals(seen);
    seen = state;
    if (!state.equals(mapped)) {
      if (!mayMap(fresh)) {
        return;
      }
      chart.map(layout.map(budget.cells(), simulation::readAt));
      mapped = state;
      maps++;
    }
    chart.instant(sample, beamAgeS(sample));
    shown++;
  }

  /** Spreads the maps over the run, favouring phases that are new and so have most to show. */
  private boolean mayMap(boolean fresh) {
    double due =
        rationed ? (maps - (fresh ? 0.5 : 0)) * (instants - 1) / Math.max(1, budget.maps() - 1) : 0;
    // Before its first phases a surface is only a mirror, which a sole map should not be spent on.
    boolean tooEarly =
        budget.maps() == 1 && rationed && inForce.isEmpty() && instant < instants - 1;
    return maps < budget.maps() && instant >= due && !tooEarly;
  }

  /** Returns all that a map depends on. */
  private List<Object> state(Sample sample) {
    Set<Optional<String>> sending =
        MapLayout.cells(layout.scenario) > 1
            ? sample.readings().stream().map(Reading::cell).collect(Collectors.toSet())
            : Set.of();
    return List.of(layout.arrangement(sample.timeS()), sending, Map.copyOf(inForce));
  }

  /**
   * Returns the time since the oldest update whose phases are in force, or NaN without any. Idle
   * surfaces count only if all are.
   */
  private double beamAgeS(Sample sample) {
    Set<String> busy = SceneChart.busy(sample);
    return layout.scenario.surfaces().stream()
        .filter(surface -> surface.control().leader().isEmpty())
        .filter(surface -> busy.isEmpty() || busy.contains(surface.name()))
        .flatMap(
            surface ->
                Optional.ofNullable(inForce.get(surface.name())).stream()
                    .map(
                        change ->
                            sample.timeNs()
                                - change.timeNs()
                                + surface.control().latency().toNanos()))
        .mapToDouble(ageNs -> ageNs / 1e9)
        .max()
        .orElse(Double.NaN);
  }

  /** Completes the chart, in which these users take the first colours. */
  SceneChart finish(List<String> coloured) {
    tracks.drawOn(chart);
    String thinned =
        shown < samples
            ? " The slider has "
                + Format.count(shown)
                + " of "
                + Format.count(samples, "sample")
                + "."
            : "";
    return chart
        .colours(coloured)
        .caption(layout.describe(budget.cells()) + chart.remarks() + thinned);
  }
}
