package org.fairbeam.io.internal.scenario;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.io.internal.channels.PhaseFile;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.internal.key.ScenarioKeys;
import org.fairbeam.scenario.internal.key.SurfaceKeys;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.Solvers;
import org.jspecify.annotations.Nullable;

/**
 * Reads a solver, written as its name or as {@code {name, options...}}. Only built-in and
 * registered names count, so a file cannot make a class load. After a mistake the result is null.
 */
final class SolverBinding {
  private static final String NAME = "name";

  private final Plugins plugins;
  private final Map<String, Value> phaseFiles = new HashMap<>();

  SolverBinding(Plugins plugins) {
    this.plugins = plugins;
  }

  @Nullable Solver read(Value value, Surface surface) {
    String name =
        value
            .getOrSelf(NAME)
            .choice(plugins.solverNames(), "ma", "; a solver of your own needs --plugin JAR");
    if (value.failed()) {
      value.ignoreUnknownKeys();
      return null;
    }
    if (plugins.solvers().containsKey(name)) {
      Map<String, String> options = value.textsBeside(NAME);
      return value.attempt(() -> plugins.solver(name, options));
    }
    if (name.equals("quantrand")) {
      int bits = value.get("bits").integer();
      long steps = value.get("steps").longInteger();
      return value.attempt(() -> Solvers.quantRand(bits, steps));
    }
    if (name.equals("ma") && value.has("effort")) {
      double effort = value.get("effort").number();
      return value.get("effort").attempt(() -> Solvers.ma(effort));
    }
    if (name.equals("fixed") && value.has("file")) {
      phaseFiles.put(surface.name(), value.get("file"));
      double[] phasesRad = phasesRad(value.get("file"), surface);
      return phasesRad == null ? null : Solvers.fixed(phasesRad);
    }
    return Solvers.named(name);
  }

  /**
   * Warns if a surface has stored phases, but a size that follows a frequency other than theirs. A
   * phase file does not tell its frequency; the summary beside it does.
   */
  void checkSize(Value entry, Surface surface, double wavelengthM) {
    Value file = phaseFiles.get(surface.name());
    if (file == null || file.failed() || entry.has(SurfaceKeys.SPACING)) {
      return;
    }
    Double solvedM = file.file(Double.class, "", StoredRun::wavelengthBesideM);
    boolean isRetuned =
        (solvedM == null || solvedM.isNaN())
            ? entry.root().get(ScenarioKeys.CARRIER).isOverridden()
            : !StoredRun.isClose(solvedM, wavelengthM);
    if (isRetuned) {
      entry
          .get(SurfaceKeys.SPACING)
          .warn(
              "is not given, so the surface changes its size with the frequency while its phases are fixed, which hides beam squint; give the spacing that they were solved for");
    }
  }

  static boolean isFixed(Value solver) {
    return solver.getOrSelf(NAME).peek().equalsIgnoreCase("fixed");
  }

  /** Returns a surface whose file of fixed phases, if it has one, also sets its followers'. */
  Surface withPhasesOf(Iterable<Surface> followers, Surface leader) {
    Value file = phaseFiles.get(leader.name());
    if (file == null || file.failed() || Iterables.isEmpty(followers)) {
      return leader;
    }
    double[] all = new double[0];
    for (Surface surface : Iterables.concat(List.of(leader), followers)) {
      double[] own = phasesRad(file, surface);
      if (own == null) {
        return leader;
      }
      all = surface.isEnabled() ? Doubles.concat(all, own) : all;
    }
    return leader.withControl(leader.control().withSolver(Solvers.fixed(all)));
  }

  private static double @Nullable [] phasesRad(Value file, Surface surface) {
    PhaseFile phases = file.file(PhaseFile.class, "", PhaseFile::read);
    if (phases == null) {
      return null;
    }
    return file.attempt(
        () -> {
          double[] phasesRad =
              phases.phasesRad(
                  surface.name(), surface.rows(), surface.columns(), surface.states().orElse(null));
          surface
              .states()
              .map(states -> PhaseFile.doubt(phasesRad, states))
              .orElseGet(() -> PhaseFile.doubt(phasesRad, surface.phaseBits()))
              .ifPresent(file::warn);
          return phasesRad;
        });
  }
}
