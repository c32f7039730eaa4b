package org.fairbeam.channel.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.fading.DiffuseField;
import org.fairbeam.mobility.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * The field on a surface's elements from one or more antennas that add coherently. By reciprocity
 * it is also the leg from the elements to a receiver.
 *
 * <p>The phase of the range from the surface's centre to the first antenna is kept apart, so that
 * the rest changes slowly as it moves, which lets a solver track. Only antennas that have moved are
 * traced again.
 */
final class Wavefront {
  private final Hop hop;
  private final @Nullable DiffuseField ifClear;
  private final @Nullable DiffuseField ifBlocked;
  private final List<Wavefront> parts = new ArrayList<>();
  private final Supplier<ComplexArray> room = this::room;
  private SurfaceChannel channel;
  private DiffuseField.@Nullable Waves waves;
  private List<PlacedAntenna> antennas = List.of();
  private Complex centrePhase = Complex.ONE;
  private boolean dark = true;

  /** Empty until there is light, since in a network most legs never have any. */
  ComplexArray values = new ComplexArray(0);

  Wavefront(
      SurfaceChannel channel,
      Hop hop,
      @Nullable DiffuseField ifClear,
      @Nullable DiffuseField ifBlocked) {
    this.hop = hop;
    this.channel = channel;
    this.ifClear = ifClear;
    this.ifBlocked = ifBlocked;
  }

  /** Moves on to the same surface at another instant. */
  Wavefront on(SurfaceChannel now) {
    if (!channel.equals(now)) {
      channel = now;
      antennas = List.of();
      dark = true;
    }
    return this;
  }

  /** Makes this the wavefront of one antenna. */
  private Wavefront trace(PlacedAntenna antenna) {
    if (antennas.size() != 1 || !antennas.get(0).equals(antenna)) {
      antennas = List.of(antenna);
      dark = !channel.traceLeg(antenna, hop, room);
      Vector3 centre = channel.panel().centre();
      centrePhase = Complex.delay(antenna.position().distanceTo(centre), channel.wavelengthM());
      // The two differ only in their strength, so they share a node's waves.
      DiffuseField diffuse =
          ifBlocked != null && !dark && channel.isBlocked(antenna, hop) ? ifBlocked : ifClear;
      if (diffuse != null && !dark) {
        if (waves == null || !waves.node.equals(antenna.site())) {
          waves = diffuse.draw(antenna.site());
        }
        diffuse.scatter(waves, antenna.position().minus(centre), values);
      }
    }
    return this;
  }

  /** Makes this the sum of the wavefronts of several antennas. */
  Wavefront trace(List<PlacedAntenna> coherent) {
    if (coherent.size() == 1) {
      return trace(coherent.get(0));
    }
    if (!antennas.equals(coherent)) {
      antennas = List.copyOf(coherent);
      dark = true;
      room().clear();
      for (int i = 0; i < coherent.size(); i++) {
        if (i == parts.size()) {
          parts.add(new Wavefront(channel, hop, ifClear, ifBlocked));
        }
        add(parts.get(i).on(channel).trace(coherent.get(i)));
      }
    }
    return this;
  }

  private ComplexArray room() {
    values = values.re.length > 0 ? values : new ComplexArray(channel.panel().elements());
    return values;
  }

  private void add(Wavefront part) {
    if (!part.dark) {
      centrePhase = dark ? part.centrePhase : centrePhase;
      dark = false;
      values.add(0, part.values, part.centrePhase.times(centrePhase.conjugate()));
    }
  }

  /** Returns whether nothing arrives: every antenna is behind the surface or blocked. */
  boolean isDark() {
    return dark;
  }

  Complex centrePhase() {
    return centrePhase;
  }
}
