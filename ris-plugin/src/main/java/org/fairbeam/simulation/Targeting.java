package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.channel.internal.Antenna;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.SurfaceChannel;
import org.fairbeam.channel.internal.Wavefront;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.simulation.Target.Row;

/** Turns reports into channel rows, at the points that the aim policy chooses. */
final class Targeting {
  private static final int MAX_ANCHORS = 4096;

  private final World world;
  private final SurfaceState state;
  private final SurfaceChannel channel;
  private final AimPolicy aim;
  private final Wavefront anchorLeg;
  private final ComplexArray noElements;

  /** The transmitters at successive moments of the coming interval; only one if none moves. */
  private final List<Illumination> stages = new ArrayList<>();

  private int stageCount;

  private final List<ComplexArray> rowPool = new ArrayList<>();
  private int rowsUsed;

  Targeting(World world, SurfaceState state) {
    this.world = world;
    this.state = state;
    channel = state.channel;
    aim = state.surface.control().aim().start();
    anchorLeg = new Wavefront(channel);
    noElements = new ComplexArray(channel.panel().elements());
  }

  /** Begins an update. The rows of the last one are overwritten. */
  void begin(Situation situation) {
    rowsUsed = 0;
    List<String> names = new ArrayList<>();
    List<List<Vector3>> paths = new ArrayList<>();
    stageCount = 1;
    for (Report transmitter : situation.transmitters()) {
      List<Vector3> path =
          transmitter.velocity().length() == 0
              ? List.of(transmitter.position())
              : anchors(transmitter, situation);
      names.add(transmitter.name());
      paths.add(path);
      stageCount = Math.max(stageCount, path.size());
    }
    for (int stage = 0; stage < stageCount; stage++) {
      if (stage == stages.size()) {
        stages.add(new Illumination(world.scenario.combining()));
      }
      List<Antenna> antennas = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        Vector3 position = paths.get(i).get(inStep(stage, stageCount, paths.get(i).size()));
        antennas.add(requireNonNull(world.transmitters.get(names.get(i))).antennaAt(position));
      }
      stages.get(stage).set(names, antennas);
    }
  }

  /** Returns a user's rows. Anchors that the surface cannot reach are left out. */
  Target target(Report report, double weight, Situation situation) {
    UserNode user = requireNonNull(world.users.get(report.name()));
    List<Vector3> path = anchors(report, situation);
    List<Vector3> offsets = user.user.anchorOffsets();
    // When both ends move, their beamwidths add up.
    int steps = path.size() + stageCount - 1;
    List<List<Row>> anchors = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      Vector3 position = path.get(inStep(step, steps, path.size()));
      Illumination light = stages.get(inStep(step, steps, stageCount));
      for (int point = 0; point < offsets.size(); point++) {
        Antenna antenna = user.antennaAt(position.plus(offsets.get(point)));
        if (channel.centreGain(antenna) > 0 && light.centreGainW(channel) > 0) {
          Wavefront leg =
              position.equals(report.position())
                  ? user.leg(channel, point, antenna)
                  : anchorLeg.trace(antenna);
          anchors.add(rows(light, leg, antenna, steps == 1));
        }
      }
    }
    return new Target(report, weight, anchors);
  }

  /**
   * The direct field turns once a wavelength, far faster than anchors are spaced, so along a path
   * it counts by its mean effect: as a power of its own.
   */
  private List<Row> rows(Illumination light, Wavefront leg, Antenna antenna, boolean phaseIsKnown) {
    List<Row> rows = new ArrayList<>();
    for (int group = 0; group < light.groups().size(); group++) {
      Wavefront incident = light.on(channel, group);
      if (rowsUsed == rowPool.size()) {
        rowPool.add(new ComplexArray(channel.panel().elements()));
      }
      ComplexArray row = rowPool.get(rowsUsed++);
      channel.row(incident, leg, row);
      Complex direct = world.directField(light.groups().get(group), antenna, null);
      if (phaseIsKnown || direct.power() == 0) {
        rows.add(new Row(row, direct.times(channel.rowPhase(incident, leg).conjugate())));
      } else {
        rows.add(new Row(row, Complex.ZERO));
        rows.add(new Row(noElements, new Complex(Math.sqrt(direct.power()), 0)));
      }
    }
    return rows;
  }

  private List<Vector3> anchors(Report node, Situation situation) {
    List<Vector3> anchors = aim.anchors(node, situation);
    boolean valid = anchors != null && !anchors.isEmpty() && anchors.size() <= MAX_ANCHORS;
    for (int i = 0; valid && i < anchors.size(); i++) {
      valid = anchors.get(i) != null && anchors.get(i).isFinite();
    }
    checkState(
        valid,
        "the aim policy of surface '%s' must give '%s' 1 to %s finite anchors",
        state.surface.name(),
        node.name(),
        MAX_ANCHORS);
    return anchors;
  }

  /**
   * Returns which of {@code count} points is as far along as {@code step} is among {@code steps}.
   */
  private static int inStep(int step, int steps, int count) {
    return steps == 1 ? 0 : (int) Math.round((double) step * (count - 1) / (steps - 1));
  }
}
