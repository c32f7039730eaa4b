package org.fairbeam.cli.internal.command;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.fairbeam.cli.internal.option.OptionValues;
import org.fairbeam.cli.internal.option.ScenarioOptions;
import org.fairbeam.cli.internal.option.TableOptions;
import org.fairbeam.cli.internal.terminal.Terminal;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.io.internal.output.ResultDirectory;
import org.fairbeam.io.internal.results.Inputs;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.trace.Trace;
import org.fairbeam.mobility.trace.TraceReader;
import org.fairbeam.mobility.trace.TraceWriter;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = {
      "Write a scenario's movement as ns-2 statements or CSV.",
      "Users come first, then transmitters; they walk as in a run with the same seed.",
      "With --columns, a unit or --date-format, the file is a trace, and is converted."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  fairbeam export plaza.yaml --out plaza.ns_movements",
      "  fairbeam export plaza.yaml --set seed=7 --format csv",
      "  fairbeam export zara.txt --columns time=1,node=2,x=3,y=4 --time-unit 25Hz"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ExportCommand implements Callable<Integer> {
  private static final double MAX_STEPS = 1e9;
  private static final double MAX_END_S = 4e9;
  private static final double TRACE_STEP_S = 1;

  @Parameters(paramLabel = "SCENARIO", description = "A YAML or JSON file, or a summary.json.")
  Path file;

  @Option(
      names = "--format",
      paramLabel = "ns2|csv",
      description = "By default csv if the output's name ends in .csv, and else ns2.")
  @Nullable String format;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "By default standard output. A file is replaced only by a complete one.")
  @Nullable Path out;

  @Option(
      names = "--step",
      paramLabel = "TIME",
      description =
          "Between CSV rows, and along curves; by default the scenario's sample_every, or"
              + " 1 s for a trace.")
  @Nullable String step;

  @Mixin ScenarioOptions input;
  @Mixin TableOptions table;
  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = new Terminal(spec);
    boolean csv = wantsCsv();
    Movement movement = table.isUsed() ? fromTrace() : fromScenario();
    terminal.warn(movement.warnings);
    TraceWriter writer = OptionValues.checked("--step", () -> writer(movement));
    Map<String, Track> tracks = movement.tracks;
    Export export =
        to -> terminal.warn(csv ? writer.writeCsv(tracks, to) : writer.writeNs2(tracks, to));
    if (out == null) {
      export.to(spec.commandLine().getOut());
      terminal.emit("");
    } else {
      replace(out, movement.inputs, export);
      terminal.emit("Wrote the movement of " + tracks.size() + " nodes to " + out + "\n");
    }
    return 0;
  }

  private record Movement(
      Map<String, Track> tracks,
      double endS,
      double stepS,
      List<Path> inputs,
      List<String> warnings) {}

  private Movement fromScenario() {
    ResolvedScenario resolved = input.read(file).resolveForRun(input.overrides);
    Scenario scenario = resolved.scenario();
    return new Movement(
        tracks(scenario),
        scenario.duration().orElseThrow().toNanos() / 1e9,
        scenario.samplePeriod().toNanos() / 1e9,
        Inputs.of(resolved),
        resolved.warnings());
  }

  private Movement fromTrace() {
    if (!input.overrides.isEmpty() || file.toString().matches("(?i).*\\.(ya?ml|json)")) {
      throw new InputException(
          "--columns, the units and --date-format are for a trace file; a scenario has them as"
              + " keys, as in --set users.NAME.mobility.time_unit=ms");
    }
    Trace read = table.read(TraceReader.create(), file);
    double startS = read.summary().startS();
    List<String> warnings = new ArrayList<>(read.warnings());
    // Both formats count from 0, which for Unix times lies decades before the first sample.
    boolean moved = startS < 0 || (startS > 0 && read.firstDate().isPresent());
    if (moved) {
      warnings.add("the first sample, at " + Quantity.TIME.format(startS) + ", becomes time 0");
    }
    Trace trace = read.shifted(Vector3.ZERO, moved ? -startS : 0);
    if (trace.summary().endS() > MAX_END_S) {
      throw new InputException(file + ": the times pass the limit of 4e9 s; check --time-unit");
    }
    return new Movement(
        Maps.toMap(trace.nodes(), trace::track),
        trace.summary().endS(),
        TRACE_STEP_S,
        List.of(file),
        warnings);
  }

  private interface Export {
    void to(Writer text) throws IOException;
  }

  private boolean wantsCsv() {
    if (format == null) {
      return out != null && Ascii.toLowerCase(out.toString()).endsWith(".csv");
    }
    String word = Ascii.toLowerCase(format).replace("-", "");
    if (!word.equals("csv") && !word.equals("ns2")) {
      throw new InputException("--format: use ns2, which ns-3 reads too, or csv");
    }
    return word.equals("csv");
  }

  private TraceWriter writer(Movement movement) {
    double endS = movement.endS;
    double stepS = step == null ? movement.stepS : Quantity.TIME.parse(step);
    TraceWriter writer = TraceWriter.until(endS).withStep(stepS);
    checkArgument(endS / stepS <= MAX_STEPS, "gives more than the limit of 1e9 steps; lengthen it");
    return writer;
  }

  private static Map<String, Track> tracks(Scenario scenario) {
    Map<String, Track> tracks = new LinkedHashMap<>();
    for (User user : scenario.users()) {
      tracks.put(user.name(), user.mobility().track(scenario.seed(), user.name()));
    }
    for (Transmitter node : scenario.transmitters()) {
      String name = node.name();
      while (tracks.containsKey(name)) {
        name = "transmitter:" + name;
      }
      tracks.put(name, node.mobility().track(scenario.seed(), node.name()));
    }
    return tracks;
  }

  private static void checkFree(Path target, List<Path> inputs) {
    if (Files.isDirectory(target)) {
      throw new InputException("--out: " + target + " is a directory; name a file in it");
    }
    if (ResultDirectory.isAmong(target, inputs)) {
      throw new InputException("--out: " + target + " is an input of this export; name another");
    }
  }

  private static void replace(Path target, List<Path> inputs, Export export) throws IOException {
    checkFree(target, inputs);
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      // A pipe or device must be written to, not replaced.
      write(target, export);
      return;
    }
    Path real = Files.exists(target) ? target.toRealPath() : target;
    Path partial = real.resolveSibling("." + UUID.randomUUID() + ".partial");
    partial.toFile().deleteOnExit();
    try {
      MoreFiles.createParentDirectories(partial);
      Files.createFile(partial);
    } catch (IOException e) {
      throw new InputException("--out: cannot create a file at " + target + "; choose another");
    }
    try {
      // A path such as new/../input leads somewhere only now that its folders exist.
      checkFree(target, inputs);
      write(partial, export);
      Files.move(partial, real, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void write(Path target, Export export) throws IOException {
    try (Writer text = Files.newBufferedWriter(target, UTF_8)) {
      export.to(text);
    }
  }
}
