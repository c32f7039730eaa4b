package org.fairbeam.simulation.internal.control;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.LongFunction;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.internal.PowerBlind;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.simulation.internal.control.Association.Member;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.link.Reception;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.simulation.internal.world.Environment;
import org.fairbeam.simulation.internal.world.Node;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.TransmitterNode;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/** Turns the true world into what one controller may know: late, noisy reports. */
final class Reports {
  private final World world;
  private final Scenario scenario;
  private final Aperture aperture;
  private final LinkEvaluator evaluator;
  private final ReportErrors errors;
  private final SurfaceNode leader;
  private boolean measuresPowers;
  private LongFunction<Map<String, Double>> meanThroughputsBps = nowNs -> Map.of();

  Reports(LinkEvaluator evaluator, Aperture aperture) {
    this.evaluator = evaluator;
    this.aperture = aperture;
    world = evaluator.world;
    scenario = world.scenario;
    leader = aperture.surfaces.get(0);
    errors = new ReportErrors(scenario);
    Control control = aperture.control;
    measuresPowers =
        control.admissionFloorDbm().isPresent()
            || !(control.weights() instanceof PowerBlind
                && control.aim() instanceof PowerBlind
                && control.trigger() instanceof PowerBlind);
  }

  /** Has the reports tell of powers from now on, even if no policy reads them. */
  void measurePowers() {
    measuresPowers = true;
  }

  /** Returns the situation now; the caller fills in when new phases would be in force. */
  SurfaceSituation observe(List<Member> members, long nowNs, boolean servesNoOne) {
    double nowS = Times.seconds(nowNs);

    Map<String, Double> throughputsBps = throughputsBps(members, nowNs);

    ApertureShape shape = ApertureShape.of(aperture, world.environment.geometry(nowS));
    ImmutableList.Builder<Report> users = ImmutableList.builder();
    ImmutableList.Builder<String> unreachable = ImmutableList.builder();
    Multiset<String> usersByCell = HashMultiset.create();
    Set<String> ownCells = new HashSet<>();
    for (Member member : members) {
      UserNode user = member.user();
      Cell cell = member.cell();
      usersByCell.add(cell.name());
      if (!member.aperture().equals(aperture.name)) {
        continue;
      }
      double reportS = Times.seconds(member.reportNs());
      Vector3 position = world.coverage.carried(aperture, member.position(), reportS, nowS);
      if (member.peakW() == 0) {
        unreachable.add(user.name);
        continue;
      }
      ownCells.add(cell.name());
      Powers powers = measuresPowers ? powers(member, nowNs) : Powers.UNKNOWN;
      Double throughputBps = throughputsBps.get(user.name);
      users.add(
          new NodeReport(
              user.name,
              reportS,
              position,
              errors.velocity(relativeVelocity(user, reportS, nowS), user, member.reportNs()),
              scenario.positionErrorM(),
              scenario.velocityErrorMps(),
              position.distanceTo(shape.centre()),
              user.share(nowNs),
              powers.measuredW,
              powers.expectedW,
              servesNoOne ? 0 : powers.plannedW,
              member.peakW(),
              throughputBps == null ? OptionalDouble.empty() : OptionalDouble.of(throughputBps),
              cell.name()));
    }
    return new SurfaceSituation(
        nowS,
        users.build(),
        transmitters(shape, nowNs),
        unreachable.build(),
        shape,
        world.environment.pose(leader.index(), nowS),
        mindsInterference()
            ? world.cellsAt(nowNs).all().stream()
                .map(Cell::name)
                .filter(usersByCell::contains)
                .toList()
            : List.of(),
        ownCells.stream().mapToInt(usersByCell::count).sum(),
        scenario.wavelengthM(),
        nowS,
        nowS,
        nowS,
        aperture.phases.isSwitching(nowNs));
  }

  private Vector3 relativeVelocity(Node node, double reportS, double nowS) {
    if (leader.surface().mobility().isEmpty()) {
      return node.velocity(reportS);
    }
    Environment environment = world.environment;
    int surface = leader.index();
    Vector3 then =
        node.velocity(reportS)
            .minus(environment.carriedVelocity(surface, node.position(reportS), reportS));
    return Panel.turned(
        then,
        environment.pose(surface, nowS).turnRad() - environment.pose(surface, reportS).turnRad());
  }

  private boolean mindsInterference() {
    return aperture.control.objective() != Objective.POWER
        || aperture.control.sharing() == Sharing.AUTO;
  }

  private record Powers(double measuredW, double expectedW, double plannedW) {
    static final Powers UNKNOWN = new Powers(Double.NaN, Double.NaN, Double.NaN);
  }

  private Powers powers(Member member, long nowNs) {
    UserNode user = member.user();
    Cell cell = member.cell();
    double nowS = Times.seconds(nowNs);
    Propagation truth = world.environment.truth(nowS);
    Propagation geometry = world.environment.geometry(nowS);
    Vector3 position = user.position(nowS);
    double measuredW =
        evaluator.at(nowNs, truth).inOwnSlot(user, position, world.apertures).signalW(cell);
    // Measured and expected power must belong to one instant, or motion looks like shadowing.
    Vector3 measuredAt = errors.position(position, user, member.reportNs());

    boolean alike =
        aperture.measuresChannel() || (truth.equals(geometry) && measuredAt.equals(position));
    Reception expected = evaluator.at(nowNs, alike ? truth : geometry);
    Vector3 expectedAt = alike ? position : measuredAt;
    double expectedW =
        alike ? measuredW : expected.inOwnSlot(user, expectedAt, world.apertures).signalW(cell);
    double plannedW = aperture.phases.at(nowNs).plan().powerW(user.name);
    if (world.apertures.size() > 1) {
      double aloneW = expected.inOwnSlot(user, expectedAt, List.of(aperture)).signalW(cell);
      plannedW *= expectedW < aloneW ? expectedW / aloneW : 1;
    }
    return new Powers(measuredW, expectedW, plannedW);
  }

  boolean tellThroughput() {
    return Weighting.policyOf(aperture.control).usesThroughput();
  }

  void averageThroughputBy(LongFunction<Map<String, Double>> meansBps) {
    meanThroughputsBps = meansBps;
  }

  /** A user that has no mean yet reports what it gets now. */
  private Map<String, Double> throughputsBps(List<Member> members, long nowNs) {
    if (!tellThroughput()) {
      return Map.of();
    }
    Map<String, Double> bps = new HashMap<>(meanThroughputsBps.apply(nowNs));
    if (!members.stream().allMatch(member -> bps.containsKey(member.user().name))) {
      evaluator
          .at(nowNs)
          .ofAll()
          .links()
          .forEach(link -> bps.putIfAbsent(link.user(), link.throughputBps()));
    }
    return bps;
  }

  private ImmutableList<Report> transmitters(ApertureShape shape, long nowNs) {
    double nowS = Times.seconds(nowNs);
    ImmutableList.Builder<Report> reports = ImmutableList.builder();
    for (TransmitterNode node : world.sending(nowNs)) {
      Vector3 position = node.position(nowS);
      reports.add(
          new NodeReport(
              node.name,
              nowS,
              position,
              relativeVelocity(node, nowS, nowS),
              0,
              0,
              position.distanceTo(shape.centre()),
              1,
              0,
              0,
              0,
              0,
              OptionalDouble.empty(),
              node.cell));
    }
    return reports.build();
  }
}
