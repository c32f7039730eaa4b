package org.fairbeam.policy;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A policy's state per user, which forgets users that were missing from the last update. */
final class UserMemory<T> {
  private Map<String, T> previous = new HashMap<>();
  private Map<String, T> current = new HashMap<>();
  private @Nullable Situation situation;

  @Nullable T recall(Report user, Situation now) {
    if (!now.equals(situation)) {
      situation = now;
      previous = current;
      current = new HashMap<>();
    }
    return previous.get(user.name());
  }

  void keep(Report user, T state) {
    current.put(user.name(), state);
  }
}
