package org.fairbeam.simulation.internal.link;

import java.util.BitSet;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.World;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of the apertures that are in their dead time, and of those that train. Never changed.
 */
public record Pause(BitSet dark, BitSet training) {
  public static final Pause NONE = new Pause(new BitSet(), new BitSet());

  public static Pause at(World world, long timeNs) {
    Pause pause = new Pause(new BitSet(), new BitSet());
    for (Aperture aperture : world.apertures) {
      pause.dark.set(aperture.index, aperture.phases.at(timeNs).readyNs() > timeNs);
      pause.training.set(aperture.index, aperture.overhead.isTraining(timeNs));
    }
    return pause;
  }

  public boolean isNone() {
    return dark.isEmpty() && training.isEmpty();
  }

  boolean darkens(@Nullable Aperture aperture) {
    return aperture != null && dark.get(aperture.index);
  }

  boolean trains(@Nullable Aperture aperture) {
    return aperture != null && training.get(aperture.index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pause that && dark.equals(that.dark) && training.equals(that.training);
  }

  @Override
  public int hashCode() {
    return 31 * dark.hashCode() + training.hashCode();
  }
}
