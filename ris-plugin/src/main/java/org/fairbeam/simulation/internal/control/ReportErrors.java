package org.fairbeam.simulation.internal.control;

import java.util.SplittableRandom;
import org.fairbeam.channel.internal.Seeds;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.internal.world.UserNode;

/**
 * The errors of what users report. Each is a function of user and time, so all surfaces and all
 * policies see the same one.
 */
record ReportErrors(Scenario scenario) {
  Vector3 position(Vector3 truth, UserNode user, long reportNs) {
    return noisy(truth, scenario.positionErrorM(), "position", user, reportNs);
  }

  Vector3 velocity(Vector3 truth, UserNode user, long reportNs) {
    return noisy(truth, scenario.velocityErrorMps(), "velocity", user, reportNs);
  }

  private Vector3 noisy(Vector3 truth, double sigma, String what, UserNode user, long reportNs) {
    if (sigma == 0) {
      return truth;
    }
    SplittableRandom random =
        new SplittableRandom(Seeds.seed(scenario.seed(), what, user.name, Long.toString(reportNs)));
    return truth.plus(new Vector3(sigma * random.nextGaussian(), sigma * random.nextGaussian(), 0));
  }
}
