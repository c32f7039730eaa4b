package org.fairbeam.simulation.internal.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.fairbeam.channel.internal.ComplexArray;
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

  /** A cell with the users that it schedules. One without any is silent. */
  private record Sender(Cell cell, List<Integer> users) {}

  private final List<Receiver> receivers;
  private final Band band;
  private final FieldSums[] fields;

  private final List<Sender> senders = new ArrayList<>();

  /**
   * The beam for each user of an array, with its part of the array's energy; null while unknown.
   */
  private final @Nullable Beam[] beams;

  final double[] signalW;
  final double[] interferenceW;

  Transmissions(List<Receiver> receivers, List<Cell> cells, Band band, IntPredicate reflects) {
    this.receivers = receivers;
    this.band = band;
    int users = receivers.size();
    fields = new FieldSums[users];
    beams = new Beam[users];
    signalW = new double[users];
    interferenceW = new double[users];
    for (int k = 0; k < users; k++) {
      fields[k] = receivers.get(k).fields().sum(reflects);
      signalW[k] = fields[k].signalW(receivers.get(k).cell());
    }
    for (Cell cell : cells) {
      List<Integer> own = new ArrayList<>();
      for (int k = 0; k < users; k++) {
        if (receivers.get(k).service().scheduled()
            && receivers.get(k).cell().name().equals(cell.name())) {
          own.add(k);
        }
      }
      if (!own.isEmpty()) {
        senders.add(new Sender(cell, own));
      }
    }
    addUpOtherCells();
  }

  /** Returns whether what one cell's array sends changes what another cell's users get. */
  boolean areCoupled() {
    return senders.size() > 1 && senders.stream().anyMatch(sender -> sender.cell.steers());
  }

  /** Has each array send to one user after another by maximum ratio, for slots of these lengths. */
  void sendInTurn(double[] slots) {
    for (Sender sender : senders) {
      double busy = sender.users.stream().mapToDouble(k -> slots[k]).sum();
      if (sender.cell.steers() && busy > 0) {
        sender.users.forEach(
            k -> beams[k] = Beam.maximumRatio(fields[k].channel(sender.cell), slots[k] / busy));
      }
    }
    addUpOtherCells();
  }

  /** Has each array send to all its users at once, through the precoder that is best for a goal. */
  void sendAtOnce(Goal goal) {
    // Maximum ratio pays no heed to interference, so it has nothing to adapt to.
    for (int round = areCoupled() && goal != Goal.POWER ? ROUNDS : 1; round > 0; round--) {
      senders.forEach(sender -> precode(goal, sender.cell, sender.users));
      addUpOtherCells();
    }
    Arrays.fill(signalW, 0);
    for (Sender sender : senders) {
      for (int k : sender.users) {
        for (int j : sender.users) {
          double[] sumsW = j == k ? signalW : interferenceW;
          sumsW[k] += fields[k].beamW(sender.cell, requireNonNull(beams[j]));
        }
      }
    }
  }

  private void precode(Goal goal, Cell cell, List<Integer> users) {
    List<ComplexArray> channels = users.stream().map(k -> fields[k].channel(cell)).toList();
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

  private void addUpOtherCells() {
    for (int k = 0; k < fields.length; k++) {
      interferenceW[k] = 0;
      for (Sender other : senders) {
        if (!other.cell.name().equals(receivers.get(k).cell().name())) {
          interferenceW[k] += powerW(fields[k], other.cell, other.users);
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
