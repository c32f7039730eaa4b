package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.internal.MemoryEstimate;
import org.fairbeam.scenario.internal.PresenceCounter;
import org.fairbeam.simulation.internal.ObservingPolicy;
import org.fairbeam.simulation.internal.control.Association;
import org.fairbeam.simulation.internal.control.Controller;
import org.fairbeam.simulation.internal.control.Decision;
import org.fairbeam.simulation.internal.control.JointProblem;
import org.fairbeam.simulation.internal.link.Band;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.link.LinkState;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.World;

/**
 * A scenario solved once, at time 0 and without latency or dead time.
 *
 * <pre>{@code
 * Snapshot solved = Snapshot.solve(scenario);
 * double gapDb = solved.upperBoundDbm() - solved.objectiveDbm();
 * }</pre>
 *
 * <p>A snapshot belongs to one thread.
 */
public final class Snapshot {
  private final World world;
  private final LinkEvaluator evaluator;
  private final ImmutableList<Update> updates;
  private final Sample sample;
  private final ImmutableList<Warning> warnings;

  /** For each user served, the weight on its power. */
  private final Map<String, Double> weights = new LinkedHashMap<>();

  private Snapshot(Scenario scenario) {
    world =
        new World(
            scenario,
            0,
            new MemoryEstimate(
                scenario, new PresenceCounter(0, 0), Runtime.getRuntime().maxMemory()));
    evaluator = new LinkEvaluator(world);
    Diagnostics diagnostics = new Diagnostics(evaluator);
    List<Decision> decisions =
        Controller.all(evaluator, new Association(world)).stream()
            .map(controller -> decide(controller, scenario.seed()))
            .toList();
    for (Decision decision : decisions) {
      diagnostics.inspect(decision);
      decision
          .plan()
          .served()
          .keySet()
          .forEach(user -> weights.put(user, decision.plan().weight(user)));
    }
    updates =
        decisions.stream().map(decision -> new Update(decision, 0)).collect(toImmutableList());
    sample = new Sample(0, 0, evaluator.at(0).ofAll());
    diagnostics.inspect(sample);
    List<Warning> found = new ArrayList<>();
    diagnostics.drainTo(found::add);
    warnings =
        found.stream()
            .filter(w -> w.kind() != Warning.Kind.COARSE_SAMPLING)
            .collect(toImmutableList());
  }

  private static Decision decide(Controller controller, long seed) {
    Controller.DueUpdate update = controller.force(0);
    if (controller.weightPolicy() instanceof ObservingPolicy policy) {
      policy.observe(Observation.before(update, seed, Map.of()));
      policy.finish();
    }
    return update.prepare().get();
  }

  public static Snapshot solve(Scenario scenario) {
    return new Snapshot(
        scenario.toBuilder().changeSurfaces(s -> s.withControl(prompt(s.control()))).build());
  }

  /** The dead time of a frame's switches stays, since it is no passing effect. */
  private static Control prompt(Control control) {
    return control
        .withLatency(Duration.ZERO)
        .withDeadTime(control.sharing() == Sharing.SPLIT ? Duration.ZERO : control.deadTime());
  }

  /** Returns what each user receives. */
  public Sample sample() {
    return sample;
  }

  /** Returns one update for each controller that has an enabled surface. */
  public ImmutableList<Update> updates() {
    return updates;
  }

  public ImmutableList<Warning> warnings() {
    return warnings;
  }

  /**
   * Returns a copy of a surface's phases, row after row, in [0, 2 pi): those of its first
   * configuration.
   */
  public double[] phasesRad(String surface) {
    return configurationsRad(surface).get(0);
  }

  /**
   * Returns the phases of each configuration that a surface runs through in a frame.
   *
   * @since 0.2.0
   */
  public ImmutableList<double[]> configurationsRad(String surface) {
    SurfaceNode node = world.surface(surface);
    return node.surface().isEnabled()
        ? world.aperture(surface).phases.at(0).phasesRad(node)
        : ImmutableList.of(new double[node.elements()]);
  }

