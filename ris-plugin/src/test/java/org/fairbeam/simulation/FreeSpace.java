package org.fairbeam.simulation;

import static org.fairbeam.simulation.Scenes.xyz;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import umontreal.ssj.simevents.Simulator;

/**
 * Friis's law and the field equation, written out apart from the library to give tests their
 * expected values. The wavelength is 1 m, so that a surface of a few elements matters beside the
 * direct path. Surfaces face up, arrays lie along x, and every transmitter sends 1 nW.
 */
final class FreeSpace {
  static final double BANDWIDTH_HZ = 1e6;
  static final double NOISE_W = 1.380649e-23 * 290 * BANDWIDTH_HZ;

  /** One part in a million. */
  static final Percentage ROUNDING = Percentage.withPercentage(1e-4);

  private static final double POWER_W = 1e-9;
  private static final double SPACING_M = 0.5;

  /** A complex amplitude, in the square root of watts. */
  record Field(double re, double im) {
    static final Field ZERO = new Field(0, 0);

    static Field polar(double amplitude, double phaseRad) {
      return new Field(amplitude * Math.cos(phaseRad), amplitude * Math.sin(phaseRad));
    }

    Field plus(Field other) {
      return new Field(re + other.re, im + other.im);
    }

    Field timesConjugate(Field other) {
      return new Field(re * other.re + im * other.im, im * other.re - re * other.im);
    }

    double powerW() {
      return re * re + im * im;
    }
  }

  private FreeSpace() {}

  static Scenario.Builder scene() {
    return Scenario.builder(299_792_458.0).bandwidthHz(BANDWIDTH_HZ);
  }

  /** Returns a transmitter with one antenna that is a cell of its own name. */
  static Transmitter station(String name, Vector3 position) {
    return Transmitter.at(name, dbm(POWER_W), position).withCell(name);
  }

  static Transmitter station(String name, Vector3 position, int antennas) {
    return station(name, position)
        .withAntenna(
            Antenna.isotropic().withArray(1, antennas).towards(position.plus(xyz(0, 1, 0))));
  }

  static List<Vector3> antennas(Vector3 centre, int count) {
    return IntStream.range(0, count)
        .mapToObj(m -> centre.plus(xyz(offsetM(m, count), 0, 0)))
        .toList();
  }

  static Field direct(Vector3 from, Vector3 to) {
    double distanceM = from.distanceTo(to);
    return Field.polar(Math.sqrt(POWER_W) / (4 * Math.PI * distanceM), -2 * Math.PI * distanceM);
  }

  static Field reflected(Vector3 from, Surface surface, double[] phasesRad, Vector3 to) {
    Field sum = Field.ZERO;
    for (int n = 0; n < phasesRad.length; n++) {
      double x = offsetM(n % surface.columns(), surface.columns());
      double y = offsetM(n / surface.columns(), surface.rows());
      Vector3 element = surface.position().plus(xyz(x, y, 0));
      double inM = from.distanceTo(element);
      double outM = to.distanceTo(element);
      double cosines = (from.z() - element.z()) / inM * (to.z() - element.z()) / outM;
      double amplitude =
          Math.sqrt(POWER_W * Math.max(0, cosines))
              * SPACING_M
              * SPACING_M
              / (4 * Math.PI * inM * outM);
      sum = sum.plus(Field.polar(amplitude, phasesRad[n] - 2 * Math.PI * (inM + outM)));
    }
    return sum;
  }

  private static double offsetM(int index, int count) {
    return (index - (count - 1) / 2.0) * SPACING_M;
  }

  static double shannonBps(double signalW, double interferenceW) {
    return BANDWIDTH_HZ * Math.log(1 + signalW / (interferenceW + NOISE_W)) / Math.log(2);
  }

  static double dbm(double powerW) {
    return Scenes.db(powerW) + 30;
  }

  /** Runs a scenario in a host that first schedules what it will do and ask. */
  static Metrics host(Scenario.Builder scene, Consumer<Simulation> script) {
    Scenario scenario = scene.build();
    Simulator simulator = new Simulator();
    simulator.init();
    Simulation simulation = Simulation.attach(scenario, SsjEngine.on(simulator));
    MetricsCollector collector = MetricsCollector.of(scenario);
    simulation.addListener(collector);
    script.accept(simulation);
    simulator.start();
    return collector.snapshot();
  }
}
