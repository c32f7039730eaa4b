package org.fairbeam.io.sweep;

import java.util.List;
import java.util.stream.Stream;
import org.fairbeam.io.internal.compare.SweepResults;

/** The results of a {@link Sweep}. */
public final class Comparison {
  private final SweepResults results;
  private final List<Variant> variants;
  private final Ranking ranking;
  private final List<String> moreNotes;

  Comparison(SweepResults results, List<String> moreNotes) {
    this.moreNotes = moreNotes;
    this.results = results;
    variants = results.variants().stream().map(Variant::new).toList();
    ranking = new Ranking(results.ranking(), variants);
  }

  /** Returns the variants in the grid's order. The first is the baseline of the tables. */
  public List<Variant> variants() {
    return variants;
  }

  public int replications() {
    return results.replications();
  }

  /** Returns the names of the metrics, in the order of the columns of {@code runs.csv}. */
  public List<String> metrics() {
    return results.metrics();
  }

  /** Returns the ranking by the metric of {@link Sweep#rankBy}. */
  public Ranking ranking() {
    return ranking;
  }

  public Ranking ranking(String metric) {
    return new Ranking(results.ranking(metric), variants);
  }

  /** Returns a line for each failed run, with its settings, its seed and the cause. */
  public List<String> failures() {
    return results.failures();
  }

  /** Returns what to mind in reading the figures, the runs' own warnings included. */
  public List<String> notes() {
    return Stream.concat(results.notes().stream(), moreNotes.stream()).toList();
  }
}
