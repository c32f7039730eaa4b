package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.Situation;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.junit.jupiter.api.Test;

/** The centre and the beamwidth that policies are told of unequal surfaces under one controller. */
class TiledApertureTest {
  private static final double RANGE_M = 10;

  /** The leader has 2 x 2 elements around the origin, 0.5 m apart. */
  private static Situation beside(Surface tile) {
    List<Situation> told = new ArrayList<>();
    Control control =
        Control.every(ms(100))
            .withAim(
                (node, situation) -> {
                  told.add(situation);
                  return List.of(node.position());
                });
    Snapshot.solve(
        FreeSpace.scene()
            .add(Surface.of("ris", 2, 2).withControl(control))
            .add(tile.withControl(Control.sharedWith("ris")))
            .add(FreeSpace.station("bs", xyz(0, 0, 9)))
            .add(User.at("ue", xyz(1, 1, 9)))
            .build());
    return told.get(0);
  }

  /** Returns the beamwidths between the axis and the sines u and v, as seen from a point. */
  private static double beamwidths(Situation situation, Vector3 centre, double u, double v) {
    return situation.beamwidthsBetween(
        centre.plus(xyz(0, 0, RANGE_M)),
        centre.plus(xyz(u, v, Math.sqrt(1 - u * u - v * v)).times(RANGE_M)));
  }

  @Test
  void tilesThatTouchHaveTheBeamOfTheRectangleAroundThem() {
    // Together they reach from -0.5 to 2.5 m in x, and from -0.5 to 1.5 m in y.
    Situation situation = beside(Surface.of("tile", 3, 4).withPosition(xyz(1.5, 0.75, 0)));
    Vector3 middle = xyz(1, 0.5, 0);

    assertThat(situation.surfaceCentre().distanceTo(xyz(1.5, 0.75, 0).times(12 / 16.0)))
        .isCloseTo(0, within(1e-12));
    assertThat(beamwidths(situation, middle, 0.6, 0)).isCloseTo(0.6 * 3, within(1e-9));
    assertThat(beamwidths(situation, middle, 0, 0.6)).isCloseTo(0.6 * 2, within(1e-9));
  }

  @Test
  void ofDistantTilesTheNarrowestBeamCounts() {
    Vector3 place = xyz(40, 0, 0);
    Situation situation = beside(Surface.of("tile", 2, 8).withPosition(place));

    assertThat(beamwidths(situation, place, 0.6, 0)).isCloseTo(0.6 * 4, within(1e-9));
  }
}
