package org.fairbeam.io.internal.serve;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.results.Summary;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.Observation;
import org.fairbeam.simulation.SimulationListener;
import org.fairbeam.simulation.StepAction;
import org.fairbeam.simulation.Stepper;
import org.fairbeam.simulation.Warning;
import org.jspecify.annotations.Nullable;

/** One run of a scenario, which the requests between two resets drive. */
final class Episode {
  private final ResolvedScenario resolved;
  private final long beganNs = System.nanoTime();
  private final Summary summary;
  private final Stepper stepper;

  /** The warnings that no answer has carried yet. */
  private final List<String> fresh = new ArrayList<>();

  private @Nullable JsonObject summarised;

  Episode(ResolvedScenario resolved) throws IOException {
    this.resolved = resolved;
    summary = new Summary("serve", "none").scenario(resolved);
    fresh.addAll(resolved.warnings());
    stepper =
        Stepper.start(
            resolved.scenario(),
            resolved.warmUp(),
            new SimulationListener() {
              @Override
              public void onWarning(Warning warning) {
                fresh.add(warning.message());
              }
            });
  }

  Scenario scenario() {
    return resolved.scenario();
  }

  void answer(Request request, Answers answer) throws IOException {
    switch (request.verb()) {
      case RESET, OBSERVE -> tell(stepper.observation(), answer);
      case STEP -> tell(stepper.step(action(request)), answer);
      case ADVANCE -> tell(stepper.advanceTo(time(request)), answer);
      case CHANNELS -> answer.channels(stepper.channels());
      case ADD -> stepper.addUser(user(request));
      case MOVE -> stepper.moveUser(request.user(), track(request));
      case REMOVE -> stepper.removeUser(request.user());
      case READ -> answer.reading(stepper.read(request.user()), scenario().isNetwork());
    }
    if (request.verb() == Request.Verb.RESET) {
      answer.scenarioUsers(scenario().users().size());
    }
    if (request.text("user").isPresent()) {
      answer.user(stepper.nowS(), request.user());
    }
  }

  private void tell(Observation seen, Answers answer) throws IOException {
    answer.observation(seen);
    answer.warnings(fresh);
    fresh.clear();
    if (seen.isDone() && scenario().duration().isPresent()) {
      summarised = summarised == null ? summarise() : summarised;
      answer.summary(summarised);
    }
  }

  private JsonObject summarise() {
    Metrics metrics = stepper.metrics();
    List<String> warnings = new ArrayList<>();
    metrics.warnings().forEach(warning -> warnings.add(warning.message()));
    if (stepper.usersForgotten() > 0) {
      warnings.add(
          "%s of the users that were removed are not listed; they count in the pooled figures and the worst user's, but not in jain_index or others that compare the users' own"
              .formatted(stepper.usersForgotten()));
    }
    return summary
        .figure("wall_time_s", (System.nanoTime() - beganNs) / 1e9)
        .metrics(scenario(), metrics)
        .toJson(warnings);
  }

  private static StepAction action(Request request) {
    StepAction action =
        (request.skips ? StepAction.skip() : StepAction.update())
            .withWeights(request.weights)
            .withWeightFactors(request.weightFactors)
            .withShares(request.shares);
    return request.phasesRad == null ? action : action.withPhases(request.phasesRad);
  }

  private static Duration time(Request request) {
    double timeS = request.number("time_s").orElseThrow(() -> request.missing("time_s"));
    if (timeS < 0) {
      throw new InputException("time_s counts from the start, so it cannot be " + timeS);
    }
    return Duration.ofNanos(Math.round(timeS * 1e9));
  }

  private User user(Request request) {
    User user = User.following(request.user(), track(request));
    user = request.number("share").map(user::withShare).orElse(user);
    user = request.number("gain_dbi").map(user::withGainDbi).orElse(user);
    user = request.text("surface").map(user::withSurface).orElse(user);
    return request.text("cell").map(user::withCell).orElse(user);
  }

  /** Returns the track that is at the request's position now. */
  private Track track(Request request) {
    Vector3 position = request.vector("position").orElseThrow(() -> request.missing("position"));
    Vector3 velocity = request.vector("velocity").orElse(Vector3.ZERO);
    if (!(velocity.length() < 299_792_458)) {
      throw new InputException("velocity must be below the speed of light; give it in m/s");
    }
    return velocity.length() == 0
        ? Track.fixed(position)
        : Track.constantVelocity(position.minus(velocity.times(stepper.nowS())), velocity);
  }
}
