package org.fairbeam.simulation.internal;

import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.simulation.Observation;

/**
 * A weight policy that is shown what a stepper's caller would see, as one in another process needs.
 * Both methods are called on the copy that {@link #start} returns.
 */
public interface ObservingPolicy extends WeightPolicy {
  /** Comes before the weights of each update. The interval is since this surface's last one. */
  void observe(Observation seen);

  /** Tells that the run has no events left. A run that fails or is given up never does so. */
  void finish();
}
