package org.fairbeam.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Keeps every n-th of a stream of unknown length, doubling n whenever it is full. */
final class Decimator<T> {
  private final int capacity;
  private final List<T> kept = new ArrayList<>();
  private long stride = 1;
  private long offered;

  Decimator(int capacity) {
    this.capacity = Math.max(2, capacity & ~1);
  }

  /** Counts an item, which is made only if it is kept. */
  void offer(Supplier<T> item) {
    if ((offered++ & (stride - 1)) != 0) {
      return;
    }
    if (kept.size() == capacity) {
      for (int i = 0; i < capacity / 2; i++) {
        kept.set(i, kept.get(2 * i));
      }
      kept.subList(capacity / 2, capacity).clear();
      stride *= 2;
    }
    kept.add(item.get());
  }

  List<T> kept() {
    return kept;
  }

  long stride() {
    return stride;
  }
}
