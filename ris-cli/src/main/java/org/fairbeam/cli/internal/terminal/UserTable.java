package org.fairbeam.cli.internal.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fairbeam.io.internal.results.Figure;
import org.fairbeam.scenario.Scenario;

/** A row for each user, in their order; of a crowd, only those who fare worst. */
final class UserTable<T> {
  private static final int MAX_ROWS = 20;

  private final Map<String, Function<T, String>> columns = new LinkedHashMap<>();

  UserTable<T> text(String heading, Function<T, String> cell) {
    columns.put(heading, cell);
    return this;
  }

  UserTable<T> figure(String heading, int decimals, ToDoubleFunction<T> value) {
    return text(heading, user -> Table.fixed(value.applyAsDouble(user), decimals));
  }

  UserTable<T> figures(List<Figure<T>> figures, Scenario scenario) {
    for (Figure<T> figure : figures) {
      String heading = figure.heading(Figure.Place.TERMINAL, scenario);
      switch (figure.unit()) {
        case DBM, DB, SINR_DB, SECONDS -> figure(heading, 2, figure::read);
        case BPS -> figure(heading, 2, user -> figure.read(user) / 1e6);
        case SHARE -> figure(heading, 1, user -> 100 * figure.read(user));
        case COUNT -> figure(heading, 0, figure::read);
      }
    }
    return this;
  }

  /** Prints the users, and after them the rows of {@code footer}. */
  void print(
      Map<String, T> users, Comparator<T> worstFirst, Map<String, T> footer, PrintWriter out) {
    List<Map.Entry<String, T>> rows = new ArrayList<>(users.entrySet());
    if (rows.size() > MAX_ROWS) {
      rows.sort(Map.Entry.comparingByValue(worstFirst));
      rows.subList(MAX_ROWS, rows.size()).clear();
    }
    rows.addAll(footer.entrySet());
    List<String> header = new ArrayList<>(List.of("user"));
    header.addAll(columns.keySet());
    Table table = new Table(header);
    for (Map.Entry<String, T> user : rows) {
      List<String> row = new ArrayList<>(List.of(user.getKey()));
      columns.values().forEach(cell -> row.add(cell.apply(user.getValue())));
      table.add(row);
    }
    table.print(out);
    if (users.size() > MAX_ROWS) {
      out.println(
          "These %s of %s fare worst; summary.json has all.".formatted(MAX_ROWS, users.size()));
    }
  }
}
