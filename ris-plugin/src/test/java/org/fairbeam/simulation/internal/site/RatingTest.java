package org.fairbeam.simulation.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RatingTest {
  @Test
  void whatASiteChangesAtSomeInstantsIsCarriedOverToAll() {
    Rating some = new Rating(0.5, -100, 0);
    Rating all = new Rating(0.25, -96, 0);

    assertThat(some.carried(some, all)).isEqualTo(all);
    assertThat(new Rating(0.25, -90, 3).carried(some, all)).isEqualTo(new Rating(0.125, -86, 3));
  }

  @Test
  void aSiteKeepsItsPowerWhereThereIsNoSignalWithoutIt() {
    Rating dark = new Rating(1, Double.NEGATIVE_INFINITY, 0);

    assertThat(new Rating(0, -80, 30).carried(dark, dark)).isEqualTo(new Rating(0, -80, 30));
  }
}
