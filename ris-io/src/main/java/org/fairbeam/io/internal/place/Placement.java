package org.fairbeam.io.internal.place;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.compare.Standings;
import org.fairbeam.io.internal.compare.VariantRuns;
import org.fairbeam.io.internal.output.CsvWriter;
import org.fairbeam.io.internal.output.ResultDirectory;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.HtmlTable;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.io.internal.place.SiteSearch.Rated;
import org.fairbeam.io.internal.sweep.Grid;
import org.fairbeam.io.internal.yaml.VariantsFile;
import org.fairbeam.io.internal.yaml.YamlPrinter;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.internal.site.Rating;
import org.fairbeam.simulation.internal.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * What {@code place} adds to a comparison. Before it, the best rated sites that really differ
 * become variants with names. After it, their results decide the head of the list of all sites.
 */
public final class Placement {
  public static final String SITES = "sites.csv";
  public static final String VARIANTS = "variants.yaml";

  /** The metric of the ranking unless another is chosen, and those that break its ties. */
  public static final List<String> RANKED_BY = List.of("outage_share", "blocked_p5_dbm", "p5_dbm");

  private static final int RUN_IN_FULL = 6;

  /** Sites within so many steps of each other, and facing much the same way, see the same. */
  private static final double ALIKE_STEPS = 4;

  private static final double ALIKE_COSINE = Math.cos(Math.toRadians(45));

  /** Which surface to place, unless there is only one; at which z; and how far apart to try. */
  public record Request(@Nullable String surface, double heightM, double stepM) {
    public Request {
      if (!Double.isFinite(heightM)) {
        throw new InputException("--height: must be finite");
      }
      if (!(stepM > 0 && Double.isFinite(stepM))) {
        throw new InputException("--step: must be a positive length, such as 5m");
      }
    }
  }

  private final Request request;
  private final SiteSearch search;
  private final List<Criterion> criteria;

  /** The sites that are run, by the names of their variants. */
  private final Map<String, Rated> chosen = new LinkedHashMap<>();

  /** Rates all sites, with an eye to the metric that is to rank the best of them. */
  public Placement(
      ScenarioFile file,
      List<String> overrides,
      @Nullable Duration warmUp,
      Request request,
      String metric) {
    this.request = request;
    criteria = Criterion.like(metric);
    Comparator<Rating> order =
        criteria.stream().map(Criterion::bestFirst).reduce(Comparator::thenComparing).orElseThrow();
    search = new SiteSearch(file, overrides, warmUp, request, order);
    for (Rated next : search.bestFirst) {
      if (chosen.size() < RUN_IN_FULL
          && next.reachesUsers()
          && chosen.values().stream().noneMatch(other -> areAlike(next.site(), other.site()))) {
        chosen.put("site " + (char) ('A' + chosen.size()), next);
      }
    }
    if (chosen.isEmpty()) {
      throw new InputException(
          "%s: none of %s at a height of %s m brings any user a signal worth the name; a site needs both a transmitter and a user in view, so try another --height"
              .formatted(
                  file.name(),
                  Format.count(search.bestFirst.size(), "site"),
                  SiteSearch.number(request.heightM())));
    }
  }

  private boolean areAlike(Site a, Site b) {
    return a.normal().dot(b.normal()) > ALIKE_COSINE
        && a.position().distanceTo(b.position())
            < ALIKE_STEPS * Math.max(a.widthM(), request.stepM());
  }

  /** Returns the variants to run, just as {@code compare} would read them from the file. */
  public Grid.Factor variants() {
    return Grid.Factor.ofNames(VariantsFile.parse(VARIANTS, yaml()));
  }

  private String yaml() {
    StringBuilder text = new StringBuilder(line("no surface", SiteSearch.WITHOUT));
    chosen.forEach((name, rated) -> text.append(line(name, search.keysOf(rated.site()))));
    return text.toString();
  }

