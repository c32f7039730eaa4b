package org.fairbeam.simulation.internal.control;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.fairbeam.channel.Fading;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.channel.internal.Seeds;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.Report;
import org.fairbeam.simulation.internal.control.BeamSolver.Beams;
import org.fairbeam.simulation.internal.link.FieldParts;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.link.LinkState;
import org.fairbeam.simulation.internal.link.NetworkState;
import org.fairbeam.simulation.internal.link.Receiver;
import org.fairbeam.simulation.internal.link.Service;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.simulation.internal.world.Configuration;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.TransmitterNode;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/**
 * Plays the coming interval through, to tell what an aperture's users would get from a grouping.
 * The moment of the update would mislead: nulls, and beams in phase with a direct field, are gone
 * within a wavelength.
 *
 * <p>It looks at instants spread over the interval, with all nodes carried on at their reported
 * velocities. What the controller cannot know, it draws afresh for each look: the errors of the
 * reports, and the random part of a channel that it does not measure. One that it measures holds
 * only while a user stays within a fade; beyond that, the shadowing alone is kept. Slots, silent
 * cells and arrays' beams are the link evaluator's own. Other apertures are left out, and cells
 * without a user here send all the time, evenly from all antennas.
 */
final class Rehearsal {
  private static final int MOST_LOOKS = 32;
  private static final int FEWEST_LOOKS = 8;

  /** A crowd gets fewer looks, to stay within this many for all users together. */
  private static final int ALL_LOOKS = 1024;

  /** What the result keeps if nearly all users are without a rate. */
  private static final double ALL_STARVED = 1e-200;

  /** The rehearsal knows one aperture, and each user hears one configuration of it. */
  private static final double[][] ONE_PATH = {{1}};

  private record Look(int number, double timeS, ActiveCells cells) {}

  private final LinkEvaluator evaluator;
  private final World world;
  private final Aperture aperture;
  private final Aperture standIn;
  private final SurfaceSituation situation;
  private final Propagation channel;
  private final boolean isMeasured;
  private final boolean moves;

  /** How far a user goes before a measurement tells nothing of its fading and multipath. */
  private final double coherenceM;

  private final List<Look> looks = new ArrayList<>();
  private final Endpoint probe = new Endpoint();

  /** The users' cells, with their sources numbered anew. One more source stands for all others. */
  private final Map<String, Cell> ownCells = new LinkedHashMap<>();

  private final Cell otherCells;

  /** By user and look. Rival groupings have many groups in common. */
  private final IdentityHashMap<Beams, FieldParts[][]> fields = new IdentityHashMap<>();

  Rehearsal(
      LinkEvaluator evaluator,
      Aperture aperture,
      List<Target> targets,
      SurfaceSituation situation) {
    this.evaluator = evaluator;
    this.aperture = aperture;
    this.situation = situation;
    world = evaluator.world;
    // Dead time is also lost to the users that share the frame but not this aperture.
    double crowding = Math.max(1, (double) situation.usersOfItsCells() / targets.size());
    standIn =
        aperture.alone(Duration.ofNanos((long) (crowding * aperture.control.deadTime().toNanos())));
    channel = world.environment.truth(situation.timeS());
    isMeasured = aperture.measuresChannel();
    coherenceM =
        Math.min(
            world.environment.scatters()
                ? world.scenario.wavelengthM() / 2
                : Double.POSITIVE_INFINITY,
            world
                .scenario
                .fading()
                .map(Fading::correlationDistanceM)
                .orElse(Double.POSITIVE_INFINITY));
    moves =
        Stream.concat(situation.users().stream(), situation.transmitters().stream())
            .anyMatch(node -> node.velocity().length() > 0);
    boolean varies =
        moves
            || (!isMeasured
                && (world.environment.isRandom() || world.scenario.positionErrorM() > 0));
    planLooks(
        varies ? Math.max(FEWEST_LOOKS, Math.min(MOST_LOOKS, ALL_LOOKS / targets.size())) : 1);
    int first = 0;
    for (String name : targets.stream().map(Target::cell).distinct().toList()) {
      Cell cell = looks.get(0).cells.named(name);
      ownCells.put(name, new Cell(name, first, cell.sources(), cell.steers(), cell.beams()));
      first += cell.sources().size();
    }
    otherCells = new Cell(" ", first, List.of(probe), false, List.of());
  }

  /**
   * Each look has its own part of the interval, and an uneven place in it that no fade can match.
   */
  private void planLooks(int count) {
    List<Report> transmitters = situation.transmitters();
    List<TransmitterNode> nodes =
        transmitters.stream().map(node -> world.transmitter(node.name())).toList();
    boolean stay = transmitters.stream().allMatch(node -> node.velocity().length() == 0);
    for (int i = 0; i < count; i++) {
      double part = (i + (0.5 + i * i * Times.GOLDEN) % 1) / count;
      double timeS = situation.inForceFromS() + part * holdS();
      List<Vector3> positions = transmitters.stream().map(node -> node.positionAt(timeS)).toList();
      ActiveCells cells =
          stay && i > 0
              ? looks.get(0).cells
              : new ActiveCells(world.scenario).set(nodes, positions, situation.timeS());
      looks.add(new Look(i, timeS, cells));
    }
  }

