package org.fairbeam.simulation.internal.link;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fairbeam.scenario.Airtime;

/** From the fields at all users at one instant to each one's SINR, airtime and throughput. */
public final class NetworkState {
  /** Slots that change by less than this part of the frame have settled. */
  private static final double SETTLED = 1e-10;

  private final LinkEvaluator evaluator;
  private final Band band;
  private final List<Receiver> receivers;
  private final Supplier<List<LinkState.Direct>> direct;
  private final List<LinkState> links;
  private Traffic traffic;

  public NetworkState(LinkEvaluator evaluator, List<Receiver> receivers) {
    this.evaluator = evaluator;
    this.receivers = receivers;
    band = evaluator.band;
    traffic = Traffic.byShares(evaluator.world.access, receivers);
    Transmissions lit = send(aperture -> true);
    if (evaluator.airtime == Airtime.MAX_MIN) {
      lit = evenOut(lit);
    }
    direct = Suppliers.memoize(this::withoutSurfaces);
    links = links(lit, Pause.NONE);
  }

  /** Slots follow from rates, and rates from how long each beam and each turn lasts. */
  private Transmissions evenOut(Transmissions first) {
    boolean areCoupled =
        traffic.hasRivalArrays() || receivers.stream().anyMatch(user -> user.fields().hearsTurns());
    Transmissions lit = first;
    int[] losses = new int[receivers.size()];
    for (int round = 0; round < Transmissions.ROUNDS; round++) {
      Traffic before = traffic;
      double[] ratesBps = new double[losses.length];
      for (int k = 0; k < losses.length; k++) {
        double rateBps = band.rateBps(lit.signalW[k], lit.interferenceW[k]);
        losses[k] += rateBps == 0 && before.slot(k) > 0 ? 1 : 0;
        // One that again falls below the least SINR once it has a slot would come and go for ever.
        ratesBps[k] = losses[k] < 2 ? rateBps : 0;
      }
      traffic = Traffic.byRates(receivers, k -> ratesBps[k]);
      if (!areCoupled
          || IntStream.range(0, receivers.size())
              .allMatch(k -> Math.abs(traffic.slot(k) - before.slot(k)) < SETTLED)) {
        break;
      }
      lit = send(aperture -> true);
    }
    return lit;
  }

  /** Returns what each user gets, dead time and training aside. */
  public List<LinkState> links() {
    return links;
  }

  /** Returns what each user gets during a pause. The slots stay as they were planned. */
  public List<LinkState> during(Pause pause) {
    return pause.isNone() ? links : links(send(aperture -> !pause.dark().get(aperture)), pause);
  }

  /** Returns the slots of the users, in the order of the links; empty unless access is TDMA. */
  public Optional<Frame> frame() {
    return Optional.ofNullable(traffic.frame);
  }

  public Traffic traffic() {
    return traffic;
  }

  /** Users may then be in other cells, and each cell divides its time and precodes afresh. */
  private List<LinkState.Direct> withoutSurfaces() {
    if (!evaluator.world.environment.hasDirectPath) {
      return Collections.nCopies(receivers.size(), LinkState.Direct.NONE);
    }
    List<Receiver> bare = receivers.stream().map(Receiver::withoutSurfaces).toList();
    return new NetworkState(evaluator, bare)
        .links.stream().map(link -> new LinkState.Direct(link.powerW(), link.sinr())).toList();
  }

  private Transmissions send(IntPredicate reflects) {
    return new Transmissions(evaluator, receivers, traffic, reflects);
  }

  private List<LinkState> links(Transmissions sent, Pause pause) {
    List<LinkState> all = new ArrayList<>(receivers.size());
    for (int k = 0; k < receivers.size(); k++) {
      Receiver user = receivers.get(k);
      boolean trains = pause.trains(user.service().attached());
      double slot = trains || pause.darkens(user.service().serving()) ? 0 : traffic.slot(k);
      all.add(
          new LinkState(
              user,
              band,
              sent.signalW[k],
              new Entry(direct, k),
              sent.interferenceW[k],
              slot,
              !trains && !user.service().interrupted(),
              pause.isNone() ? null : links.get(k)));
    }
    return all;
  }

  /** Not a link to the whole state, which is let go once the values are known. */
  private record Entry(Supplier<List<LinkState.Direct>> values, int k)
      implements Supplier<LinkState.Direct> {
    @Override
    public LinkState.Direct get() {
      return values.get().get(k);
    }
  }
}
