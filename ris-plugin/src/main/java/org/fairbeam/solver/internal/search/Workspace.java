package org.fairbeam.solver.internal.search;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.fairbeam.solver.internal.math.ComplexFloats;
import org.fairbeam.solver.internal.model.Alphabet;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.Products;
import org.fairbeam.solver.internal.model.ReflectionTables;
import org.fairbeam.solver.internal.model.ScaledProblem;

/** What the stages of one thread's search share: the problem, and the means to find its fields. */
public final class Workspace {
  public final ScaledProblem problem;
  public final ReflectionTables hardware;
  public final Products products;

  /** The amplitudes' slopes by phase, as of the last {@link #reflect}; empty if they are ideal. */
  public final float[] amplitudeSlopes;

  private final ComplexFloats reflections;

  public Workspace(ScaledProblem problem, ReflectionTables hardware) {
    this.problem = problem;
    this.hardware = hardware;
    products = new Products(problem);
    amplitudeSlopes = new float[hardware.amplitude == null ? 0 : problem.padded];
    reflections =
        new ComplexFloats(hardware.grid == null ? amplitudeSlopes.length : problem.padded);
  }

  /** Sets the candidate's fields from its phasors. */
  public void findFields(Candidate candidate) {
    products.measure(reflect(candidate), candidate);
  }

  /** Sets the candidate's fields from its symbols. */
  void findFields(Candidate candidate, Alphabet grid) {
    grid.reflect(candidate.symbols, reflections);
    products.measure(reflections, candidate);
  }

  /** Works out the reflections of the candidate's phasors, and returns them. */
  @CanIgnoreReturnValue
  public ComplexFloats reflect(Candidate candidate) {
    if (hardware.amplitude != null) {
      hardware.amplitude.reflect(candidate.phasors, reflections, amplitudeSlopes);
    }
    return reflections(candidate);
  }

  /** Returns the reflections of the candidate that was reflected last. */
  public ComplexFloats reflections(Candidate candidate) {
    return hardware.amplitude == null ? candidate.phasors : reflections;
  }
}
