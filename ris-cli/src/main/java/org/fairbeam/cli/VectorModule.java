package org.fairbeam.cli;

import java.io.PrintWriter;

/**
 * Loads the Vector API after start-up, as the JDK does with the modules of an agent. Naming it in
 * {@code --add-modules} gives the same speed, but with a warning that nothing can switch off. The
 * launcher asks for this on the JDKs where it is known to work, and uses the flag on others.
 */
final class VectorModule {
  private VectorModule() {}

  static void loadIfAsked(PrintWriter err) {
    if (!Boolean.getBoolean("fairbeam.loadVectorModule")) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException e) {
      err.println(
          "warning: using the slower plain kernels; set JAVA_OPTS=--add-modules=jdk.incubator.vector");
    }
  }
}
