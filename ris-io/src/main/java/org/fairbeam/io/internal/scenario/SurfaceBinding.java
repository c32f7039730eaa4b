package org.fairbeam.io.internal.scenario;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.internal.key.ControlKeys;
import org.fairbeam.scenario.internal.key.SurfaceKeys;
import org.fairbeam.solver.PhaseAmplitude;
import org.jspecify.annotations.Nullable;

/** Reads the items of {@code surfaces}. */
final class SurfaceBinding {

  /** Stands in for a centre with a mistake, far from the point that stands in for nodes. */
  private static final Vector3 STAND_IN = Positions.STAND_IN.times(-1);

  private final double wavelengthM;
  private final PolicyBinding policies;
  private final SolverBinding solvers;

  SurfaceBinding(double wavelengthM, Plugins plugins) {
    this.wavelengthM = wavelengthM;
    policies = new PolicyBinding(plugins);
    solvers = new SolverBinding(plugins);
  }

  /** Reads a surface; all but the first may be placed relative to the first. */
  Surface read(Value entry, @Nullable Surface first) {
    Surface plain =
        Surface.of(
            NodeBinding.name(entry),
            entry.get(SurfaceKeys.ROWS).integer(),
            entry.get(SurfaceKeys.COLUMNS).integer());
    Surface surface =
        RadioBinding.elements(entry, placed(entry, plain, first))
            .withSpacingM(entry.get(SurfaceKeys.SPACING).number(plain.spacingM(wavelengthM)))
            .withNormal(Positions.vector(entry.get(SurfaceKeys.NORMAL)))
            .withPhaseBits(phaseBits(entry.get(SurfaceKeys.PHASE_BITS)))
            .withReflectionLossDb(entry.get(SurfaceKeys.REFLECTION_LOSS).number())
            .withAmplitude(amplitude(entry.get(SurfaceKeys.AMPLITUDE)));
    if (entry.has(SurfaceKeys.ENABLED)) {
      surface = surface.withEnabled(entry.get(SurfaceKeys.ENABLED).bool());
    }
    if (entry.has(SurfaceKeys.IDLE)) {
      surface = surface.withIdle(entry.choice(SurfaceKeys.IDLE));
    }
    Control control = control(entry.get(SurfaceKeys.CONTROL), surface);
    solvers.checkSize(entry, surface, wavelengthM);
    return surface.withControl(control);
  }

  /** Completes a surface with what depends on the others. */
  Surface among(List<Surface> all, Surface surface) {
    return solvers.withPhasesOf(
        Iterables.filter(all, other -> follows(other, surface, all)), surface);
  }

  /** A circle of {@code with} is refused later, and here only must not hang. */
  private static boolean follows(Surface surface, Surface leader, List<Surface> all) {
    Optional<String> next = surface.control().leader();
    for (int step = 0; step < all.size() && next.isPresent(); step++) {
      String name = next.get();
      if (name.equals(leader.name())) {
        return true;
      }
      next =
          all.stream()
              .filter(s -> s.name().equals(name))
              .findFirst()
              .flatMap(s -> s.control().leader());
    }
    return false;
  }

  private static Surface placed(Value entry, Surface plain, @Nullable Surface first) {
    Positions positions = first == null ? Positions.ABSOLUTE : new Positions(first);
    boolean turns = entry.has(SurfaceKeys.TURNS) && entry.get(SurfaceKeys.TURNS).bool();
    if (!entry.has(SurfaceKeys.MOBILITY)) {
      if (turns) {
        entry.get(SurfaceKeys.TURNS).warn("has no effect without a `mobility`");
      }
      return plain.withPosition(centre(entry.get(SurfaceKeys.POSITION), positions));
    }
    if (entry.has(SurfaceKeys.POSITION)) {
      entry.problem("has position and mobility; keep only one of them");
    }
    Mobility mobility =
        new MobilityBinding(positions).readOne(entry.get(SurfaceKeys.MOBILITY), plain.name());
    return mobility == null
        ? plain.withPosition(STAND_IN)
        : plain.withMobility(mobility).withTurns(turns);
  }

  private static Vector3 centre(Value value, Positions positions) {
    Vector3 centre = value.isPresent() ? positions.read(value) : Positions.vector(value);
    return value.failed() ? STAND_IN : centre;
  }

  private static int phaseBits(Value value) {
    String continuous = value.words().get(0);
    if (!value.isPresent() || value.peek().equalsIgnoreCase(continuous)) {
      value.text(continuous);
      return 0;
    }
    int bits = value.integer(1);
    if (bits == 0) {
      value.problem("is 0; give 1 to 8, or `continuous`");
    }
    return bits;
  }

  private static PhaseAmplitude amplitude(Value value) {
    Value name = value.getOrSelf("name");
    String model = name.choice(name.words(), value.isPresent() ? "phase-dependent" : "ideal", "");
    if (model.equals("ideal")) {
      return PhaseAmplitude.IDEAL;
    }
    double minimum = value.get("minimum").number();
    double offsetRad = Math.toRadians(value.get("offset").number());
    double steepness = value.get("steepness").number();
    return value.attempt(
        () -> PhaseAmplitude.of(minimum, offsetRad, steepness), PhaseAmplitude.IDEAL);
  }

  private Control control(Value value, Surface surface) {
    if (value.has(ControlKeys.WITH)) {
      return NetworkBinding.shared(value);
    }
    Control plain = surface.control();

    Control control =
        plain
            .withPeriod(value.get(ControlKeys.EVERY).duration())
            .withLatency(value.get(ControlKeys.LATENCY).duration())
            .withDeadTime(value.get(ControlKeys.DEAD_TIME).duration())
            .withMinInterval(value.get(ControlKeys.MIN_INTERVAL).duration())
            .withWeights(
                requireNonNullElse(
                    policies.weights(value.get(ControlKeys.WEIGHTS)), plain.weights()))
            .withAim(requireNonNullElse(policies.aim(value.get(ControlKeys.AIM)), plain.aim()))
            .withTrigger(
                requireNonNullElse(
                    policies.trigger(value.get(ControlKeys.TRIGGER)), plain.trigger()))
            .withSolver(
                requireNonNullElse(
                    solvers.read(value.get(ControlKeys.SOLVER), surface), plain.solver()));
    control =
        NetworkBinding.read(value, control)
            .withKnowledge(RadioBinding.knowledge(value.get(ControlKeys.KNOWLEDGE)));
    return value.has(ControlKeys.ADMISSION_FLOOR)
        ? control.withAdmissionFloorDbm(value.get(ControlKeys.ADMISSION_FLOOR).number())
        : control;
  }
}
