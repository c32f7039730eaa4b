package org.fairbeam.channel.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One end of a link: a receiving antenna, or transmitting ones whose fields add. It keeps what has
 * been traced and drawn for it, so an end at rest costs nothing the next time.
 */
public final class Endpoint {
  private List<PlacedAntenna> antennas = List.of();
  private final Map<Object, Object> kept = new HashMap<>(4);

  private final Endpoint keeperOfLegs;
  private @Nullable Object[] slots = {};

  public Endpoint() {
    keeperOfLegs = this;
  }

  /** Makes an end that saves memory: its legs overwrite those of all others with this keeper. */
  public Endpoint(Endpoint keeperOfLegs) {
    this.keeperOfLegs = keeperOfLegs;
  }

  public Endpoint keeperOfLegs() {
    return keeperOfLegs;
  }

  public Endpoint set(PlacedAntenna antenna) {
    return antennas.size() == 1 && antennas.get(0).equals(antenna) ? this : set(List.of(antenna));
  }

  public Endpoint set(List<PlacedAntenna> coherent) {
    antennas = coherent;
    return this;
  }

  public List<PlacedAntenna> antennas() {
    return antennas;
  }

  /** Returns the only antenna of a receiver. */
  public PlacedAntenna antenna() {
    return antennas.get(0);
  }

  /** Returns what is kept under a small number, if anything. */
  public @Nullable Object kept(int slot) {
    return slot < slots.length ? slots[slot] : null;
  }

  public <T> T keep(int slot, T value) {
    slots = slot < slots.length ? slots : Arrays.copyOf(slots, 2 * slot + 2);
    slots[slot] = value;
    return value;
  }

  /** Returns what a propagation keeps with this end under a key, made on first use. */
  public <T> T kept(Object key, Class<T> type, Supplier<T> make) {
    Object value = kept.get(key);
    if (value == null) {
      value = make.get();
      kept.put(key, value);
    }
    return type.cast(value);
  }
}
