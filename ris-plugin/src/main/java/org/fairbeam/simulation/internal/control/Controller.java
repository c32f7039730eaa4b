package org.fairbeam.simulation.internal.control;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Control;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.PhasePlan;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.World;
import org.jspecify.annotations.Nullable;

/** Decides when one aperture re-optimises, and sends it the new phases. */
public final class Controller {

  public final Aperture aperture;
  private final LinkEvaluator evaluator;
  private final Association association;
  private final Control control;
  private final Reports reports;
  private final TriggerPolicy trigger;
  private final Weighting weighting;
  private final AimPolicy aim;
  private final ChannelKnowledge knowledge;
  private final ChannelRows rows;
  private final Scheduler scheduler;

  private @Nullable SurfaceSituation atLastUpdate;
  private List<Report> lastReports = List.of();
  private PhasePlan lastPlan = PhasePlan.idle(List.of());
  private long lastUpdateNs;
  private Consumer<DueUpdate> beforePolicies = update -> {};

  private Controller(LinkEvaluator evaluator, Aperture aperture, Association association) {
    this.evaluator = evaluator;
    this.aperture = aperture;
    this.association = association;
    World world = evaluator.world;
    control = aperture.control;
    reports = new Reports(evaluator, aperture);
    trigger = control.trigger().start();
    weighting = new Weighting(aperture);
    aim =
        aperture.surfaces.get(0).surface().mobility().isEmpty()
            ? control.aim().start()
            : new RestFrameAim(
                control.aim().start(), ApertureShape.of(aperture, world.environment.geometry(0)));
    knowledge = new ChannelKnowledge(world, aperture);
    rows = new ChannelRows(world, aperture, aim, knowledge);
    scheduler = Scheduler.of(evaluator, aperture);
  }

  /** Returns a controller for each aperture, in their order. */
  public static ImmutableList<Controller> all(LinkEvaluator evaluator, Association association) {
    return evaluator.world.apertures.stream()
        .map(aperture -> new Controller(evaluator, aperture, association))
        .collect(toImmutableList());
  }

  /** Returns the update that is due if the trigger fires; null if it does not. */
  public @Nullable DueUpdate tick(long nowNs) {
    SurfaceSituation before = atLastUpdate;
    if (before != null && nowNs - lastUpdateNs < control.minInterval().toNanos()) {
      return null;
    }
    long beganNs = System.nanoTime();
    SurfaceSituation now = observe(nowNs);
    aim.observe(now);
    boolean fires =
        before == null
            || !now.hasNodesOf(before)
            || trigger.shouldUpdate(now, before)
            || Readmission.isDue(now, before, lastPlan, control.admissionFloorDbm());
    return fires ? new DueUpdate(now, nowNs, beganNs) : null;
  }

  /** Returns an update that is due now, whatever the trigger says. */
  public DueUpdate force(long nowNs) {
    long beganNs = System.nanoTime();
    return new DueUpdate(observe(nowNs), nowNs, beganNs);
  }

  /** Returns the weight policy as it was started for this run. */
  public WeightPolicy weightPolicy() {
    return weighting.policy;
  }

  /** Has an action come first whenever the policies are asked about an update. */
  public void beforePolicies(Consumer<DueUpdate> action) {
    beforePolicies = action;
  }

  /** Has the reports tell of powers, for a caller that reads them beside the policies. */
  public void measurePowers() {
    reports.measurePowers();
  }

  /** Returns whether its weight policy is told the users' throughputs. */
  public boolean readsThroughput() {
    return reports.tellThroughput();
  }

  /** Has the reports tell of mean throughputs, which a function gives for the time of a look. */
  public void averageThroughputBy(LongFunction<Map<String, Double>> meansBps) {
    reports.averageThroughputBy(meansBps);
  }

  /** Returns the reports of the last period in which this controller asked for any. */
  public List<Report> lastReports() {
    return lastReports;
  }

  /** An update that has yet to be made. The controller's next one outdates it. */
  public final class DueUpdate {
    private final SurfaceSituation situation;
    public final long nowNs;
    private final long observingNs;

    /** The aim policy may have state, so it is asked once, however often the rows are looked at. */
    private final Map<String, List<Target.Anchor>> anchors = new HashMap<>();

    private boolean hasBegun;

    private DueUpdate(SurfaceSituation observed, long nowNs, long beganNs) {
      this.nowNs = nowNs;
      situation = withExpectedHold(observed);
      observingNs = System.nanoTime() - beganNs;
    }

