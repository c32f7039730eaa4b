package org.fairbeam.desmoj;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeOperations;
import java.util.Locale;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Engine;
import org.fairbeam.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as a DESMO-J model. Surfaces, users and transmitters are its entities; re-optimising,
 * applying phases and sampling are its events.
 *
 * <pre>{@code
 * RisModel model = RisModel.alone("Street", scenario);
 * model.connectToExperiment(experiment);
 * Experiments.start(experiment);
 * double meanDbm = model.user("ue").powerDbm().getMean();
 * }</pre>
 *
 * <p>It changes no setting of its experiment. It shows in the trace and the report, unless {@link
 * #traceOff} or {@link #reportOff} is called before it starts.
 */
public final class RisModel extends Model {
  private final Scenario scenario;
  private @Nullable Recorder recorder;
  private @Nullable TimeInstant attachedAt;

  private RisModel(@Nullable Model owner, String name, Scenario scenario) {
    super(owner, Html.text(name), true, true);
    this.scenario = scenario;
  }

  /** Returns a main model, which stops its experiment when the scenario ends. */
  public static RisModel alone(String name, Scenario scenario) {
    return new RisModel(null, name, requireNonNull(scenario));
  }

  /**
   * Adds a sub-model to a host, before or during its run. It begins when the experiment starts, or
   * at once if that has started.
   *
   * @throws IllegalArgumentException if a period or latency is no multiple of DESMO-J's epsilon. A
   *     host that is not yet connected may still change epsilon, so it is told when it starts.
   */
  public static RisModel within(Model host, String name, Scenario scenario) {
    requireNonNull(scenario);
    Experiment experiment = host.getExperiment();
    if (experiment != null) {
      // A sub-model cannot be taken back, so a scenario is refused before the host hears of it.
      Simulation.attach(scenario, new Rehearsal());
    }
    RisModel model = new RisModel(host, name, scenario);
    if (experiment != null && (experiment.isRunning() || experiment.isStopped())) {
      model.doInitialSchedules(); // DESMO-J calls this only on sub-models present at the start.
    }
    return model;
  }

  /** Returns the embedding API. The main model must be connected to its experiment. */
  public Simulation simulation() {
    return recorder().simulation;
  }

  /** Returns a surface's entity. */
  public SurfaceEntity surface(String name) {
    return known(recorder().surfaces.find(name), "surface", name);
  }

  /** Returns a user's entity, also after the user has left. */
  public UserEntity user(String name) {
    recorder().followNodes();
    return known(recorder().users.find(name), "user", name);
  }

  @Override
  public String description() {
    return String.format(
        Locale.ROOT,
        "Fairbeam: reconfigurable intelligent surfaces with max-min fair beams at %.4g GHz."
            + " At the start: surfaces %d, transmitters %d, users %d.",
        scenario.frequencyHz() / 1e9,
        scenario.surfaces().size(),
        scenario.transmitters().size(),
        scenario.users().size());
  }

  /** Does nothing: the start time is not known yet, and DESMO-J skips this on late sub-models. */
  @Override
  public void init() {}

  @Override
  public void doInitialSchedules() {
    recorder();
    checkState(
        presentTime().equals(attachedAt),
        "model '%s' was first used at time %s, but its experiment starts at %s;"
            + " use it from the host's doInitialSchedules() on",
        getName(),
        attachedAt,
        presentTime());
  }

  private Recorder recorder() {
    if (recorder == null) {
      checkState(getExperiment() != null, "model '%s' has no experiment yet", getName());
      Simulation simulation = Simulation.attach(scenario, new DesmojEngine(this));
      attachedAt = presentTime();
      recorder = new Recorder(this, simulation);
      simulation.addListener(recorder);
    }
    return recorder;
  }

  private <E> E known(@Nullable E entity, String kind, String name) {
    checkArgument(entity != null, "model '%s' has no %s '%s'", getName(), kind, name);
    return entity;
  }

  /** The host's clock with no events behind it. */
  private static final class Rehearsal implements Engine {
    @Override
    public long nowNs() {
      return 0;
    }

    @Override
    public long resolutionNs() {
      return TimeOperations.getEpsilon().toNanos(1);
    }

    @Override
    public void schedule(long timeNs, Step step, Runnable action) {}
  }
}
