package org.fairbeam.cli.internal.channels;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.io.internal.bind.InputFiles;
import org.fairbeam.io.internal.channels.ChannelFile;
import org.fairbeam.io.internal.results.Summary;

/**
 * The {@code summary.json} of {@code solve --channels}: that of any solve, with what is its own
 * added.
 */
public final class ChannelSummary {
  private final Summary summary = new Summary("solve", "none");
  private final Map<String, String> furtherHashes = new LinkedHashMap<>();

  /** Hashes the files, so call it while they are as read. */
  public ChannelSummary(ChannelFile channels, List<Path> plugins, List<String> options)
      throws IOException {
    List<Path> files = channels.files();
    summary.channels(files.get(0), plugins, options);
    for (Path file : files.subList(1, files.size())) {
      furtherHashes.put(file.toAbsolutePath().toString(), InputFiles.sha256(file));
    }
  }

  public void write(Path file, ChannelFigures figures, double wallTimeS, List<String> warnings)
      throws IOException {
    ChannelFile channels = figures.solver.channels;
    ObjectiveUnit unit = figures.solver.task.unit();
    summary.figure("wall_time_s", wallTimeS).figure(unit.key("objective"), figures.objective);
    if (channels.trials() > 1) {
      summary
          .figure(unit.key("objective_low"), figures.objective - figures.halfWidth)
          .figure(unit.key("objective_high"), figures.objective + figures.halfWidth);
    } else if (figures.solver.task.isLeastPower()) {
      summary.figure(unit.key("upper_bound"), figures.bound);
    }
    summary
        .count("evaluations", figures.trials.stream().mapToLong(trial -> trial.evaluations).sum())
        .count("elements", channels.elements())
        .count("antennas", channels.antennas())
        .count("trials", channels.trials());

    JsonObject all = summary.toJson(warnings);
    JsonObject users = all.getAsJsonObject("users");
    for (int k = 0; k < channels.users(); k++) {
      JsonObject user = new JsonObject();
      for (ChannelFigures.PerUser figure : figures.users) {
        double value = figure.values().get(k);
        user.addProperty(
            figure.key(),
            Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(12)).doubleValue()
                : null);
      }
      users.add(Integer.toString(k), user);
    }
    JsonObject source = all.getAsJsonObject("source");
    furtherHashes.forEach(source.getAsJsonObject("sha256")::addProperty);
    if (!channels.variable().isEmpty()) {
      source.addProperty("variable", channels.variable());
    }
    source.add("arrays", new Gson().toJsonTree(channels.readings()));
    all.addProperty("converged", figures.trials.stream().allMatch(trial -> trial.converged));
    Files.writeString(
        file,
        new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .create()
                .toJson(all)
            + "\n");
  }
}
