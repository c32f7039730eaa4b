package org.fairbeam.io.internal.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fairbeam.io.internal.output.CsvWriter;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.sweep.Grid;
import org.fairbeam.io.internal.sweep.Metric;
import org.fairbeam.io.internal.sweep.Outcome;

/** A comparison's CSV files. Only {@code timings.csv} differs between two equal sweeps. */
public final class Tables {
  private static final int DIGITS = 10;

  private Tables() {}

  public static void runs(SweepResults comparison, Path file) throws IOException {
    List<String> columns = new ArrayList<>(List.of("replication", "run_seed", "status"));
    columns.addAll(comparison.metrics());
    columns.add("error");
    try (CsvWriter csv = create(comparison, file, columns)) {
      for (VariantRuns variant : comparison.variants()) {
        for (int r = 0; r < variant.runs.size(); r++) {
          Outcome run = variant.runs.get(r);
          start(csv, variant)
              .integer(r + 1)
              .integer(comparison.matrix.seed(comparison.matrix.run(variant.number() - 1, r)))
              .text(run.failed() ? "failed" : "ok");
          comparison.columns.forEach(metric -> number(csv, metric.reader().applyAsDouble(run)));
          csv.text(Objects.toString(run.error(), "")).endRow();
        }
      }
    }
  }

  public static void comparison(SweepResults comparison, Path file) throws IOException {
    List<String> figures = List.of("n", "mean", "ci95_low", "ci95_high", "note");
    List<String> columns = new ArrayList<>(List.of("metric"));
    columns.addAll(figures);
    figures.forEach(figure -> columns.add("diff_" + figure));
    VariantRuns baseline = comparison.variants().get(0);
    try (CsvWriter csv = create(comparison, file, columns)) {
      for (VariantRuns variant : comparison.variants()) {
        for (Metric metric : comparison.columns) {
          estimate(start(csv, variant).text(metric.name()), variant.estimate(metric));
          if (variant.equals(baseline)) {
            csv.text("").text("").text("").text("").text("baseline");
          } else {
            estimate(csv, variant.difference(metric, baseline));
          }
          csv.endRow();
        }
      }
    }
  }

  public static void timings(SweepResults comparison, Path file) throws IOException {
    List<String> columns = List.of("replication", "wall_time_s", "solver_time_s", "kernel");
    try (CsvWriter csv = create(comparison, file, columns)) {
      for (VariantRuns variant : comparison.variants()) {
        for (int r = 0; r < variant.runs.size(); r++) {
          Outcome run = variant.runs.get(r);
          if (!run.failed()) {
            start(csv, variant).integer(r + 1).fixed(run.wallTimeS, 6).fixed(run.solverTimeS, 6);
            csv.text(run.kernel).endRow();
          }
        }
      }
    }
  }

  /** Writes the numbers behind the distributions' charts. A variant's name comes last. */
  public static void distributions(SweepResults comparison, Path file) throws IOException {
    Grid grid = comparison.matrix.design.grid();
    List<String> header = new ArrayList<>(List.of("variant", "quantity", "percentile", "value"));
    grid.name(0).ifPresent(name -> header.add(Grid.NAME));
    double[] percents = Distribution.percents();
    try (CsvWriter csv = CsvWriter.create(file, header.toArray(String[]::new))) {
      for (VariantRuns variant : comparison.variants()) {
        Optional<byte[]> name = grid.name(variant.number() - 1).map(CsvWriter::encode);
        for (Distribution distribution : Distribution.values()) {
          double[] values = distribution.of(variant);
          for (int i = 0; i < values.length; i++) {
            csv.integer(variant.number()).text(distribution.quantity).rounded(percents[i], 0);
            number(csv, values[i]);
            name.ifPresent(csv::cell);
            csv.endRow();
          }
        }
      }
    }
  }

  private static CsvWriter create(SweepResults comparison, Path file, List<String> columns)
      throws IOException {
    List<String> header = new ArrayList<>(List.of("variant"));
    header.addAll(comparison.matrix.design.grid().keys());
    header.addAll(columns);
    return CsvWriter.create(file, header.toArray(String[]::new));
  }

  private static CsvWriter start(CsvWriter csv, VariantRuns variant) {
    csv.integer(variant.number());
    variant.settings().values().forEach(csv::text);
    return csv;
  }

  private static void estimate(CsvWriter csv, MeanEstimate estimate) {
    csv.integer(estimate.count());
    number(csv, estimate.mean());
    number(csv, estimate.low());
    number(csv, estimate.high());
    csv.text(estimate.note());
  }

  /** No value is an empty cell. Decimal rounding gives the same digits on every JDK. */
  private static void number(CsvWriter csv, double value) {
    if (Double.isFinite(value)) {
      csv.cell(Format.significant(value, DIGITS).getBytes(StandardCharsets.US_ASCII));
    } else if (Double.isNaN(value)) {
      csv.text("");
    } else {
      csv.exact(value);
    }
  }
}
