package org.fairbeam.cli.internal.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.fairbeam.cli.internal.option.OptionValues;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.io.internal.place.Placement;
import org.fairbeam.io.internal.sweep.Grid;
import org.fairbeam.io.sweep.Comparison;
import org.fairbeam.io.sweep.Sweep;
import org.fairbeam.io.sweep.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "place",
    description = {
      "Find the facade on which a surface does most.",
      "Rates sites along all facades cheaply, and compares the best few in full runs with no"
          + " surface at all. Writes what compare writes, sites.csv and variants.yaml, by default to"
          + " results/NAME-place."
    },
    footerHeading = "%nExample:%n",
    footer = "  fairbeam place town.yaml --height 8m")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class PlaceCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SCENARIO", description = "A YAML or JSON file.")
  Path file;

  @Option(
      names = "--surface",
      paramLabel = "NAME",
      description = "The surface to place, if there are several. The others stay.")
  @Nullable String surface;

  @Option(
      names = "--height",
      paramLabel = "LENGTH",
      description = "The z of the surface's centre; 6m by default.")
  String height = "6m";

  @Option(
      names = "--step",
      paramLabel = "LENGTH",
      description = "How far apart the sites on a facade are; 5m by default.")
  String step = "5m";

  @Option(
      names = "--rank-by",
      paramLabel = "METRIC",
      description = "A column of runs.csv; by default outage_share, and then blocked_p5_dbm.")
  @Nullable String rankBy;

  @Option(
      names = {"-n", "--replications"},
      paramLabel = "N",
      description = "Full runs for each of the best sites; 1 by default.")
  int replications = 1;

  @Mixin SweepOptions options;
  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    double heightM = OptionValues.checked("--height", () -> Quantity.LENGTH.parse(height));
    double stepM = OptionValues.checked("--step", () -> Quantity.LENGTH.parse(step));
    Sweep sweep =
        options
            .sweep(options.input.read(file), rankBy)
            .place(surface, heightM, stepM)
            .replications(replications);
    return options.run(
        sweep, file, spec, this::advise, List.of(Placement.SITES, Placement.VARIANTS));
  }

  /** Prints the best site's keys, indented to go under the surface's entry. */
  private void advise(Comparison comparison) {
    PrintWriter out = spec.commandLine().getOut();
    Variant without = comparison.variants().get(0);
    List<Variant> order = comparison.ranking().order();
    Variant best = order.get(order.get(0).equals(without) ? 1 : 0);
    if (order.get(0).equals(without)) {
      out.println("No site does better than no surface in " + comparison.ranking().metric() + ".");
    }
    out.println(
        "To mount the surface at %s, give it these lines:"
            .formatted(best.settings().get(Grid.NAME)));
    best.overrides().stream()
        .map(override -> override.replaceFirst("(?s).*\\.(\\w+)=", "    $1: "))
        .forEach(out::println);
  }
}
