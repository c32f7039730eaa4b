package org.fairbeam.simulation.internal.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.scenario.internal.AccessScheme;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Cell;
import org.jspecify.annotations.Nullable;

/** Which cells send to which users, under which configurations, and for how much of the time. */
public final class Traffic {
  static final Traffic NONE = new Traffic(List.of(), null);

  /** In place of a user's number: a listener that keeps time with no frame. */
  static final int OUTSIDER = -1;

  /**
   * A cell while it sends to some users: those of one step of its frame, or without a frame all.
   *
   * @param aperture with {@code turn}, the configuration that they need; both -1 if any will do
   */
  record Sender(Cell cell, int aperture, int turn, List<Integer> users) {}

  /** A cell that schedules no user is silent, and not among them. */
  final List<Sender> senders = new ArrayList<>();

  final @Nullable Frame frame;
  private final List<Receiver> receivers;
  private final Map<Integer, double[]> turnShares = new HashMap<>();

  private Traffic(List<Receiver> receivers, @Nullable Frame frame) {
    this.receivers = receivers;
    this.frame = frame;
    Map<String, Map<Long, Sender>> byCellAndStep = new HashMap<>();

    for (int k = 0; k < receivers.size(); k++) {
      Cell cell = receivers.get(k).cell();
      Service service = receivers.get(k).service();
      if (service.scheduled() && !cell.sources().isEmpty()) {
        Aperture turning = service.turning();
        int aperture = turning == null ? -1 : turning.index;
        Map<Long, Sender> steps =
            byCellAndStep.computeIfAbsent(cell.name(), name -> new HashMap<>());
        Long step = Frame.step(aperture, service.turn());
        Sender sender = steps.get(step);
        if (sender == null) {
          sender = new Sender(cell, aperture, service.turn(), new ArrayList<>());
          steps.put(step, sender);
          senders.add(sender);
        }
        sender.users.add(k);
      }
    }
  }

  /** Returns the traffic in which slots, if there are any, go by the users' shares. */
  static Traffic byShares(AccessScheme access, List<Receiver> receivers) {
    return new Traffic(
        receivers, access.dividesTime() ? frame(receivers, Airtime.EQUAL, k -> 0) : null);
  }

  /** Returns the traffic in which slots give users of these rates one throughput per share. */
  static Traffic byRates(List<Receiver> receivers, IntToDoubleFunction rateBps) {
    return new Traffic(receivers, frame(receivers, Airtime.MAX_MIN, rateBps));
  }

  private static Frame frame(
      List<Receiver> receivers, Airtime airtime, IntToDoubleFunction rateBps) {
    List<Frame.Claim> claims = new ArrayList<>();
    for (int k = 0; k < receivers.size(); k++) {
      Receiver user = receivers.get(k);
      Service service = user.service();
      Aperture aperture = service.turning();
      claims.add(
          new Frame.Claim(
              user.cell().name(),
              aperture == null ? -1 : aperture.index,
              service.turn(),
              service.scheduled() ? user.share() : 0,
              service.duty() * rateBps.applyAsDouble(k),
              aperture == null ? 0 : aperture.overhead.switchShare()));
    }
    return new Frame(claims, airtime);
  }

  /** Returns the part of the time in which a user is sent to. */
  double slot(int user) {
    return frame != null ? frame.slot(user) : receivers.get(user).service().scheduled() ? 1 : 0;
  }

  /** Returns the part of a user's slot in which a sender sends. */
  double overlap(int listener, Sender sender) {
    int user = sender.users.get(0);
    if (frame == null) {
      return 1;
    }
    return listener == OUTSIDER ? frame.stepShare(user) : frame.overlap(listener, user);
  }

  /** Returns the part of its sender's time that a user has. */
  double shareOfSender(int user) {
    return frame == null ? 1 : frame.shareOfStep(user);
  }

  /** Returns each configuration's part of an aperture's time; as planned if it has no user now. */
  double[] turnShares(int aperture, double[] planned) {
    Frame known = frame;
    return known == null
        ? planned
        : turnShares.computeIfAbsent(
            aperture, a -> known.turnShares(a, planned.length).orElse(planned));
  }

  /** Returns whether what one cell's array sends changes what another cell's users get. */
  boolean hasRivalArrays() {
    return senders.stream().anyMatch(sender -> sender.cell.steers())
        && senders.stream().map(sender -> sender.cell.name()).distinct().count() > 1;
  }
}
