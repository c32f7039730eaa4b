package org.fairbeam.simulation.internal.link;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.scenario.internal.AccessScheme;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Cell;
import org.jspecify.annotations.Nullable;

/** From the fields at all users at one instant to each one's SINR, airtime and throughput. */
public final class NetworkState {
  private final LinkEvaluator evaluator;
  private final AccessScheme access;
  private final Band band;
  private final List<Cell> cells;
  private final List<Receiver> receivers;
  private final double[] slots;
  private final Supplier<List<LinkState.Direct>> direct;
  private final List<LinkState> links;
  private @Nullable Frame frame;

  public NetworkState(LinkEvaluator evaluator, List<Cell> cells, List<Receiver> receivers) {
    this.evaluator = evaluator;
    this.cells = cells;
    this.receivers = receivers;
    access = evaluator.world.access;
    band = evaluator.band;
    slots = new double[receivers.size()];
    Arrays.setAll(slots, k -> receivers.get(k).service().scheduled() ? 1 : 0);
    Transmissions lit = send(aperture -> true);
    if (access.dividesTime()) {
      boolean coupled = lit.areCoupled() && evaluator.airtime == Airtime.MAX_MIN;
      for (int round = coupled ? Transmissions.ROUNDS : 1; round > 0; round--) {
        divideFrame(lit);
        lit.sendInTurn(slots);
      }
    }
    direct = Suppliers.memoize(this::withoutSurfaces);
    links = links(lit, Pause.NONE);
  }

  /** Returns what each user gets, dead time and training aside. */
  public List<LinkState> links() {
    return links;
  }

  /** Returns what each user gets during a pause. The slots stay as they were planned. */
  public List<LinkState> during(Pause pause) {
    return pause.equals(Pause.NONE)
        ? links
        : links(send(aperture -> !pause.dark().get(aperture)), pause);
  }

  /** Returns the slots of the users, in the order of the links; empty unless access is TDMA. */
  public Optional<Frame> frame() {
    return Optional.ofNullable(frame);
  }

  /** Users may then be in other cells, and each cell divides its time and precodes afresh. */
  private List<LinkState.Direct> withoutSurfaces() {
    if (!evaluator.world.scenario.hasDirectPath()) {
      return Collections.nCopies(slots.length, LinkState.Direct.NONE);
    }
    List<Receiver> bare = receivers.stream().map(Receiver::withoutSurfaces).toList();
    return new NetworkState(evaluator, cells, bare)
        .links.stream().map(link -> new LinkState.Direct(link.powerW(), link.sinr())).toList();
  }

  private Transmissions send(IntPredicate reflects) {
    Transmissions sent = new Transmissions(receivers, cells, band, reflects);
    if (access.precodes()) {
      sent.sendAtOnce(evaluator.goal);
    } else if (access.dividesTime()) {
      sent.sendInTurn(slots);
    }
    return sent;
  }

  private void divideFrame(Transmissions sent) {
    List<Frame.Claim> claims = new ArrayList<>();
    for (int k = 0; k < slots.length; k++) {
      Receiver user = receivers.get(k);
      Service service = user.service();
      Aperture aperture = service.turn() == Service.ANY_TURN ? null : service.serving();
      claims.add(
          new Frame.Claim(
              user.cell().name(),
              aperture == null ? -1 : aperture.index,
              service.turn(),
              service.scheduled() ? user.share() : 0,
              service.duty() * band.rateBps(sent.signalW[k], sent.interferenceW[k]),
              aperture == null ? 0 : aperture.overhead.switchShare()));
    }
    Frame divided = new Frame(claims, evaluator.airtime);
    Arrays.setAll(slots, divided::slot);
    frame = divided;
  }

  private List<LinkState> links(Transmissions sent, Pause pause) {
    List<LinkState> all = new ArrayList<>(slots.length);
    for (int k = 0; k < slots.length; k++) {
      Receiver user = receivers.get(k);
      boolean trains = pause.trains(user.service().attached());
      double slot = trains || pause.darkens(user.service().serving()) ? 0 : slots[k];
      all.add(
          new LinkState(
              user,
              band,
              sent.signalW[k],
              entry(direct, k),
              sent.interferenceW[k],
              slot,
              !trains && !user.service().interrupted(),
              pause.equals(Pause.NONE) ? null : links.get(k)));
    }
    return all;
  }

  /** Static, so that a link does not keep the whole state once the values are known. */
  private static <T> Supplier<T> entry(Supplier<List<T>> values, int k) {
    return () -> values.get().get(k);
  }
}
