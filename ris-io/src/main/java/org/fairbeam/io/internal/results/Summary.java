package org.fairbeam.io.internal.results;

import com.google.common.collect.Iterables;
import com.google.gson.FormattingStyle;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairbeam.io.internal.bind.InputFiles;
import org.fairbeam.io.internal.results.Figure.Place;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Snapshot;
import org.fairbeam.solver.Solvers;

/** Gathers {@code summary.json}: the figures, and all that is needed to get them again. */
public final class Summary {
  public static final String NAME = "summary.json";

  private static final int FORMAT_VERSION = 1;
  private static final MathContext DIGITS = new MathContext(12);

  private final JsonObject head = new JsonObject();

  /** What is long and seldom read comes last. */
  private final JsonObject tail = new JsonObject();

  private final JsonObject users = new JsonObject();
  private List<String> scenarioWarnings = List.of();

  /** Starts a summary; {@code engine} is "none" for a solve. */
  public Summary(String command, String engine) {
    head.addProperty("format_version", FORMAT_VERSION);
    head.addProperty("fairbeam_version", Version.get());
    head.addProperty("java_version", System.getProperty("java.version"));
    head.addProperty("command", command);
    head.addProperty("engine", engine);
    // Filled in last, when long work has already paid for finding it out.
    head.add("kernel", JsonNull.INSTANCE);
  }

  /** Records the scenario and hashes its files. Call it before the run, while they are as read. */
  public Summary scenario(ResolvedScenario resolved) throws IOException {
    List<Path> files = new ArrayList<>(resolved.files());
    files.addAll(resolved.source().plugins());
    JsonObject source = source(Path.of(resolved.source().name()), files);
    source.add("overrides", strings(resolved.overrides()));
    source.add("plugins", strings(resolved.source().plugins()));
    scenarioWarnings = resolved.warnings();
    tail.add("scenario", JsonParser.parseString(resolved.toJson()));
    return this;
  }

  /** Records a channel file, and the plugin jars and options that it was solved with. */
  public Summary channels(Path file, List<Path> plugins, List<String> options) throws IOException {
    List<Path> files = new ArrayList<>(List.of(file.toAbsolutePath()));
    files.addAll(plugins);
    JsonObject source = source(file, files);
    source.add("options", strings(options));
    if (!plugins.isEmpty()) {
      source.add("plugins", strings(plugins));
    }
    return this;
  }

  private JsonObject source(Path file, List<Path> hashed) throws IOException {
    JsonObject hashes = new JsonObject();
    for (Path input : hashed) {
      hashes.addProperty(input.toString(), InputFiles.sha256(input));
    }
    JsonObject source = new JsonObject();
    source.addProperty("file", file.toAbsolutePath().toString());
    source.add("sha256", hashes);
    tail.add("source", source);
    return source;
  }

  public Summary figure(String key, double value) {
    head.add(key, number(value));
    return this;
  }

  public Summary count(String key, long value) {
    head.addProperty(key, value);
    return this;
  }

  /** Records the outcome of a solve. */
  public Summary solved(double objectiveDbm, double boundDbm, long evaluations, boolean converged) {
    figure("objective_dbm", objectiveDbm).figure("upper_bound_dbm", boundDbm);
    head.addProperty("converged", converged);
    return count("evaluations", evaluations);
  }

  /** Records the one power that a user has in a solve. */
  public Summary power(String user, double powerDbm) {
    user(user).add("power_dbm", number(powerDbm));
    return this;
  }

  /** Records the objectives other than power that a solved scenario has, and each user's link. */
  public Summary links(Scenario scenario, Snapshot solved) {
    if (Controls.pursue(scenario, Objective.SINR)) {
      figure("objective_db", solved.objectiveDb());
    }
    if (Controls.pursue(scenario, Objective.SUM_RATE)) {
      figure("objective_bps_per_hz", solved.objectiveBpsPerHz());
    }
    List<Figure<Reading>> figures = Figures.ofSolvedLinks(Place.SUMMARY, scenario);
    for (Reading reading : solved.sample().readings()) {
      power(reading.user(), reading.powerDbm());
      add(figures, reading, user(reading.user()));
    }
    return this;
  }

