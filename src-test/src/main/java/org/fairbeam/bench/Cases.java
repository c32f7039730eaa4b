package org.fairbeam.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Snapshot;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.Solvers;

/** The problems that the solver is measured on. */
final class Cases {
  static final Path ROOT = Path.of(System.getProperty("fairbeam.root", "."));

  private Cases() {}

  static Path file(String name) {
    return ROOT.resolve("src-test/cases/" + name + ".yaml");
  }

  /** Returns a case's problem, as the simulation hands it to a solver. */
  static Problem problem(String name) {
    List<Problem> seen = new ArrayList<>();
    solve(
        name,
        (problem, seed) -> {
          seen.add(problem);
          return Solvers.named("fixed").solve(problem, seed);
        },
        1);
    return seen.get(0);
  }

  /** Returns the mean of a case's objective over so many seeds. */
  static double meanDbm(String name, Solver solver, int seeds) {
    double sum = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      sum += solve(name, solver, seed).objectiveDbm();
    }
    return sum / seeds;
  }

  private static Snapshot solve(String name, Solver solver, int seed) {
    Scenario scenario = ScenarioFile.read(file(name)).resolve(List.of("seed=" + seed)).scenario();
    return Snapshot.solve(
        scenario.toBuilder()
            .changeSurfaces(surface -> surface.withControl(surface.control().withSolver(solver)))
            .build());
  }

  /** Returns far users in random directions from a square surface at half a wavelength. */
  static Problem farField(int side, int users) {
    SplittableRandom random = new SplittableRandom(1);
    Problem.Builder builder = Problem.builder(side * side);
    for (int k = 0; k < users; k++) {
      double u = random.nextDouble(-0.7, 0.7);
      double v = random.nextDouble(-0.7, 0.7);
      double[] re = new double[side * side];
      double[] im = new double[side * side];
      for (int n = 0; n < re.length; n++) {
        int row = n / side;
        double phaseRad = Math.PI * (u * (n % side) + v * row);
        re[n] = Math.cos(phaseRad);
        im[n] = Math.sin(phaseRad);
      }
      builder.user(k, 1).row(re, im, 0, 0);
    }
    return builder.build();
  }
}
