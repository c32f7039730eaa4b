package org.fairbeam.io.internal.report;

import java.util.ArrayList;
import java.util.List;

/** Keeps every n-th of a stream of unknown length, doubling n whenever it is full. */
final class Decimator<T> {
  private final int capacity;
  private final List<T> kept = new ArrayList<>();
  private long stride = 1;
  private long offered;

  Decimator(int capacity) {
    this.capacity = Math.max(2, capacity & ~1);
  }

  void offer(T item) {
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
    kept.add(item);
  }

  List<T> kept() {
    return kept;
  }

  long stride() {
    return stride;
  }
}
