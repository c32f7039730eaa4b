package org.fairbeam.io.internal.serve;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fairbeam.channel.Decibels;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.Report;
import org.fairbeam.simulation.ChannelRow;
import org.fairbeam.simulation.Observation;
import org.fairbeam.simulation.Reading;

/** Writes the fields of the protocol's answers into an open JSON object. */
final class Answers {
  private final JsonWriter json;

  Answers(JsonWriter json) {
    this.json = json;
  }

  void observation(Observation seen) throws IOException {
    number("time_s", seen.timeS());
    json.name("done").value(seen.isDone());
    json.name("seed").value(seen.seed());
    json.name("surface").value(seen.surface().orElse(null));
    json.name("elements").value(seen.elements());
    json.name("users").beginArray();
    for (Report user : seen.users()) {
      json.beginObject().name("name").value(user.name());
      vector("position", user.position());
      vector("velocity", user.velocity());
      number("distance_m", user.distanceM());
      number("share", user.share());
      number("measured_dbm", Decibels.toDbm(user.measuredPowerW()));
      number("expected_dbm", Decibels.toDbm(user.expectedPowerW()));
      number("peak_dbm", Decibels.toDbm(user.peakPowerW()));
      number("reported_s", user.timeS());
      json.endObject();
    }
    json.endArray().name("interval").beginObject();
    for (Map.Entry<String, Observation.Interval> user : seen.interval().entrySet()) {
      json.name(user.getKey()).beginObject().name("samples").value(user.getValue().samples());
      number("mean_dbm", user.getValue().meanDbm());
      number("min_dbm", user.getValue().minDbm());
      optional("throughput_bps", user.getValue().throughputBps());
      json.endObject();
    }
    json.endObject();
  }

  void scenarioUsers(int count) throws IOException {
    json.name("scenario_users").value(count);
  }

  void warnings(List<String> warnings) throws IOException {
    if (!warnings.isEmpty()) {
      list("warnings", warnings, json::value);
    }
  }

  void summary(JsonObject summary) throws IOException {
    json.name("summary").jsonValue(summary.toString());
  }

  void channels(List<ChannelRow> rows) throws IOException {
    matrix(rows.stream().filter(row -> !row.interferes()).toList());
    List<ChannelRow> interference = rows.stream().filter(ChannelRow::interferes).toList();
    if (!interference.isEmpty()) {
      json.name("interference").beginObject();
      matrix(interference);
      json.endObject();
    }
  }

  private void matrix(List<ChannelRow> rows) throws IOException {
    list("users", rows, row -> json.value(row.user()));
    list("anchors", rows, row -> json.value(row.anchor()));
    list("real", rows, row -> numbers(row.real()));
    list("imag", rows, row -> numbers(row.imag()));
    list("direct_real", rows, row -> json.value(row.directReal()));
    list("direct_imag", rows, row -> json.value(row.directImag()));
  }

  void user(double timeS, String user) throws IOException {
    number("time_s", timeS);
    json.name("user").value(user);
  }

  void reading(Reading reading, boolean isNetwork) throws IOException {
    vector("position", reading.position());
    number("share", reading.share());
    number("power_dbm", reading.powerDbm());
    json.name("surface").value(reading.surface().orElse(null));
    optional("snr_db", reading.snrDb());
    optional("rate_bps", reading.rateBps());
    optional("throughput_bps", reading.throughputBps());
    if (isNetwork) {
      json.name("cell").value(reading.cell().orElse(null));
      number("sinr_db", reading.sinrDb());
      number("airtime", reading.airtime());
    }
  }

  private interface ItemWriter<T> {
    void write(T item) throws IOException;
  }

  private <T> void list(String key, List<T> items, ItemWriter<T> writer) throws IOException {
    json.name(key).beginArray();
    for (T item : items) {
      writer.write(item);
    }
    json.endArray();
  }

  private void numbers(ImmutableDoubleArray values) throws IOException {
    json.beginArray();
    for (int i = 0; i < values.length(); i++) {
      json.value(values.get(i));
    }
    json.endArray();
  }

  private void vector(String key, Vector3 value) throws IOException {
    json.name(key).beginArray().value(value.x()).value(value.y()).value(value.z()).endArray();
  }

  private void optional(String key, OptionalDouble value) throws IOException {
    if (value.isPresent()) {
      number(key, value.getAsDouble());
    }
  }

  /** JSON has no infinity, so no signal is null, as in {@code summary.json}. */
  private void number(String key, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.name(key).value(value);
    } else {
      json.name(key).nullValue();
    }
  }
}