  /** Returns what a 0 dBi antenna at any point receives, without fading, shadowing or multipath. */
  public double powerAtW(Vector3 position) {
    return readAt(position).powerW();
  }

  /**
   * Returns all that such an antenna receives; see {@link Simulation#readAt}.
   *
   * @since 0.2.0
   */
  public Reading readAt(Vector3 position) {
    return new Reading(evaluator.geometryAt(0).at(position, sample.state().traffic()));
  }

  /**
   * Returns the least weighted power among the users served, where they really are. Multipath
   * counts; fading and shadowing count only if a controller measures the channel. Under distance
   * weights that is {@code min_k P_k / share_k}. NaN if no one is served.
   */
  public double objectiveDbm() {
    return Decibels.toDbm(
        served().mapToDouble(link -> weight(link) * link.powerW()).min().orElse(Double.NaN));
  }

  /**
   * Returns the least weighted SINR among the users served, likewise: what {@code objective: sinr}
   * maximises.
   *
   * @since 0.2.0
   */
  public double objectiveDb() {
    return Decibels.toDb(
        served().mapToDouble(link -> weight(link) * link.sinr()).min().orElse(Double.NaN));
  }

  /**
   * Returns the sum of {@code share log2(1 + SINR)} over the users served, likewise: what {@code
   * objective: sum-rate} maximises.
   *
   * @since 0.2.0
   */
  public double objectiveBpsPerHz() {
    return served().mapToDouble(link -> Band.capacity(link.sinr()) / weight(link)).sum();
  }

  /** The objective and its bound are of one channel, which holds all that a controller can use. */
  private Propagation judged() {
    boolean isMeasured = world.apertures.stream().anyMatch(Aperture::measuresChannel);
    return isMeasured ? world.environment.truth(0) : world.environment.scattered(0);
  }

  private Stream<LinkState> served() {
    return evaluator.at(0, judged()).ofAll().links().stream()
        .filter(link -> weights.containsKey(link.user()));
  }

  private double weight(LinkState link) {
    return requireNonNull(weights.get(link.user()));
  }

  /**
   * Computes a value of {@link #objectiveDbm} that no phases can exceed, even if all surfaces were
   * optimised together. It takes about as long as a solve. NaN if no one is served.
   */
  public double upperBoundDbm() {
    if (weights.isEmpty()) {
      return Double.NaN;
    }
    // Users who take turns do not compete, so each is bounded by what it could get alone.
    boolean compete =
        world.apertures.stream().noneMatch(aperture -> aperture.phases.at(0).takesTurns());
    Stream<Map<String, Double>> rivals =
        compete
            ? Stream.of(weights)
            : weights.entrySet().stream().map(e -> Map.of(e.getKey(), e.getValue()));
    return Decibels.toDbm(
        rivals
            .mapToDouble(users -> JointProblem.of(world, judged(), users, 0).upperBound())
            .min()
            .orElseThrow());
  }

  /**
   * Returns a surface's beam pattern at the median distance of its users, or at 30 m without any.
   */
  public BeamPattern pattern(String surface) {
    Vector3 centre = world.panel(world.surface(surface), 0).centre();
    double[] rangesM =
        world.aperture(surface).phases.at(0).plan().served().keySet().stream()
            .mapToDouble(name -> world.user(name).position(0).distanceTo(centre))
            .sorted()
            .toArray();
    return pattern(surface, rangesM.length == 0 ? 30 : rangesM[rangesM.length / 2]);
  }

  /** Returns a surface's beam pattern at a distance from its centre. */
  public BeamPattern pattern(String surface, double rangeM) {
    checkArgument(
        rangeM > 0 && Double.isFinite(rangeM), "the range must be positive, not %s m", rangeM);
    return new BeamPattern(world, world.surface(surface), rangeM);
  }
}
