package org.fairbeam.io.internal.results;

import java.util.stream.Stream;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;

/** What a scenario's controllers do, as far as that decides which results there are. */
public final class Controls {
  private Controls() {}

  /** Returns whether some controller maximises this. */
  public static boolean pursue(Scenario scenario, Objective objective) {
    return of(scenario).anyMatch(control -> control.objective() == objective);
  }

  /** Returns whether some surface may run through several configurations in a frame. */
  public static boolean takeTurns(Scenario scenario) {
    return of(scenario).anyMatch(control -> control.sharing() != Sharing.SPLIT);
  }

  /** Returns the control of each controller, once. */
  public static Stream<Control> of(Scenario scenario) {
    return scenario.surfaces().stream()
        .map(Surface::control)
        .filter(control -> control.leader().isEmpty());
  }
}
