package org.fairbeam.examples.desmoj;

import desmoj.core.dist.ContDistExponential;
import desmoj.core.dist.ContDistUniform;
import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.Queue;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import desmoj.core.statistic.Tally;
import org.fairbeam.desmoj.Experiments;
import org.fairbeam.desmoj.RisModel;
import org.fairbeam.examples.Plaza;
import org.fairbeam.simulation.Simulation;

/**
 * A DESMO-J host. Visitors come and go at random, and one packet queue drains at the rate that the
 * surface gives them. Both runs see the same visitors and packets.
 */
@SuppressWarnings("NullAway.Init") // A DESMO-J model creates its parts in init().
public final class DesmojQueue extends Model {
  private final class Packet extends Entity {
    final String user;
    final double bornS = presentTime().getTimeAsDouble();

    Packet(String user) {
      super(DesmojQueue.this, "Packet", false);
      this.user = user;
    }
  }

  private final boolean reoptimises;
  private Simulation ris;
  private ContDistExponential exponential;
  private ContDistUniform uniform;
  private Queue<Packet> queue;
  private Tally delayMs;

  private DesmojQueue(boolean reoptimises) {
    super(null, "Plaza", true, true);
    this.reoptimises = reoptimises;
  }

  public static void main(String[] args) {
    new DesmojQueue(false).run();
    new DesmojQueue(true).run();
  }

  private void run() {
    Experiment experiment = Experiments.quiet("Plaza");
    connectToExperiment(experiment);
    experiment.stop(new TimeInstant(Plaza.RUN_S));
    Experiments.start(experiment);
    Plaza.print(reoptimises, delayMs.getObservations(), delayMs.getMean());
    experiment.finish();
  }

  @Override
  public String description() {
    return "A packet queue that is served through a reconfigurable intelligent surface.";
  }

  @Override
  public void init() {
    ris = RisModel.within(this, "Surface", Plaza.scenario()).simulation();
    exponential = new ContDistExponential(this, "Gaps", 1, false, false);
    uniform = new ContDistUniform(this, "Places", 0, 1, false, false);
    queue = new Queue<>(this, "Packets", true, false);
    delayMs = new Tally(this, "Delay in ms", true, false);
  }

  @Override
  public void doInitialSchedules() {
    after(0, "Arrive", () -> arrive(1));
  }

  private void arrive(int number) {
    String user = "visitor" + number;
    ris.addUser(Plaza.visitor(user, uniform.sample(), uniform.sample()));
    usersChanged();
    generate(user);
    after(Plaza.MEAN_STAY_S * exponential.sample(), "Leave", () -> leave(user));
    after(Plaza.MEAN_ARRIVAL_GAP_S * exponential.sample(), "Arrive", () -> arrive(number + 1));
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
      queue.insert(new Packet(user));
      if (queue.size() == 1) {
        send(Plaza.PACKET_BITS);
      }
      after(Plaza.MEAN_PACKET_GAP_S * exponential.sample(), "Generate", () -> generate(user));
    }
  }

  /** Sends what is left of the first packet. One whose user has gone is lost. */
  private void send(double bits) {
    Packet packet = queue.first();
    if (!ris.users().contains(packet.user)) {
      after(0, "Drop", this::next);
      return;
    }
    double rateBps = ris.read(packet.user).rateBps().orElseThrow();
    if (bits > rateBps * Plaza.BURST_S) {
      after(Plaza.BURST_S, "Send", () -> send(bits - rateBps * Plaza.BURST_S));
    } else {
      after(bits / rateBps, "Deliver", () -> deliver(packet));
    }
  }

  private void deliver(Packet packet) {
    delayMs.update(1000 * (presentTime().getTimeAsDouble() - packet.bornS));
    next();
  }

  private void next() {
    queue.removeFirst();
    if (!queue.isEmpty()) {
      send(Plaza.PACKET_BITS);
    }
  }

  private void after(double delayS, String name, Runnable action) {
    new ExternalEvent(this, name, true) {
      @Override
      public void eventRoutine() {
        action.run();
      }
    }.schedule(new TimeSpan(delayS));
  }
}
