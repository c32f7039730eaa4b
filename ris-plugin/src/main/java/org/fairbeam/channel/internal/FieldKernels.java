package org.fairbeam.channel.internal;

import org.fairbeam.mobility.Vector3;
import org.fairbeam.solver.Solvers;

/** The channel's loops over the elements. */
interface FieldKernels {
  /** Writes {@code amplitude sqrt(F) exp(-j k (r_n - r_centre)) / r_n} for a node in front. */
  void leg(ElementGrid grid, Vector3 local, double amplitude, ComplexArray out);

  /** Writes {@code a_n b_n}. */
  void multiply(ComplexArray a, ComplexArray b, ComplexArray out);

  /** Returns {@code sum_n a_n b_n c_n}. */
  Complex sumOfProducts(ComplexArray a, ComplexArray b, ComplexArray c);

  /** Returns the vector kernels where the solver uses its own, so that one name describes both. */
  static FieldKernels fastest() {
    if (!Solvers.kernel().startsWith("vector")) {
      return new PlainFieldKernels();
    }
    try {
      return Class.forName(FieldKernels.class.getPackageName() + ".VectorFieldKernels")
          .asSubclass(FieldKernels.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      return new PlainFieldKernels();
    }
  }
}
