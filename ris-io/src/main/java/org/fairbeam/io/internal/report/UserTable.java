package org.fairbeam.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.HtmlTable;
import org.fairbeam.io.internal.results.Figure;
import org.fairbeam.scenario.Scenario;

/**
 * A table of a report with a row for each user, whose columns each stand once.
 *
 * @param <T> what a user's cells are read from
 */
final class UserTable<T> {
  /** Of more users, a table has the weakest. */
  static final int MOST_ROWS = 2000;

  private final List<String> headings = new ArrayList<>(List.of("User"));
  private final List<Function<T, String>> cells = new ArrayList<>();

  UserTable<T> text(String heading, Function<T, String> cell) {
    headings.add(heading);
    cells.add(cell);
    return this;
  }

  UserTable<T> figures(List<Figure<T>> figures, Scenario scenario) {
    for (Figure<T> figure : figures) {
      text(figure.heading(Figure.Place.REPORT, scenario), user -> cell(figure, user));
    }
    return this;
  }

  private String cell(Figure<T> figure, T user) {
    double value = figure.read(user);
    return switch (figure.unit()) {
      case DBM, SINR_DB -> Format.level(value);
      case DB -> Format.fixed(value, 1);
      case BPS -> Format.fixed(value / 1e6, 2);
      case SECONDS -> Format.significant(value, 6);
      case SHARE -> Format.fixed(100 * value, 1);
      case COUNT -> Format.count((long) value);
    };
  }

  HtmlTable of(Map<String, T> users) {
    HtmlTable table = new HtmlTable(headings);
    users.forEach(
        (name, user) -> {
          List<String> row = new ArrayList<>(List.of(Format.name(name)));
          cells.forEach(cell -> row.add(cell.apply(user)));
          table.row(row);
        });
    return table;
  }
}
