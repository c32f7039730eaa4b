package org.fairbeam.io.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.fairbeam.mobility.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file whose columns each stand once, with their name, their reader and when they apply.
 *
 * <pre>{@code
 * CsvTable<Reading> table = new CsvTable<Reading>()
 *     .text("user", Reading::user)
 *     .fixed("sinr_db", 4, Reading::sinrDb).onlyIf(hasCells)
 *     .open(path);
 * }</pre>
 *
 * @param <T> what a row is read from
 */
public final class CsvTable<T> implements AutoCloseable {
  private final List<String> header = new ArrayList<>();
  private final List<BiConsumer<CsvWriter, T>> cells = new ArrayList<>();
  private final Map<String, byte[]> encoded = new HashMap<>();
  private @Nullable CsvWriter writer;

  public CsvTable<T> column(String name, BiConsumer<CsvWriter, T> cell) {
    header.add(name);
    cells.add(cell);
    return this;
  }

  /** Adds a column of names or words, which recur. */
  public CsvTable<T> text(String name, Function<T, String> text) {
    return column(
        name, (csv, row) -> csv.cell(encoded.computeIfAbsent(text.apply(row), CsvWriter::encode)));
  }

  public CsvTable<T> integer(String name, ToLongFunction<T> value) {
    return column(name, (csv, row) -> csv.integer(value.applyAsLong(row)));
  }

  public CsvTable<T> fixed(String name, int decimals, ToDoubleFunction<T> value) {
    return column(name, (csv, row) -> csv.fixed(value.applyAsDouble(row), decimals));
  }

  /** Adds {@code x_m}, {@code y_m} and {@code z_m}. */
  public CsvTable<T> position(Function<T, Vector3> position) {
    return column("x_m", (csv, row) -> csv.rounded(position.apply(row).x(), 6))
        .column("y_m", (csv, row) -> csv.rounded(position.apply(row).y(), 6))
        .column("z_m", (csv, row) -> csv.rounded(position.apply(row).z(), 6));
  }

  /** Takes back the column last added, unless it applies. */
  public CsvTable<T> onlyIf(boolean applies) {
    if (!applies) {
      header.remove(header.size() - 1);
      cells.remove(cells.size() - 1);
    }
    return this;
  }

  /** Creates the file with its header, once all columns are there. */
  public CsvTable<T> open(Path file) throws IOException {
    writer = CsvWriter.create(file, header.toArray(String[]::new));
    return this;
  }

  /** Writes a row, if the table was opened. */
  public void add(T row) {
    if (writer != null) {
      for (BiConsumer<CsvWriter, T> cell : cells) {
        cell.accept(writer, row);
      }
      writer.endRow();
    }
  }

  @Override
  public void close() throws IOException {
    if (writer != null) {
      writer.close();
    }
  }
}
