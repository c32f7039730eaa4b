package org.fairbeam.solver.internal.ma;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Problems;
import org.fairbeam.solver.internal.math.PlainKernels;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.ReflectionTables;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.junit.jupiter.api.Test;

class PowerSearchTest {
  @Test
  void evaluationsAllocateNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Problem base = Problems.rayleigh(100, 4, 2, 0.1, 1);
    for (Problem problem :
        List.of(base, base.withAmplitude(Problems.LOSSY), base.withPhaseBits(2))) {
      // Vectors are objects until they are compiled; the JMH benchmarks show that case.
      ScaledProblem scaled = ScaledProblem.of(Problems.data(problem), new PlainKernels());
      PowerSearch search =
          new LeastPower(scaled, new ReflectionTables(Problems.data(problem)), new MaSolver(1))
              .newSearch();
      Candidate candidate = new Candidate(scaled);
      search.start(candidate, 0, 0, new SplittableRandom(1));
      search.finish(candidate, true);
      long before = threads.getCurrentThreadAllocatedBytes();
      search.start(candidate, 0, 0, new SplittableRandom(1));
      search.finish(candidate, true);
      long allocated = threads.getCurrentThreadAllocatedBytes() - before;
      // The start's random generator is all; one object an evaluation would be over 700 bytes.
      assertThat(allocated).isLessThan(200);
    }
  }
}
