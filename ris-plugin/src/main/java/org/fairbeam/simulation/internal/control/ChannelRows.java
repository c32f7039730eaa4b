package org.fairbeam.simulation.internal.control;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.policy.internal.TimedAnchors;
import org.fairbeam.policy.internal.TimedAnchors.Stay;
import org.fairbeam.scenario.internal.MemoryEstimate;
import org.fairbeam.simulation.internal.control.Target.Anchor;
import org.fairbeam.simulation.internal.control.Target.Row;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.TransmitterNode;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/** Turns reports into channel rows, at the points that the aim policy chooses. */
final class ChannelRows {
  private static final int MAX_ANCHORS = 4096;
  private static final int MAX_MEETINGS = 256;

  /** A place of the user, with the transmitters as they are when it is there. */
  private record Meeting(Vector3 position, ActiveCells cells) {}

  private final World world;
  private final Aperture aperture;
  private final AimPolicy aim;
  private final ChannelKnowledge knowledge;
  private final RowBuilder builder;
  private final Endpoint anchor = new Endpoint();

  /** The transmitters at successive moments of the coming interval; only one if none moves. */
  private final List<ActiveCells> stages = new ArrayList<>();

  private List<Stay> stageTimes = List.of();

  ChannelRows(World world, Aperture aperture, AimPolicy aim, ChannelKnowledge knowledge) {
    this.world = world;
    this.aperture = aperture;
    this.aim = aim;
    this.knowledge = knowledge;
    int elements = aperture.hardware.elements();
    boolean recomputes = MemoryEstimate.recomputesRows(aperture.control);
    builder = new RowBuilder(elements, () -> !recomputes || world.cache.keepsRow(elements));
  }

  /** Begins an update. The rows of the last one are overwritten. */
  void begin(Situation situation) {
    builder.reset();
    List<TransmitterNode> nodes = new ArrayList<>();
    List<List<Stay>> paths = new ArrayList<>();
    stageTimes = TimedAnchors.stays(List.of(Vector3.ZERO));
    for (Report transmitter : situation.transmitters()) {
      List<Stay> path =
          TimedAnchors.stays(
              transmitter.velocity().length() == 0
                  ? List.of(transmitter.position())
                  : anchors(transmitter, situation));
      nodes.add(world.transmitter(transmitter.name()));
      paths.add(path);
      stageTimes = path.size() > stageTimes.size() ? path : stageTimes;
    }
    for (int stage = 0; stage < stageTimes.size(); stage++) {
      if (stage == stages.size()) {
        stages.add(new ActiveCells(world.scenario));
      }
      List<Vector3> positions = new ArrayList<>();
      for (List<Stay> path : paths) {
        positions.add(during(stageTimes.get(stage), path));
      }
      stages.get(stage).set(nodes, positions, situation.timeS());
    }
  }

  /** Returns the point of a path in the middle of a stage. */
  private static Vector3 during(Stay stage, List<Stay> path) {
    double middle = (stage.from() + stage.until()) / 2;
    for (Stay stay : path) {
      if (stay.until() >= middle) {
        return stay.point();
      }
    }
    return path.get(path.size() - 1).point();
  }

  /** Returns a user's rows. Anchors that the aperture cannot reach are left out. */
  Target target(Report report, double weight, SurfaceSituation situation) {
    UserNode user = world.user(report.name());
    double timeS = situation.timeS();

    List<Vector3> offsets = user.offsets;
    Vector3 here = aperture.measuresChannel() ? user.position(timeS) : report.position();
    List<Meeting> meetings =
        meetings(
            TimedAnchors.stays(
                aperture.measuresChannel() ? List.of(here) : anchors(report, situation)));
    boolean alongPath = meetings.size() > 1;
    List<Anchor> anchors = new ArrayList<>();
    for (Meeting meeting : meetings) {
      Vector3 position = meeting.position();
      Cell own = meeting.cells().named(NodeReport.cellOf(report));
      Propagation channel = knowledge.at(timeS, user.name, own);
      for (int point = 0; point < offsets.size(); point++) {
        PlacedAntenna antenna = user.antennaAt(position.plus(offsets.get(point)), timeS);
        if (!reaches(own, antenna, timeS)) {
          continue;
        }
        Endpoint to =
            position.equals(here) ? user.point(point, position, timeS) : anchor.set(antenna);
        List<Row> interference = new ArrayList<>();
        for (String other : situation.interferers()) {
          if (!other.equals(own.name())) {
            interference.addAll(
                interference(
                    channel, meeting.cells().named(other), situation.shape(), to, alongPath));
          }
        }
        anchors.add(
            new Anchor(signal(channel, own, situation.shape(), to, alongPath), interference));
      }
    }
    return new Target(report, weight, anchors);
  }

  private boolean reaches(Cell cell, PlacedAntenna antenna, double timeS) {
    Propagation geometry = world.environment.geometry(timeS);
    for (SurfaceNode surface : aperture.surfaces) {
      if (geometry.elementGain(antenna, Hop.FROM_SURFACE, surface.index()) > 0
          && cell.elementGainW(geometry, surface.index(), world.scenario.wavelengthM()) > 0) {
        return true;
      }
    }
    return false;
  }

  private List<Row> signal(
      Propagation channel, Cell cell, ApertureShape shape, Endpoint to, boolean alongPath) {
    if (!world.access.precodes()) {
      return rows(channel, cell, shape, to, alongPath);
    }
    // A precoder needs one row for each antenna, which has no place for a field of unknown phase.
    return cell.sources().stream()
        .map(from -> builder.coherent(channel, from, aperture.surfaces, to, !alongPath))
        .toList();
  }

  /**
   * Another array's beams change with its users, so each of its antennas counts with an equal part.
   */
  private List<Row> interference(
      Propagation channel, Cell cell, ApertureShape shape, Endpoint to, boolean alongPath) {
    List<Row> rows = rows(channel, cell, shape, to, alongPath);
    if (cell.steers()) {
      double factor = 1 / Math.sqrt(cell.sources().size());
      rows.replaceAll(row -> builder.scaled(row, factor));
    }
    return rows;
  }

  private List<Row> rows(
      Propagation channel, Cell cell, ApertureShape shape, Endpoint to, boolean alongPath) {
    List<Row> rows = new ArrayList<>();
    for (Endpoint from : cell.sources()) {
      if (alongPath) {
        builder.addAlongPath(channel, from, shape, to, rows);
      } else {
        rows.add(builder.coherent(channel, from, aperture.surfaces, to, true));
      }
    }
    return rows;
  }

  /** Pairs a user's anchors with the transmitters' stages of the same time. */
  private List<Meeting> meetings(List<Stay> path) {
    List<Meeting> all = new ArrayList<>();
    for (Stay stay : path) {
      for (int stage = 0; stage < stageTimes.size(); stage++) {
        if (stageTimes.size() == 1 || stay.overlaps(stageTimes.get(stage))) {
          all.add(new Meeting(stay.point(), stages.get(stage)));
        }
      }
    }
    int most = Math.max(MAX_MEETINGS, path.size() + stageTimes.size());
    // Steps of the golden ratio thin the pairs out without favouring any one stage.
    return all.size() <= most
        ? all
        : IntStream.range(0, all.size())
            .filter(i -> i * Times.GOLDEN % 1 * all.size() < most)
            .mapToObj(all::get)
            .toList();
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
        aperture.name,
        node.name(),
        MAX_ANCHORS);
    return anchors;
  }
}
