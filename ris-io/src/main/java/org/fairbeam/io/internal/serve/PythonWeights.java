package org.fairbeam.io.internal.serve;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import org.fairbeam.io.InputException;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.simulation.Observation;
import org.fairbeam.simulation.internal.ObservingPolicy;
import org.jspecify.annotations.Nullable;

/**
 * A weight policy in Python. At each update it sends the observation of {@code serve}, and reads a
 * {@code step} request back.
 */
final class PythonWeights implements ObservingPolicy {
  private static final WeightPolicy FOR_THE_UNNAMED = WeightPolicy.distance();

  private final PythonPlugins plugins;
  private final String name;
  private final Map<String, String> options;

  /** Where this copy's state lives, from its first update on. */
  private PythonPlugins.@Nullable Worker worker;

  private long instance;
  private Map<String, Double> weights = Map.of();
  private volatile boolean finished;

  PythonWeights(PythonPlugins plugins, String name, Map<String, String> options) {
    this.plugins = plugins;
    this.name = name;
    this.options = options;
  }

  @Override
  public WeightPolicy start() {
    return new PythonWeights(plugins, name, options);
  }

  @Override
  public void observe(Observation seen) {
    if (seen.users().isEmpty()) {
      return;
    }
    try {
      String answer = ask(seen);
      if (answer.startsWith("{\"error\"")) {
        throw new InputException(
            JsonParser.parseString(answer).getAsJsonObject().get("error").getAsString());
      }
      weights = Request.parse(answer).weights;
    } catch (InputException e) {
      finish();
      throw new InputException(
          "the policy '%s' of surface '%s' failed at %s s: %s"
              .formatted(name, seen.surface().orElseThrow(), seen.timeS(), e.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String ask(Observation seen) throws IOException {
    StringWriter text = new StringWriter(4096);
    JsonWriter json = new JsonWriter(text).beginObject();
    if (worker == null) {
      worker = plugins.worker();
      instance = worker.add(this);
      Map<String, Object> start =
          Map.of("policy", name, "options", options, "living", worker.living());
      json.name("start").jsonValue(new Gson().toJson(start));
    }
    json.name("instance").value(instance).name("seen").beginObject();
    new Answers(json).observation(seen);
    json.endObject().endObject();
    return worker.interpreter.ask(text.toString());
  }

  @Override
  public double weight(Report user, Situation situation) {
    if (worker == null) {
      throw new IllegalStateException(
          "the policy '%s' is in Python, so it must be a surface's weights itself, and not part of another policy"
              .formatted(name));
    }
    Double given = weights.get(user.name());
    return given != null ? given : FOR_THE_UNNAMED.weight(user, situation);
  }

  @Override
  public void finish() {
    finished = true;
  }

  boolean isFinished() {
    return finished;
  }
}
