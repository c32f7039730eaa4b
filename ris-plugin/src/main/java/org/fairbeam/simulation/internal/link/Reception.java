package org.fairbeam.simulation.internal.link;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/**
 * One instant of a run: sums the fields that reach users, under the phases in force. It holds until
 * the world is asked about another time, or changes.
 */
public final class Reception {

  private final LinkEvaluator evaluator;
  private final World world;
  private final long timeNs;
  private final double timeS;
  private final Propagation propagation;
  private final ActiveCells cells;
  private final boolean lags;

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

  /** Returns what every user present gets. */
  public NetworkState ofAll() {
    return new NetworkState(evaluator, receivers(world.present(timeNs), this::cellOf));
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
            ? receivers(List.of(user), only -> cell).get(0)
            : withoutFields(user, Cell.NONE, Service.ABSENT);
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

  private List<Receiver> receivers(List<UserNode> users, Function<UserNode, Cell> cellOf) {
    List<Service> services = new ArrayList<>();
    List<Vector3> positions = new ArrayList<>();
    for (UserNode user : users) {
      services.add(Service.of(world, user, timeNs));
      positions.add(user.position(timeS));
    }
    List<FieldParts> fields = inOwnSlots(survey(), users, positions, services, timeS);
    List<FieldParts> known = lags ? knownFields(users, services) : fields;
    List<Receiver> receivers = new ArrayList<>();
    for (int k = 0; k < users.size(); k++) {
      UserNode user = users.get(k);
      Cell cell = cellOf.apply(user);
      receivers.add(
          new Receiver(
              user.name,
              positions.get(k),
              user.share(timeNs),
              cell,
              world.coverage.directCellOf(user, cells, timeS),
              services.get(k),
              fields.get(k),
              known.get(k),
              sees(cell, positions.get(k))));
    }
    return receivers;
  }

  /** The paths of a while ago, under the phases of now: a network knows what it has set. */
  private List<FieldParts> knownFields(List<UserNode> users, List<Service> services) {
    Hindsight hindsight = evaluator.hindsight;
    double thenS = Times.seconds(hindsight.thenNs(timeNs));
    FieldSurvey then =
        new FieldSurvey(
            world, timeNs, world.environment.truth(thenS), hindsight.cells(cells, timeNs));
    return inOwnSlots(
        then,
        users,
        Lists.transform(users, user -> hindsight.position(user, timeNs)),
        services,
        thenS);
  }

  private List<FieldParts> inOwnSlots(
      FieldSurvey survey,
      List<UserNode> users,
      List<Vector3> positions,
      List<Service> services,
      double atS) {
    List<FieldParts> fields = new ArrayList<>();
    for (int k = 0; k < users.size(); k++) {
      fields.add(survey.add(users.get(k), positions.get(k), atS, services.get(k)));
    }
    survey.reflect(world.apertures);
    return fields;
  }

  private boolean sees(Cell cell, Vector3 position) {
    return cell.sees(position, world.environment.fixedObstacles());
  }

  private FieldSurvey survey() {
    return new FieldSurvey(world, timeNs, propagation, cells);
  }

  /**
   * Returns the fields that a user would get in its own slot, directly and by way of some
   * apertures.
   */
  public FieldSums inOwnSlot(UserNode user, Vector3 position, List<Aperture> apertures) {
    return fields(user, position, Service.of(world, user, timeNs), apertures).lit();
  }

  /**
   * Returns who sends when, as far as that matters at any point. It takes fields only if it must.
   */
  public Traffic traffic() {
    boolean hasTurns = false;
    for (Aperture aperture : world.apertures) {
      hasTurns |= aperture.phases.at(timeNs).takesTurns();
    }
    if (!hasTurns && cells.all().size() < 2) {
      return Traffic.NONE;
    }
    if (hasTurns && evaluator.airtime == Airtime.MAX_MIN) {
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
    FieldParts parts = fields(evaluator.probe, position, Service.PLAIN, world.apertures);
    FieldSums fields = parts.sum(aperture -> true, traffic);
    Cell best =
        cells.all().isEmpty()
            ? Cell.NONE
            : Collections.max(cells.all(), Comparator.comparingDouble(fields::signalW));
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
        () -> new LinkState.Direct(parts.direct().lit().signalW(best), Double.NaN);
    return new LinkState(
        receiver, evaluator.band, fields.signalW(best), direct, interferenceW, 1, true, null);
  }

  /**
   * Returns the fields at a user while each aperture has the configuration of some number, or runs
   * through them all.
   */
  FieldParts fields(
      UserNode user, Vector3 position, FieldSurvey.Turns turns, List<Aperture> apertures) {
    FieldSurvey survey = survey();
    FieldParts fields = survey.add(user, position, timeS, turns);
    survey.reflect(apertures);
    return fields;
  }
}
