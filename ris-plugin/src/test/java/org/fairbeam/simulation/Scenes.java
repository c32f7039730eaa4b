package org.fairbeam.simulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.solver.Solvers;

/** The scenes and shorthands that this package's tests share. */
final class Scenes {
  static final double FREQUENCY_HZ = 3.4e9;
  static final double WAVELENGTH_M = 299_792_458.0 / FREQUENCY_HZ;

  private Scenes() {}

  static Vector3 xyz(double x, double y, double z) {
    return new Vector3(x, y, z);
  }

  static Duration ms(long millis) {
    return Duration.ofMillis(millis);
  }

  static double db(double ratio) {
    return 10 * Math.log10(ratio);
  }

  /** A square surface 5 m up a wall, facing +y. */
  static Surface onWall(int side, Control control) {
    return Surface.of("ris", side, side)
        .withPosition(xyz(0, 0, 5))
        .withNormal(xyz(0, 1, 0))
        .withControl(control);
  }

  /** That surface with a base station across the street, and no users yet. */
  static Scenario.Builder street(int side, Control control) {
    return Scenario.builder(FREQUENCY_HZ)
        .add(onWall(side, control))
        .add(Transmitter.at("gnb", 40, xyz(-30, 60, 20)).withGainDbi(15));
  }

  static User standing(String name, double x, double y) {
    return User.at(name, xyz(x, y, 1.5));
  }

  static User driving(String name, double x, double y, double speedMps) {
    return User.moving(name, Track.constantVelocity(xyz(x, y, 1.5), xyz(speedMps, 0, 0)));
  }

  static Surface unsteered(Surface surface) {
    return surface.withControl(surface.control().withSolver(Solvers.named("fixed")));
  }

  static double[] solvedDbm(Scenario.Builder scenario) {
    return dbm(Snapshot.solve(scenario.build()).sample());
  }

  static double[] dbm(Sample sample) {
    return sample.readings().stream().mapToDouble(Reading::powerDbm).toArray();
  }

  /** Everything that one run told its listeners. */
  static final class Log implements SimulationListener {
    final List<Sample> samples = new ArrayList<>();
    final List<Update> updates = new ArrayList<>();
    final List<PhaseChange> changes = new ArrayList<>();
    final Metrics metrics;

    Log(Scenario.Builder scenario) {
      metrics = Simulation.run(scenario.build(), this);
    }

    @Override
    public void onSample(Sample sample) {
      samples.add(sample);
    }

    @Override
    public void onUpdate(Update update) {
      updates.add(update);
    }

    @Override
    public void onPhaseChange(PhaseChange change) {
      changes.add(change);
    }

    double[] lastDbm() {
      return dbm(samples.get(samples.size() - 1));
    }

    double[] seriesDbm(int user) {
      return samples.stream().mapToDouble(s -> dbm(s)[user]).toArray();
    }

    List<Long> updateTimesMs() {
      return updates.stream().map(u -> u.timeNs() / 1_000_000).toList();
    }
  }
}
