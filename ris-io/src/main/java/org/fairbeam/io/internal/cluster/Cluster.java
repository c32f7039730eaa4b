package org.fairbeam.io.internal.cluster;

import org.fairbeam.io.sweep.Runner;

/** The service that ris-spark registers. */
public interface Cluster {
  /** Returns a runner that connects to this master only once it has work, and leaves when done. */
  Runner runner(String master);
}
