package org.fairbeam.simulation.internal.link;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntPredicate;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.simulation.internal.link.Traffic.Sender;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.solver.internal.precoder.Goal;
import org.fairbeam.solver.internal.precoder.Precoder;
import org.fairbeam.solver.internal.precoder.Precoders;
import org.jspecify.annotations.Nullable;

/**
 * What each cell sends for its users, and the signal and interference that each of them gets by it.
 */
final class Transmissions {
  /** Cells adapt to each other's interference in rounds; this many leave them all but settled. */
  static final int ROUNDS = 12;

  private final List<Receiver> receivers;
  private final Traffic traffic;
  private final Band band;
  private final FieldSums[] fields;

  /** The fields that arrays go by. */
  private final FieldSums[] known;

  /**
   * The beam for each user of an array, with its part of the array's energy; null while unknown.
   */
  private final @Nullable Beam[] beams;

  final double[] signalW;
  final double[] interferenceW;

  Transmissions(
      LinkEvaluator evaluator, List<Receiver> receivers, Traffic traffic, IntPredicate reflects) {
    this.receivers = receivers;
    this.traffic = traffic;
    band = evaluator.band;
    int users = receivers.size();
    fields = new FieldSums[users];
    known = new FieldSums[users];
    beams = new Beam[users];
    signalW = new double[users];
    interferenceW = new double[users];
    for (int k = 0; k < users; k++) {
      Receiver user = receivers.get(k);
      fields[k] = user.fields().sum(reflects, traffic);
      known[k] =
          user.known().equals(user.fields()) ? fields[k] : user.known().sum(reflects, traffic);
    }
    if (evaluator.world.access.precodes()) {
      sendAtOnce(evaluator.goal);
    } else {
      sendInTurn();
    }
  }

  /** Has each array that steers send to one user after another, by maximum ratio. */
  private void sendInTurn() {
    for (int k = 0; k < signalW.length; k++) {
      signalW[k] = fields[k].signalW(receivers.get(k).cell(), known[k]);
    }
    for (Sender sender : traffic.senders) {
      for (int k : sender.cell().steers() ? sender.users() : List.<Integer>of()) {
        beams[k] = Beam.maximumRatio(known[k].channel(sender.cell()), traffic.shareOfSender(k));
      }
    }
    addUpOtherCells(fields);
  }

  /** Has each array send to all its users at once, through the precoder that is best for a goal. */
  private void sendAtOnce(Goal goal) {
    // Maximum ratio pays no heed to interference, so it has nothing to adapt to.
    boolean adapts = traffic.hasRivalArrays() && goal != Goal.POWER;
    for (int round = adapts ? ROUNDS : 1; round > 0; round--) {
      addUpOtherCells(known);
      traffic.senders.forEach(sender -> precode(goal, sender.cell(), sender.users()));
    }
    addUpOtherCells(fields);
    for (Sender sender : traffic.senders) {
      for (int k : sender.users()) {
        for (int j : sender.users()) {
          double[] sumsW = j == k ? signalW : interferenceW;
          sumsW[k] += fields[k].beamW(sender.cell(), requireNonNull(beams[j]));
        }
      }
    }
  }

  private void precode(Goal goal, Cell cell, List<Integer> users) {
    List<ComplexArray> channels = users.stream().map(k -> known[k].channel(cell)).toList();
    Precoder precoder =
        Precoders.best(
            goal,
            channels.stream().map(channel -> channel.re).toArray(double[][]::new),
            channels.stream().map(channel -> channel.im).toArray(double[][]::new),
            weights(users.stream().map(receivers::get).toList()),
            users.stream().mapToDouble(k -> band.noiseW() + interferenceW[k]).toArray());
    for (int j = 0; j < users.size(); j++) {
      beams[users.get(j)] = Beam.of(precoder, j, cell.sources().size());
    }
  }

  /** A user that no surface serves has no weight, and gets the others' geometric mean per share. */
  private static double[] weights(List<Receiver> users) {
    double usual =
        Math.exp(
            users.stream()
                .filter(user -> user.service().weight() > 0)
                .mapToDouble(user -> Math.log(user.service().weight() * user.share()))
                .average()
                .orElse(0));
    return users.stream()
        .mapToDouble(
            user -> user.service().weight() > 0 ? user.service().weight() : usual / user.share())
        .toArray();
  }

  private void addUpOtherCells(FieldSums[] at) {
    for (int k = 0; k < at.length; k++) {
      interferenceW[k] = 0;
      for (Sender other : traffic.senders) {
        boolean isOwn = other.cell().name().equals(receivers.get(k).cell().name());
        double overlap = isOwn ? 0 : traffic.overlap(k, other);
        if (overlap > 0) {
          interferenceW[k] += overlap * powerW(at[k].during(other), other.cell(), other.users());
        }
      }
    }
  }

  private double powerW(FieldSums at, Cell cell, List<Integer> users) {
    if (beams[users.get(0)] == null) {
      return at.interferenceW(cell);
    }
    return users.stream().mapToDouble(j -> at.beamW(cell, requireNonNull(beams[j]))).sum();
  }
}