  public Summary metrics(Scenario scenario, Metrics metrics) {
    Set<Feature> features = Feature.of(scenario);
    var ofRun = Figures.listed(Figures.OF_RUN, Place.SUMMARY, features);
    var ofSeries = Figures.listed(Figures.OF_SERIES, Place.SUMMARY, features);
    var ofUser = Figures.listed(Figures.OF_USER, Place.SUMMARY, features);
    head.add("overall", add(ofRun, metrics, new JsonObject()));
    head.add("worst_user", add(ofSeries, metrics.worstUser(), new JsonObject()));
    if (features.contains(Feature.SIGHT)) {
      JsonObject blocked = new JsonObject();
      blocked.add("share", number(metrics.blockedShare()));
      head.add("blocked", add(ofSeries, metrics.blocked(), blocked));
    }
    metrics.users().forEach((name, series) -> add(ofUser, series, user(name)));
    return this;
  }

  private JsonObject user(String name) {
    if (!users.has(name)) {
      users.add(name, new JsonObject());
    }
    return users.getAsJsonObject(name);
  }

  private static <T> JsonObject add(List<Figure<T>> figures, T source, JsonObject into) {
    for (Figure<T> figure : figures) {
      if (figure.unit() == Figure.Unit.COUNT) {
        into.addProperty(figure.name(), (long) figure.read(source));
      } else if (figure.hasValue(source)) {
        into.add(figure.name(), number(figure.read(source)));
      }
    }
    return into;
  }

  /** Drops the digits that are rounding noise. JSON has neither infinity nor NaN. */
  private static JsonElement number(double value) {
    return Double.isFinite(value)
        ? new JsonPrimitive(new BigDecimal(value, DIGITS).doubleValue())
        : JsonNull.INSTANCE;
  }

  private static JsonArray strings(Iterable<?> items) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(item.toString()));
    return array;
  }

  /** Returns it all, with these warnings after those of the scenario file. */
  public JsonObject toJson(List<String> warnings) {
    JsonObject all = new JsonObject();
    all.asMap().putAll(head.asMap());
    all.addProperty("kernel", Solvers.kernel());
    all.add("users", users);
    all.add("warnings", strings(Iterables.concat(scenarioWarnings, warnings)));
    all.asMap().putAll(tail.asMap());
    return all;
  }

  public void write(Path file, List<String> warnings) throws IOException {
    JsonObject all = toJson(warnings);
    try (Writer text = Files.newBufferedWriter(file)) {
      JsonWriter json = new JsonWriter(text);
      json.setFormattingStyle(FormattingStyle.PRETTY);
      write(json, all, 0);
      text.write('\n');
    }
  }

  /** Keeps what is deep, such as a waypoint, on one line. */
  private static void write(JsonWriter json, JsonElement value, int depth) throws IOException {
    if (value.isJsonObject() && depth < 6) {
      json.beginObject();
      for (Map.Entry<String, JsonElement> entry : value.getAsJsonObject().entrySet()) {
        write(json.name(entry.getKey()), entry.getValue(), depth + 1);
      }
      json.endObject();
    } else if (value.isJsonArray() && depth < 6 && !isPoint(value.getAsJsonArray(), depth)) {
      json.beginArray();
      for (JsonElement item : value.getAsJsonArray()) {
        write(json, item, depth + 1);
      }
      json.endArray();
    } else {
      json.jsonValue(value.toString());
    }
  }

  private static boolean isPoint(JsonArray array, int depth) {
    return depth > 2 && !array.isEmpty() && array.get(0).isJsonPrimitive();
  }
}
