package org.fairbeam.solver.internal.precoder;

import java.util.Arrays;

/**
 * Uplink powers for the weighted sum rate: water-filling, in which each user also pays for the rate
 * that it takes from the others. A user who runs dry stays off, so {@link #select} tries several
 * sets of users.
 */
public final class WaterFilling {
  private static final int MOST_STEPS = 60;
  private static final double WORTHWHILE = 1e-7;
  private static final int HALVINGS = 5;

  private final Uplink uplink;
  private final double[] price;
  private final double[] floor;
  private final double[] origin;
  private final double[] target;
  private final double[] trial;

  public WaterFilling(Uplink uplink) {
    this.uplink = uplink;
    int users = uplink.weights.length;
    price = new double[users];
    floor = new double[users];
    origin = new double[users];
    target = new double[users];
    trial = new double[users];
  }

  /** Sets the best powers that several starts find, those given among them. */
  public void select(double[] powers) {
    double best = improve(powers, MOST_STEPS);
    Arrays.fill(trial, 1);
    best = challenge(powers, best);
    // Each user in turn is the first of a greedy choice, as long as that is cheap.
    boolean[] tried = new boolean[trial.length];
    int starts = Math.min(trial.length, 1 + 24 / Math.max(1, trial.length));
    for (int start = 0; start < starts; start++) {
      Arrays.fill(trial, 0);
      int first = bestNewcomer(tried);
      if (first >= 0) {
        tried[first] = true;
        grow(first);
        best = challenge(powers, best);
      }
    }
    // Then each user is switched on or off.
    for (int k = 0; k < trial.length && trial.length <= 16; k++) {
      for (int j = 0; j < trial.length; j++) {
        trial[j] = (powers[j] > 0) == (j == k) ? 0 : 1;
      }
      best = challenge(powers, best);
    }
  }

  private double challenge(double[] powers, double best) {
    double rate = improve(trial, MOST_STEPS);
    if (rate > best) {
      System.arraycopy(trial, 0, powers, 0, trial.length);
    }
    return Math.max(rate, best);
  }

  /** Adds users to {@link #trial} one by one, at equal powers, while the rate rises. */
  private void grow(int first) {
    boolean[] chosen = new boolean[trial.length];
    double rate = 0;
    for (int next = first; next >= 0; next = bestNewcomer(chosen)) {
      chosen[next] = true;
      Arrays.setAll(target, k -> chosen[k] ? 1 : 0);
      Uplink.normalise(target);
      double joined = uplink.rate(target);
      if (next != first && !(joined > rate)) {
        return;
      }
      rate = joined;
      System.arraycopy(target, 0, trial, 0, trial.length);
    }
  }

  /** Returns the user who gives the highest rate when added to the trial at equal powers, or -1. */
  private int bestNewcomer(boolean[] barred) {
    double power = 1.0 / (1 + Arrays.stream(trial).filter(own -> own > 0).count());
    Arrays.setAll(target, k -> trial[k] > 0 ? power : 0);
    uplink.measure(target);
    int choice = -1;
    double best = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < trial.length; k++) {
      if (!barred[k] && uplink.reaches(k)) {
        double gain = uplink.gainOfJoining(k, power);
        choice = gain > best ? k : choice;
        best = Math.max(best, gain);
      }
    }
    return choice;
  }

  /** Raises the rate of these powers by at most so many steps, and returns it. */
  public double improve(double[] powers, int steps) {
    for (int k = 0; k < powers.length; k++) {
      powers[k] = uplink.reaches(k) ? powers[k] : 0;
    }
    Uplink.normalise(powers);
    double rate = uplink.rate(powers);
    for (int step = 0; step < steps && uplink.count > 1; step++) {
      fill(powers);
      System.arraycopy(powers, 0, origin, 0, powers.length);
      double next = 0;
      for (int halving = 0; halving < HALVINGS && !(next > rate * (1 - WORTHWHILE)); halving++) {
        double length = 1.0 / (1 << halving);
        for (int k = 0; k < powers.length; k++) {
          powers[k] = (1 - length) * origin[k] + length * target[k];
        }
        next = uplink.rate(powers);
      }
      if (!(next > rate)) {
        System.arraycopy(origin, 0, powers, 0, powers.length);
        break;
      }
      boolean settled = next < rate * (1 + WORTHWHILE);
      rate = next;
      if (settled) {
        break;
      }
    }
    return rate;
  }

  /** Sets the target powers {@code max(0, share / (water + price) - 1 / gain)}, which sum to 1. */
  private void fill(double[] powers) {
    double water = 0;
    for (int i = 0; i < uplink.count; i++) {
      int k = uplink.active[i];
      price[i] = 0;
      for (int j = 0; j < uplink.count; j++) {
        price[i] +=
            uplink.leak(i, j) / (uplink.error[j] * uplink.weights[uplink.active[j]] * powers[k]);
      }
      floor[i] = powers[k] * uplink.error[i] / uplink.captured[i];
      water = Math.max(water, 1 / (uplink.weights[k] * (1 + floor[i])) - price[i]);
    }
    // Newton's method from below, on a convex and falling sum.
    Arrays.fill(target, 0);
    double sum = 0;
    for (int step = 0; step < 30; step++) {
      sum = 0;
      double slope = 0;
      for (int i = 0; i < uplink.count; i++) {
        int k = uplink.active[i];
        double height = 1 / (uplink.weights[k] * (water + price[i]));
        target[k] = Math.max(0, height - floor[i]);
        sum += target[k];
        slope += target[k] > 0 ? height / (water + price[i]) : 0;
      }
      if (sum < 1 + 1e-9) {
        break;
      }
      water += (sum - 1) / slope;
    }
    if (!(sum > 0)) {
      System.arraycopy(powers, 0, target, 0, target.length);
    }
    Uplink.normalise(target);
  }
}
