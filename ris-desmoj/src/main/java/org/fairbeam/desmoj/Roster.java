package org.fairbeam.desmoj;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The entities of one kind. One that leaves keeps its statistics, and resumes them on return. */
final class Roster<E extends RisEntity> {
  private final Function<String, E> factory;
  private final Map<String, E> entities = new HashMap<>();
  private List<String> present = List.of();

  Roster(Function<String, E> factory) {
    this.factory = factory;
  }

  /** Brings the roster in line with the simulation's names, and traces who came and went. */
  void follow(List<String> names) {
    if (names.equals(present)) {
      return;
    }
    Set<String> gone = new LinkedHashSet<>(present);
    for (String name : names) {
      if (!gone.remove(name)) {
        entities.computeIfAbsent(name, factory).note("has joined");
      }
    }
    gone.forEach(name -> entities.computeIfAbsent(name, factory).note("has left"));
    present = names;
  }

  @Nullable E find(String name) {
    return entities.get(name);
  }

  /** Returns the entity of a name that the simulation has reported. */
  E get(String name) {
    return entities.computeIfAbsent(name, factory);
  }
}
