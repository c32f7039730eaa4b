package org.fairbeam.simulation.internal.control;

import static com.google.common.base.Preconditions.checkState;

import java.util.function.ToDoubleBiFunction;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.policy.internal.HasRateForm;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Objective;
import org.fairbeam.simulation.internal.world.Aperture;

/** Asks the weight policy, and turns its answer into the solver's weight. */
final class Weighting {
  private final String surface;
  final WeightPolicy policy;

  Weighting(Aperture aperture) {
    this.surface = aperture.name;
    policy = policyOf(aperture.control).start();
  }

  /** Returns a control's weight policy in the form that suits its objective. */
  static WeightPolicy policyOf(Control control) {
    return control.objective() == Objective.SUM_RATE
            && control.weights() instanceof HasRateForm<?> policy
        ? (WeightPolicy) policy.rateForm()
        : control.weights();
  }

  /**
   * An alpha weighs {@code r^2 P}; the solver wants the weight on P itself. The policy is asked
   * even if an alpha is given in its place, so that its running averages go on.
   */
  double powerWeight(Report user, Situation situation, ToDoubleBiFunction<String, Double> change) {
    double alpha = change.applyAsDouble(user.name(), policy.weight(user, situation));
    double weight = alpha * user.distanceM() * user.distanceM();
    checkState(
        weight >= 0 && Double.isFinite(weight),
        "the weight policy of surface '%s' gave user '%s' the weight %s; it must be finite and not negative",
        surface,
        user.name(),
        alpha);
    return weight;
  }
}
