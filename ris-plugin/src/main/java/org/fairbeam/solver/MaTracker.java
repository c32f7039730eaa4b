package org.fairbeam.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Follows an optimum from one problem to the next.
 *
 * <p>The <em>drift</em>, how far the fields have moved under the old phases, sets the work: the
 * passes that the old coefficients get, and the fresh starts that challenge the result. So a small
 * change costs little, a poor optimum does not last, and after a jump the solve is a cold one.
 */
final class MaTracker implements Tracker {
  private static final double LEAST_PASSES = 8;
  private static final double PASSES_PER_DRIFT = 30;

  /** Up to this drift, a crowded surface starts better from its phases than its coefficients. */
  private static final double CROWDED_DRIFT = 0.3;

  private final MaSolver settings;
  private final SplittableRandom random;
  private @Nullable Surface surface;

  MaTracker(MaSolver settings, long seed) {
    this.settings = settings;
    random = new SplittableRandom(seed);
  }

  @Override
  public Solution solve(Problem problem) {
    Surface known = surface;
    if (known == null
        || known.scaled.elements != problem.elements()
        || !known.hardware.fits(problem)) {
      known = new Surface(problem);
    }
    // A problem that is refused halfway must not leave a half-updated state behind.
    surface = null;
    Solution solution = known.solve(problem);
    surface = known;
    return solution;
  }

  /** Returns the part of a cold solve's starts that an update with this drift earns. */
  private static double renewal(double drift) {
    return Math.min(1, 0.003 + 0.1 * drift + 0.7 * drift * drift);
  }

  /** What is kept while the elements stay the same. */
  private final class Surface {
    final ScaledProblem scaled;
    final Hardware hardware;
    Beam beam;
    @Nullable Restarts workspace;
    @Nullable Memory memory;
    double startsEarned;

    Surface(Problem problem) {
      scaled = new ScaledProblem(settings.kernels(), problem.elements());
      hardware = new Hardware(problem);
      beam = new Beam(scaled);
      Arrays.fill(beam.phasors.re, 1);
    }

    Solution solve(Problem problem) {
      boolean changed = scaled.load(problem);
      if (scaled.users() == 0) {
        memory = null;
        beam.converged = true;
        return solution(problem, 0);
      }
      if (!changed && beam.converged) {
        return solution(problem, 0);
      }
      if (workspace == null || !workspace.fits()) {
        workspace = new Restarts(scaled, hardware, settings);
        Beam resized = new Beam(scaled);
        resized.setPhases(beam);
        beam = resized;
      }
      update(workspace);
      memory = new Memory(scaled, beam);
      return solution(problem, (workspace.takeProductCount() + 1) / 2);
    }

    private void update(Restarts restarts) {
      Search search = restarts.search();
      double drift = Double.POSITIVE_INFINITY;
      if (memory != null) {
        search.measure(beam);
        drift = memory.recall(scaled, beam);
      }
      int starts = settings.starts(scaled, hardware);
      if (!Double.isFinite(drift)) {
        beam.set(restarts.run(starts, random));
        search.finish(beam);
        return;
      }
      double passes = (LEAST_PASSES + PASSES_PER_DRIFT * drift) * Math.max(1, settings.effort());
      boolean fromPhases = scaled.isCrowded() && drift < CROWDED_DRIFT;
      search.follow(beam, fromPhases ? 0 : (int) Math.min(Search.COLD_PASSES, passes), random);
      startsEarned += starts * renewal(drift);
      if (startsEarned >= 1) {
        Beam challenger = restarts.run((int) startsEarned, random);
        startsEarned %= 1;
        if (challenger.level > beam.level) {
          beam.set(challenger);
        }
      }
    }

    private Solution solution(Problem problem, long evaluations) {
      double[] re = new double[scaled.elements];
      double[] im = new double[scaled.elements];
      beam.copyPhasors(hardware.grid, re, im);
      double objective = problem.objective(re, im, scaled.usersLeftOut, scaled.kernels);
      return new Solution(
          re, im, problem.phaseBits(), objective, evaluations, beam.converged, scaled.usersLeftOut);
    }
  }
}