  private String line(String name, Map<String, String> keys) {
    return keys.entrySet().stream()
        .map(key -> YamlPrinter.scalar(search.path(key.getKey())) + ": " + key.getValue())
        .collect(joining(", ", name + ": {", "}\n"));
  }

  /** Returns a sentence on what was tried. */
  public String summary() {
    return "Rated %s at a height of %s m, of which %s reach a user; ran the best %s that differ."
        .formatted(
            Format.count(search.bestFirst.size(), "site"),
            SiteSearch.number(request.heightM()),
            Format.count(search.bestFirst.stream().filter(Rated::reachesUsers).count()),
            chosen.size());
  }

  /** Returns the variants that are sites, in the order of their full runs. */
  private Map<Rated, VariantRuns> ranked(Standings ranking) {
    Map<Rated, VariantRuns> ranked = new LinkedHashMap<>();
    for (VariantRuns variant : ranking.order()) {
      Rated site = chosen.get(variant.settings().get(Grid.NAME));
      if (site != null) {
        ranked.putIfAbsent(site, variant);
      }
    }
    return ranked;
  }

  public void write(Standings ranking, ResultDirectory results) throws IOException {
    Files.writeString(results.file(VARIANTS), yaml());
    Map<Rated, VariantRuns> ranked = ranked(ranking);
    List<Rated> order = new ArrayList<>(ranked.keySet());
    search.bestFirst.stream().filter(rated -> !ranked.containsKey(rated)).forEach(order::add);
    List<String> header =
        new ArrayList<>(List.of("rank", "x_m", "y_m", "z_m", "normal_x", "normal_y", "normal_z"));
    Stream.of(Criterion.values()).forEach(criterion -> header.add(criterion.column));
    header.addAll(List.of("obstacle", Grid.NAME, ranking.metric()));
    try (CsvWriter csv = CsvWriter.create(results.file(SITES), header.toArray(String[]::new))) {
      for (int rank = 0; rank < order.size(); rank++) {
        Rated rated = order.get(rank);
        csv.integer(rank + 1);
        for (Vector3 v : List.of(rated.site().position(), rated.site().normal())) {
          csv.rounded(v.x(), 6).rounded(v.y(), 6).rounded(v.z(), 6);
        }
        Stream.of(Criterion.values()).forEach(each -> number(csv, each.of(rated.rating())));
        csv.text(rated.site().facade().obstacle().name());
        VariantRuns variant = ranked.get(rated);
        csv.text(variant == null ? "" : variant.settings().getOrDefault(Grid.NAME, ""));
        number(csv, variant == null ? Double.NaN : variant.estimate(ranking.rankedBy()).mean());
        csv.endRow();
      }
    }
  }

  private static void number(CsvWriter csv, double value) {
    if (Double.isNaN(value)) {
      csv.text("");
    } else {
      csv.rounded(value, 6);
    }
  }

  /** Adds the map of the facades, and the table of the sites that were run. */
  public void addTo(Page page, Standings ranking) {
    Criterion shown =
        criteria.stream()
            .filter(
                criterion ->
                    search.bestFirst.stream()
                            .mapToDouble(rated -> criterion.of(rated.rating()))
                            .filter(Double::isFinite)
                            .distinct()
                            .limit(2)
                            .count()
                        > 1)
            .findFirst()
            .orElse(Criterion.GAIN);
    page.paragraph(summary());
    page.chart(new FacadeChart(search, chosen, shown));
    HtmlTable table =
        new HtmlTable(
            "Site",
            "On",
            "position",
            "normal",
            shown.axis().name() + " (" + shown.axis().unit() + ")");
    ranked(ranking)
        .forEach(
            (rated, variant) -> {
              Map<String, String> keys = search.keysOf(rated.site());
              table.row(
                  variant.settings().getOrDefault(Grid.NAME, ""),
                  Format.name(rated.site().facade().obstacle().name()),
                  keys.getOrDefault("position", ""),
                  keys.getOrDefault("normal", ""),
                  Format.fixed(shown.plotted(rated.rating()), 1));
            });
    page.table(table);
  }
}