  private double holdS() {
    return situation.inForceUntilS() - situation.inForceFromS();
  }

  /** Returns the part of the frame that each switch costs. */
  double deadShare() {
    return standIn.overhead.switchShare();
  }

  /**
   * Returns the least mean throughput per share. Users without a rate would make it 0 however the
   * others fare, so each divides it by far more than the others can gain instead.
   */
  double leastThroughput(List<Beams> configurations) {
    int users = configurations.stream().mapToInt(beams -> beams.targets().size()).sum();
    double[] meansBps = new double[users];
    for (Look look : looks) {
      List<LinkState> links = new NetworkState(evaluator, receivers(configurations, look)).links();
      for (int k = 0; k < users; k++) {
        meansBps[k] +=
            links.get(k).throughputBps() / links.get(k).receiver().share() / looks.size();
      }
    }
    DoubleSummaryStatistics served =
        Arrays.stream(meansBps).filter(bps -> bps > 0).summaryStatistics();
    double starved = 1 - (double) served.getCount() / users;
    return starved == 1 ? 0 : served.getMin() * Math.pow(ALL_STARVED, starved);
  }

  private List<Receiver> receivers(List<Beams> configurations, Look look) {
    boolean takesTurns = configurations.size() > 1;
    // A lone configuration goes dark at each update, which turns hide in their own switches.
    double deadS = Times.seconds(aperture.control.deadTime().toNanos());
    double duty = moves && !takesTurns && deadS > 0 ? holdS() / (holdS() + deadS) : 1;
    List<Receiver> receivers = new ArrayList<>();
    for (int turn = 0; turn < configurations.size(); turn++) {
      Beams beams = configurations.get(turn);
      FieldParts[][] heard = fields.computeIfAbsent(beams, this::fields);
      Service service = new Service(standIn, standIn, takesTurns ? turn : -1, 1, true, false, duty);
      for (int k = 0; k < heard.length; k++) {
        Report user = beams.targets().get(k).user();
        Cell cell = requireNonNull(ownCells.get(NodeReport.cellOf(user)));
        receivers.add(
            new Receiver(
                user.name(), user.position(), user.share(), cell, service, heard[k][look.number]));
      }
    }
    // Without a user, the other cells would be silent.
    receivers.add(new Receiver("", Vector3.ZERO, 1, otherCells, Service.PLAIN, noFields(1)));
    return receivers;
  }

  private FieldParts noFields(int points) {
    return new FieldParts(points, otherCells.first() + 1, ONE_PATH);
  }

  private FieldParts[][] fields(Beams beams) {
    Configuration phases = aperture.hardware.set(beams.solution());
    FieldParts[][] heard = new FieldParts[beams.targets().size()][looks.size()];
    for (Look look : looks) {
      // An end keeps the random fields that were first drawn for it.
      Endpoint end = world.environment.isRandom() ? new Endpoint() : probe;
      for (int k = 0; k < heard.length; k++) {
        heard[k][look.number] = fields(beams.targets().get(k).user(), phases, look, end);
      }
    }
    return heard;
  }

  private FieldParts fields(Report report, Configuration phases, Look look, Endpoint end) {
    UserNode user = world.user(report.name());
    double nowS = situation.timeS();
    Vector3 way = report.velocity().times(look.timeS - nowS);
    Vector3 position = isMeasured ? user.position(nowS).plus(way) : guess(report, look);
    String stream = "look " + look.number;
    List<Vector3> offsets = user.offsets;
    FieldParts parts = noFields(offsets.size());
    for (int point = 0; point < offsets.size(); point++) {
      PlacedAntenna own = user.antennaAt(position.plus(offsets.get(point)), nowS);
      // A user's own shadowing goes by its name, and needs an end of its own to be kept in.
      PlacedAntenna drawn =
          new PlacedAntenna(
              isMeasured ? user.name : stream,
              stream,
              own.position(),
              own.amplitude(),
              own.pointing());
      Endpoint to =
          isMeasured && way.length() < coherenceM
              ? user.point(point, position, nowS)
              : (isMeasured ? new Endpoint(end) : end).set(drawn);
      double othersW = 0;
      for (String name : situation.interferers()) {
        Cell cell = look.cells.named(name);
        Cell ownCell = ownCells.get(name);
        for (int m = 0; m < cell.sources().size(); m++) {
          Endpoint from = cell.sources().get(m);
          Complex field = channel.direct(from, to).plus(aperture.field(channel, from, phases, to));
          if (ownCell == null) {
            othersW += field.power() / (cell.steers() ? cell.sources().size() : 1);
          } else {
            parts.addReflected(point, ownCell.first() + m, field);
          }
        }
      }
      parts.addReflected(point, otherCells.first(), new Complex(Math.sqrt(othersW), 0));
    }
    return parts;
  }

  /** Returns where a user may be by its report. All groupings meet the same errors. */
  private Vector3 guess(Report user, Look look) {
    double sigmaM =
        Math.hypot(user.positionErrorM(), user.velocityErrorMps() * (look.timeS - user.timeS()));
    SplittableRandom random = new SplittableRandom(Seeds.seed(look.number, user.name()));
    return user.positionAt(look.timeS)
        .plus(new Vector3(random.nextGaussian(), random.nextGaussian(), 0).times(sigmaM));
  }
}
