package org.fairbeam.bench;

import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.Solvers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A solve from nothing, set-up included, with a new seed each time. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class SolveBenchmark {
  @Param({"n400-k10", "n1024-k10"})
  public String name;

  /** 0 is a single start, 1 the default. */
  @Param({"0", "1"})
  public double effort;

  private Problem problem;
  private Solver solver;
  private long seed;

  @Setup
  public void setUp() {
    problem = Cases.problem(name);
    solver = Solvers.ma(effort);
  }

  @Benchmark
  public Solution solve() {
    return solver.solve(problem, seed++);
  }
}
