package org.fairbeam.cli.internal.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.io.internal.compare.Labels;
import org.fairbeam.io.sweep.Comparison;
import org.fairbeam.io.sweep.Estimate;
import org.fairbeam.io.sweep.Ranking;
import org.fairbeam.io.sweep.Variant;

/** A comparison for the terminal: the best variants first, then what that means. */
public final class RankedTable {
  private static final int MAX_ROWS = 30;

  /** Shown in Mbit/s, since nine digits cannot be compared at a glance. */
  private static final String THROUGHPUT = "throughput_bps";

  /** What stands beside the ranked metric: among buildings, in a network, and otherwise. */
  private static final List<List<String>> BESIDE =
      List.of(
          List.of("blocked_median_dbm", "blocked_p5_dbm"),
          List.of("p5_sinr_db", "handovers"),
          List.of("mean_dbm", "updates"));

  private RankedTable() {}

  public static void print(Comparison comparison, PrintWriter out) {
    Ranking ranking = comparison.ranking();
    Variant baseline = comparison.variants().get(0);
    List<String> others =
        BESIDE.stream().filter(comparison.metrics()::containsAll).findFirst().orElseThrow().stream()
            .filter(name -> !name.equals(ranking.metric()))
            .toList();
    List<String> header = new ArrayList<>(List.of("rank", "variant"));
    header.addAll(Labels.shorten(List.copyOf(baseline.settings().keySet())));
    header.addAll(
        List.of(ranking.metric().replace(THROUGHPUT, "throughput Mbit/s"), "minus baseline"));
    header.addAll(others);
    Table table = new Table(header);
    List<Variant> order = ranking.order();
    boolean marks = comparison.replications() > 1 && order.size() > 1;
    for (int rank = 0; rank < order.size(); rank++) {
      Variant variant = order.get(rank);
      if (rank < MAX_ROWS || variant.equals(baseline)) {
        List<String> row = new ArrayList<>();
        row.add((rank + 1) + (marks && ranking.contenders().contains(variant) ? " *" : ""));
        row.add(Integer.toString(variant.number()));
        row.addAll(variant.settings().values());
        row.add(text(variant.estimate(ranking.metric()), ranking.metric()));
        row.add(
            variant.equals(baseline)
                ? "baseline"
                : text(variant.difference(ranking.metric(), baseline), ranking.metric()));
        others.forEach(name -> row.add(variant.estimate(name).toString()));
        table.add(row);
      }
    }
    table.print(out);
    if (order.size() > MAX_ROWS) {
      String more = order.indexOf(baseline) < MAX_ROWS ? "" : ", and the baseline";
      out.println(
          "These are the first " + MAX_ROWS + " of " + order.size() + " variants" + more + ".");
    }
    if (comparison.replications() > 1) {
      boolean whole =
          order.stream()
              .allMatch(v -> v.estimate(ranking.metric()).count() == comparison.replications());
      out.println(
          "Means of %s%s replications; ± is half the 95%% interval, where there is one.%s"
              .formatted(
                  whole ? "" : "up to ",
                  comparison.replications(),
                  marks ? " * may be the best." : ""));
    }
    out.println(ranking.verdict());
    // They may hold names from a trace, and so escape codes.
    comparison.notes().forEach(note -> out.println(note.replaceAll("\\p{Cc}", "?")));
  }

  private static String text(Estimate estimate, String metric) {
    if (!metric.endsWith(THROUGHPUT)) {
      return estimate.toString();
    }
    return Table.fixed(estimate.mean() / 1e6, 2)
        + (estimate.halfWidth().isPresent()
            ? " ± " + Table.fixed(estimate.halfWidth().getAsDouble() / 1e6, 2)
            : "");
  }
}
