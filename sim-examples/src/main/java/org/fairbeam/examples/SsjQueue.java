package org.fairbeam.examples;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.SsjEngine;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/**
 * An SSJ host. Visitors come and go at random, and one packet queue drains at the rate that the
 * surface gives them. Both runs see the same visitors and packets.
 */
public final class SsjQueue {
  private record Packet(String user, double bornS) {}

  private final Simulator simulator = new Simulator();
  private final SplittableRandom random = new SplittableRandom(1);
  private final Queue<Packet> queue = new ArrayDeque<>();
  private final Tally delayMs = new Tally();
  private final boolean reoptimises;
  private final Simulation ris;

  private SsjQueue(boolean reoptimises) {
    this.reoptimises = reoptimises;
    simulator.init();
    ris = Simulation.attach(Plaza.scenario(), SsjEngine.on(simulator));
  }

  public static void main(String[] args) {
    new SsjQueue(false).run();
    new SsjQueue(true).run();
  }

  private void run() {
    after(0, () -> arrive(1));
    after(Plaza.RUN_S, simulator::stop);
    simulator.start();
    Plaza.print(reoptimises, delayMs.numberObs(), delayMs.average());
  }

  private void arrive(int number) {
    String user = "visitor" + number;
    ris.addUser(Plaza.visitor(user, random.nextDouble(), random.nextDouble()));
    usersChanged();
    generate(user);
    after(Plaza.MEAN_STAY_S * random.nextExponential(), () -> leave(user));
    after(Plaza.MEAN_ARRIVAL_GAP_S * random.nextExponential(), () -> arrive(number + 1));
  }

  private void leave(String user) {
    ris.removeUser(user);
    usersChanged();
  }

  private void usersChanged() {
    if (reoptimises) {
      ris.reoptimise();
    }
  }

  private void generate(String user) {
    if (ris.users().contains(user)) {
      queue.add(new Packet(user, simulator.time()));
      if (queue.size() == 1) {
        send(Plaza.PACKET_BITS);
      }
      after(Plaza.MEAN_PACKET_GAP_S * random.nextExponential(), () -> generate(user));
    }
  }

  /** Sends what is left of the first packet. One whose user has gone is lost. */
  private void send(double bits) {
    Packet packet = queue.element();
    if (!ris.users().contains(packet.user())) {
      after(0, this::next);
      return;
    }
    double rateBps = ris.read(packet.user()).rateBps().orElseThrow();
    if (bits > rateBps * Plaza.BURST_S) {
      after(Plaza.BURST_S, () -> send(bits - rateBps * Plaza.BURST_S));
    } else {
      after(bits / rateBps, () -> deliver(packet));
    }
  }

  private void deliver(Packet packet) {
    delayMs.add(1000 * (simulator.time() - packet.bornS()));
    next();
  }

  private void next() {
    queue.remove();
    if (!queue.isEmpty()) {
      send(Plaza.PACKET_BITS);
    }
  }

  private void after(double delayS, Runnable action) {
    new Event(simulator) {
      @Override
      public void actions() {
        action.run();
      }
    }.schedule(delayS);
  }
}
