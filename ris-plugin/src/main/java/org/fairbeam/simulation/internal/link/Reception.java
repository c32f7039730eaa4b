package org.fairbeam.simulation.internal.link;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.simulation.internal.world.Configuration;
import org.fairbeam.simulation.internal.world.ScheduledPhases;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;
import org.jspecify.annotations.Nullable;

/**
 * One instant of a run: sums the fields that reach users, under the phases in force. It holds until
 * the world is asked about another time, or changes.
 */
public final class Reception {
  private static final double[] ALL_THE_TIME = {1};

  private final LinkEvaluator evaluator;
  private final World world;
  private final long timeNs;
  private final double timeS;
  private final Propagation propagation;
  private final ActiveCells cells;
  private final boolean lags;
  private @Nullable Reception known;

  Reception(
      LinkEvaluator evaluator,
      long timeNs,
      Propagation propagation,
      ActiveCells cells,
      boolean hasCsiAge) {
    this.evaluator = evaluator;
    this.timeNs = timeNs;
    this.propagation = propagation;
    this.cells = cells;
    world = evaluator.world;
    timeS = Times.seconds(timeNs);
    lags = hasCsiAge && evaluator.hindsight.concerns(cells, timeNs);
  }

  /** The paths of a while ago, under the phases of now: a network knows what it has set. */
  private Reception(Reception now) {
    evaluator = now.evaluator;
    world = now.world;
    timeNs = now.timeNs;
    timeS = Times.seconds(evaluator.hindsight.thenNs(timeNs));
    cells = evaluator.hindsight.cells(now.cells, timeNs);
    propagation = world.environment.truth(timeS);
    lags = false;
  }

  /** Returns what every user present gets. */
  public NetworkState ofAll() {
    List<Receiver> receivers = new ArrayList<>();
    for (UserNode user : world.present(timeNs)) {
      receivers.add(receiver(user, cellOf(user)));
    }
    return new NetworkState(evaluator, receivers);
  }

  /** Returns what one user gets, dead time included; nothing while it is absent. */
  public LinkState of(UserNode user) {
    boolean dependsOnOthers = world.access.schedulesUsers() || cells.all().size() > 1;
    return dependsOnOthers && user.track.isPresent(timeS)
        ? paused(ofAll(), user)
        : alone(user, cellOf(user));
  }

  LinkState alone(UserNode user, Cell cell) {
    Receiver receiver =
        user.track.isPresent(timeS)
            ? receiver(user, cell)
            : withoutFields(user, Cell.silent(""), Service.ABSENT);
    return paused(new NetworkState(evaluator, List.of(receiver)), user);
  }

  private Receiver withoutFields(UserNode user, Cell cell, Service service) {
    return new Receiver(
        user.name, user.position(timeS), user.share(timeNs), cell, service, FieldParts.NONE);
  }

  /** The powers are those of this instant; the airtime is a mean, as in a sample. */
  private LinkState paused(NetworkState state, UserNode user) {
    int k = Iterables.indexOf(state.links(), link -> link.user().equals(user.name));
    return state.during(Pause.at(world, timeNs)).get(k);
  }

  Cell cellOf(UserNode user) {
    return world.coverage.cellOf(user, cells, timeS);
  }

  private Receiver receiver(UserNode user, Cell cell) {
    Vector3 position = user.position(timeS);
    Service service = Service.of(world, user, timeNs);
    FieldParts fields = fields(user, position, service::turnOf);
    return new Receiver(
        user.name,
        position,
        user.share(timeNs),
        cell,
        world.coverage.directCellOf(user, cells, timeS),
        service,
        fields,
        lags ? knownFields(user, service) : fields,
        sees(cell, position));
  }

  private FieldParts knownFields(UserNode user, Service service) {
    known = known == null ? new Reception(this) : known;
    return known.fields(user, evaluator.hindsight.position(user, timeNs), service::turnOf);
  }

  private boolean sees(Cell cell, Vector3 position) {
    return cell.sees(position, world.environment.fixedObstacles());
  }

  /** Returns the fields that a user would get at some position, in its own slot. */
  public FieldParts inOwnSlot(UserNode user, Vector3 position) {
    return fields(user, position, Service.of(world, user, timeNs)::turnOf);
  }

  /** Returns who sends when. That takes the users' fields only where it can depend on them. */
  public Traffic traffic() {
    if (evaluator.airtime == Airtime.MAX_MIN
        && world.apertures.stream().anyMatch(aperture -> aperture.phases.at(timeNs).takesTurns())) {
      return evaluator.at(timeNs).ofAll().traffic();
    }
    return Traffic.byShares(
        world.access,
        world.present(timeNs).stream()
            .map(user -> withoutFields(user, cellOf(user), Service.of(world, user, timeNs)))
            .toList());
  }

  /** Returns what a 0 dBi antenna gets from the strongest cell, and from the others that send. */
  public LinkState at(Vector3 position, Traffic traffic) {
    checkArgument(position.isFinite(), "a position must be finite, not %s", position);
    FieldParts parts = fields(evaluator.probe, position, Service.PLAIN::turnOf);
    FieldSums fields = parts.sum(aperture -> true, traffic);
    Cell best =
        cells.all().stream()
            .max(Comparator.comparingDouble(fields::signalW))
            .orElse(Cell.silent(""));
    double interferenceW = 0;
    for (Traffic.Sender other : traffic.senders) {
      if (!other.cell().name().equals(best.name())) {
        interferenceW +=
            traffic.overlap(Traffic.OUTSIDER, other)
                * fields.during(other).interferenceW(other.cell());
      }
    }
    Receiver receiver =
        new Receiver(
            evaluator.probe.name,
            position,
            1,
            best,
            best,
            Service.PLAIN,
            parts,
            parts,
            sees(best, position));
    Supplier<LinkState.Direct> direct =
        () -> new LinkState.Direct(parts.sum(aperture -> false).signalW(best), Double.NaN);
    return new LinkState(
        receiver, evaluator.band, fields.signalW(best), direct, interferenceW, 1, true, null);
  }

  /**
   * Returns the fields at a user while each aperture has the configuration of some number, or runs
   * through them all.
   */
  FieldParts fields(UserNode user, Vector3 position, ToIntFunction<Aperture> turns) {
    List<List<Configuration>> heard = new ArrayList<>();
    double[][] shares = new double[world.apertures.size()][];
    for (Aperture aperture : world.apertures) {
      ScheduledPhases phases = aperture.phases.at(timeNs);
      List<Configuration> all = phases.configurations();
      int turn = phases.takesTurns() ? turns.applyAsInt(aperture) : 0;
      heard.add(turn == Service.ANY_TURN ? all : all.subList(turn, turn + 1));
      shares[aperture.index] =
          turn == Service.ANY_TURN ? phases.plan().turnShares(all.size()) : ALL_THE_TIME;
    }
    int points = user.user.anchorOffsets().size();
    FieldParts fields = new FieldParts(points, cells.sources(), shares);
    for (int point = 0; point < points; point++) {
      Endpoint to = user.point(point, position, timeS);
      int source = 0;
      for (Cell cell : cells.all()) {
        for (Endpoint from : cell.sources()) {
          fields.setDirect(point, source, propagation.direct(from, to));
          for (Aperture aperture : world.apertures) {
            List<Configuration> own = heard.get(aperture.index);
            for (int i = 0; i < own.size(); i++) {
              fields.setReflected(
                  point,
                  source,
                  aperture.index,
                  i,
                  aperture.field(propagation, from, own.get(i), to));
            }
          }
          source++;
        }
      }
    }
    return fields;
  }
}
