package org.fairbeam.cli.internal.terminal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The table of {@code solve --channels}, whose figures come column by column. */
public final class SolveTable {
  private final List<String> users;
  private final Map<String, List<Double>> columns = new LinkedHashMap<>();

  public SolveTable(Collection<String> users) {
    this.users = List.copyOf(users);
  }

  /** Adds a figure for each user. The first one says who is weakest. */
  @CanIgnoreReturnValue
  public SolveTable column(String heading, Collection<Double> values) {
    columns.put(heading, List.copyOf(values));
    return this;
  }

  public void print(PrintWriter out) {
    UserTable<Integer> table = new UserTable<>();
    columns.forEach((heading, values) -> table.figure(heading, 2, values::get));
    Map<String, Integer> rows = new LinkedHashMap<>();
    users.forEach(user -> rows.put(user, rows.size()));
    table.print(
        rows, Comparator.comparingDouble(columns.values().iterator().next()::get), Map.of(), out);
  }

  /** Returns the sentence on the objective, and on its bound unless that is NaN. */
  public static String verdict(double objective, double bound, String unit) {
    if (Double.isNaN(objective)) {
      return "No user is served at time 0.";
    }
    String reached = "Objective " + Table.fixed(objective, 2) + " " + unit;
    return Double.isNaN(bound)
        ? reached + "."
        : "%s; no phases can beat %s %s, which is %s dB more."
            .formatted(reached, Table.fixed(bound, 2), unit, Table.fixed(bound - objective, 2));
  }
}
