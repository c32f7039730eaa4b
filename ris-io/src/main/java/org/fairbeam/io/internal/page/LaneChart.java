package org.fairbeam.io.internal.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A lane for each of some things, coloured along the x axis by the state that it is in. */
public final class LaneChart extends Chart<LaneChart> {
  private final Map<String, Integer> states = new HashMap<>();

  public LaneChart(String title, Axis x, List<String> lanes) {
    super("lanes", title);
    set("x", x.json()).set("lanes", lanes).set("states", List.of()).set("spans", List.of());
  }

  /** Gives a state the next colour, unless it has one. */
  public int state(String name) {
    if (states.putIfAbsent(name, states.size()) == null) {
      add("states", name);
    }
    return states.getOrDefault(name, 0);
  }

  public LaneChart span(int lane, double from, double to, String state) {
    return add("spans", new double[] {lane, from, to, state(state)});
  }
}