    public Controller controller() {
      return Controller.this;
    }

    public List<Report> users() {
      return situation.users();
    }

    /** Returns a user's channel rows; none if it is aimed at out of sight. */
    public List<Target.Anchor> anchors(Report user) {
      begin();
      return anchors.computeIfAbsent(
          user.name(), name -> rows.target(user, 1, situation).anchors());
    }

    private void begin() {
      if (!hasBegun) {
        rows.begin(situation);
        hasBegun = true;
      }
    }

    /** Prepares it by the scenario's policies and solver alone. */
    public Supplier<Decision> prepare() {
      return prepare((user, alpha) -> alpha, null);
    }

    /**
     * Asks the policies now, and returns the solve, which alone changes the trackers and the
     * aperture. So a policy that fails does so before anything has changed.
     *
     * @param alphas gives a user's weight from the policy's
     * @param phasesRad phases that replace the solver's
     */
    public Supplier<Decision> prepare(
        ToDoubleBiFunction<String, Double> alphas, double @Nullable [] phasesRad) {
      long beganNs = System.nanoTime();
      List<Target> targets = new ArrayList<>();
      List<String> dropped = new ArrayList<>();
      List<String> weightless = new ArrayList<>();
      beforePolicies.accept(this);
      begin();
      for (Report user : users()) {
        double weight = weighting.powerWeight(user, situation, alphas);
        if (weight == 0) {
          weightless.add(user.name());
        }
        if (weight == 0 || anchors(user).isEmpty()) {
          dropped.add(user.name());
        } else {
          targets.add(new Target(user, weight, anchors(user)));
        }
      }

      Scheduler chosen =
          phasesRad == null ? scheduler : Scheduler.fixed(evaluator, aperture, phasesRad);
      Supplier<PhasePlan> solve =
          () ->
              targets.isEmpty()
                  ? chosen.planForNoOne(dropped)
                  : chosen.plan(targets, dropped, situation);
      long preparingNs = observingNs + System.nanoTime() - beganNs;
      return () ->
          carryOut(() -> solve.get().leavingOut(weightless), situation, nowNs, preparingNs);
    }
  }

  private SurfaceSituation withExpectedHold(SurfaceSituation observed) {
    double holdS = trigger.expectedHoldS(observed);
    checkState(
        holdS >= 0 && Double.isFinite(holdS),
        "the trigger of surface '%s' expects phases to hold for %s s",
        aperture.name,
        holdS);
    return holdS == 0
        ? observed
        : withHold(observed, Math.min(holdS, trigger.shortestHoldS(observed)), holdS);
  }

  private Decision carryOut(
      Supplier<PhasePlan> solve, SurfaceSituation situation, long nowNs, long preparingNs) {
    long beganNs = System.nanoTime() - preparingNs;
    PhasePlan plan = solve.get();
    int changed = aperture.phases.command(plan, nowNs + control.latency().toNanos());
    long trainingUntilNs =
        aperture.overhead.train(nowNs, situation.users().isEmpty() ? 0 : knowledge.trainingNs());
    atLastUpdate = situation;
    lastPlan = plan;
    lastUpdateNs = nowNs;
    return new Decision(
        nowNs, aperture, situation, plan, changed, trainingUntilNs, System.nanoTime() - beganNs);
  }

  private SurfaceSituation observe(long nowNs) {
    SurfaceSituation now = reports.observe(association.attach(nowNs), nowNs, lastPlan.isIdle());
    lastReports = now.users();
    return withHold(now, 0, 0);
  }

  private SurfaceSituation withHold(SurfaceSituation situation, double shortestS, double holdS) {
    double dueS = situation.timeS() + Times.seconds(control.latency().toNanos());
    return situation.inForce(
        dueS + Times.seconds(control.deadTime().toNanos()),
        dueS + inPeriodsS(shortestS > 0 ? shortestS : 0),
        dueS + inPeriodsS(holdS));
  }

  /** Phases last a whole number of periods, since only then is the trigger asked. */
  private double inPeriodsS(double holdS) {
    double periodS = Times.seconds(control.period().toNanos());
    double atLeastS = Math.max(holdS, Times.seconds(control.minInterval().toNanos()));
    return Math.max(1, Math.ceil(atLeastS / periodS - 1e-6)) * periodS;
  }
}
