package org.fairbeam.io.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.mobility.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * One line of the protocol, checked for its form. Each field is read as the type that it must have,
 * so nothing nests deeper than a list of numbers.
 */
final class Request {
  /** What a request can do, with the fields that it takes. */
  enum Verb {
    RESET("seed", "set"),
    STEP("weights", "weight_factors", "shares", "phases", "skip"),
    OBSERVE,
    CHANNELS,
    ADVANCE("time_s"),
    ADD("user", "position", "velocity", "share", "gain_dbi", "surface", "cell"),
    MOVE("user", "position", "velocity"),
    REMOVE("user"),
    READ("user");

    private final ImmutableList<String> fields;

    Verb(String... fields) {
      this.fields = ImmutableList.copyOf(fields);
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final ImmutableMap<String, Verb> VERBS =
      Maps.uniqueIndex(Arrays.asList(Verb.values()), Verb::word);
  private static final Pattern COLUMN = Pattern.compile(" column (\\d+)");
  private static final Pattern ID =
      Pattern.compile("\\s*\\{\\s*\"id\"\\s*:\\s*(0|[1-9]\\d{0,17})\\s*[,}]");
  private static final String EXAMPLE = "such as {\"do\": \"reset\"}";

  private final Set<String> given = new LinkedHashSet<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();
  private final Map<String, Vector3> vectors = new HashMap<>();
  final Map<String, Double> weights = new LinkedHashMap<>();
  final Map<String, Double> weightFactors = new LinkedHashMap<>();
  final Map<String, Double> shares = new LinkedHashMap<>();
  final List<String> settings = new ArrayList<>();
  OptionalLong seed = OptionalLong.empty();
  double @Nullable [] phasesRad;
  boolean skips;

  private Request() {}

  /** Reads a line, or throws an {@link InputException}. */
  static Request parse(String line) {
    if (line.isBlank()) {
      throw new InputException("the line is empty; send a JSON object " + EXAMPLE);
    }
    Request request = new Request();
    try (JsonReader json = new JsonReader(new StringReader(line))) {
      json.setStrictness(Strictness.STRICT);
      expect(json, JsonToken.BEGIN_OBJECT, "a request", "a JSON object " + EXAMPLE);
      request.readFields(json);
      expect(json, JsonToken.END_DOCUMENT, "a line", "one request");
    } catch (IOException e) {
      Matcher column = COLUMN.matcher(String.valueOf(e.getMessage()));
      throw new InputException(
          "the line is not JSON%s; send one whole object a line, with double quotes and without NaN or Infinity"
              .formatted(column.find() ? " near column " + column.group(1) : ""));
    }
    Verb verb = request.verb();
    for (String field : request.given) {
      if (!field.equals("do") && !field.equals("id") && !verb.fields.contains(field)) {
        throw new InputException(
            "%s has no field %s; %s"
                .formatted(
                    verb.word(), Spelling.quote(field), Spelling.advice(field, verb.fields)));
      }
    }
    return request;
  }

  /** Returns the id with which a line begins, even if the rest of it makes no sense. */
  static Optional<String> id(String head) {
    Matcher id = ID.matcher(head);
    return id.lookingAt() ? Optional.of(id.group(1)) : Optional.empty();
  }

  Verb verb() {
    String word = texts.get("do");
    if (word == null) {
      throw new InputException(
          "a request needs the field 'do', with one of " + Spelling.list(VERBS.keySet()));
    }
    Verb verb = VERBS.get(word);
    if (verb == null) {
      throw new InputException(
          "there is no request "
              + Spelling.quote(word)
              + "; "
              + Spelling.advice(word, VERBS.keySet()));
    }
    return verb;
  }

  Optional<String> text(String field) {
    return Optional.ofNullable(texts.get(field));
  }

  Optional<Double> number(String field) {
    return Optional.ofNullable(numbers.get(field));
  }

  Optional<Vector3> vector(String field) {
    return Optional.ofNullable(vectors.get(field));
  }

  String user() {
    return text("user").orElseThrow(() -> missing("user"));
  }

  InputException missing(String field) {
    return new InputException(verb().word() + " needs the field '" + field + "'");
  }

  private void readFields(JsonReader json) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      String field = json.nextName();
      if (!given.add(field)) {
        throw new InputException("the field " + Spelling.quote(field) + " is given twice");
      }
      if (json.peek() == JsonToken.NULL) {
        json.nextNull();
        continue;
      }
      switch (field) {
        case "do", "user", "surface", "cell" -> texts.put(field, readText(json, field));
        case "time_s", "share", "gain_dbi" -> numbers.put(field, readNumber(json, field));
        case "position", "velocity" -> vectors.put(field, readVector(json, field));
        case "weights" -> readByUser(json, field, weights);
        case "weight_factors" -> readByUser(json, field, weightFactors);
        case "shares" -> readByUser(json, field, shares);
        case "phases" -> phasesRad = readNumbers(json, field);
        case "seed" -> seed = OptionalLong.of(readSeed(json));
        case "set" -> readSettings(json);
        case "id" -> {
          expect(json, JsonToken.NUMBER, field, "a whole number");
          if (!json.nextString().matches("\\d{1,18}") || given.size() > 1) {
            throw new InputException("id must be the first field, and have 1 to 18 digits");
          }
        }
        case "skip" -> {
          expect(json, JsonToken.BOOLEAN, field, "true or false");
          skips = json.nextBoolean();
        }
        default -> {
          Set<String> known = new LinkedHashSet<>(List.of("do"));
          (texts.containsKey("do") ? List.of(verb()) : VERBS.values())
              .forEach(verb -> known.addAll(verb.fields));
          throw new InputException(
              "there is no field " + Spelling.quote(field) + "; " + Spelling.advice(field, known));
        }
      }
    }
    json.endObject();
  }

  /** MATLAB writes a list of one item as the item alone, here and for numbers. */
  private void readSettings(JsonReader json) throws IOException {
    if (json.peek() == JsonToken.STRING) {
      settings.add(readText(json, "set"));
      return;
    }
    expect(json, JsonToken.BEGIN_ARRAY, "set", "a list such as [\"KEY=VALUE\"]");
    json.beginArray();
    while (json.hasNext()) {
      settings.add(readText(json, "each item of set"));
    }
    json.endArray();
  }

  private static void readByUser(JsonReader json, String field, Map<String, Double> into)
      throws IOException {
    expect(json, JsonToken.BEGIN_OBJECT, field, "an object such as {\"ue1\": 2}");
    json.beginObject();
    while (json.hasNext()) {
      String user = json.nextName();
      if (into.put(user, readNumber(json, "each of the " + field)) != null) {
        throw new InputException(field + " names the user " + Spelling.quote(user) + " twice");
      }
    }
    json.endObject();
  }

  private static Vector3 readVector(JsonReader json, String field) throws IOException {
    double[] xyz = readNumbers(json, field);
    if (xyz.length != 3) {
      throw new InputException(field + " must be three numbers, [x, y, z], not " + xyz.length);
    }
    return new Vector3(xyz[0], xyz[1], xyz[2]);
  }

  private static double[] readNumbers(JsonReader json, String field) throws IOException {
    if (json.peek() == JsonToken.NUMBER) {
      return new double[] {readNumber(json, field)};
    }
    expect(json, JsonToken.BEGIN_ARRAY, field, "a list of numbers");
    ImmutableDoubleArray.Builder numbers = ImmutableDoubleArray.builder();
    String item = "each item of " + field;
    json.beginArray();
    while (json.hasNext()) {
      numbers.add(readNumber(json, item));
    }
    json.endArray();
    return numbers.build().toArray();
  }

  private static double readNumber(JsonReader json, String what) throws IOException {
    expect(json, JsonToken.NUMBER, what, "a number");
    String text = json.nextString();
    double number = Double.parseDouble(text);
    if (!Double.isFinite(number)) {
      throw new InputException(what + " must be finite, not " + Spelling.quote(text));
    }
    return number;
  }

  private static long readSeed(JsonReader json) throws IOException {
    expect(json, JsonToken.NUMBER, "seed", "a whole number");
    String text = json.nextString();
    try {
      return new BigDecimal(text).longValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw new InputException(
          "seed must be a whole number of up to 63 bits, not " + Spelling.quote(text));
    }
  }

  private static String readText(JsonReader json, String what) throws IOException {
    expect(json, JsonToken.STRING, what, "a string");
    String text = json.nextString();
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw new InputException(what + " holds half of a surrogate pair, which is no character");
    }
    return text;
  }

  private static void expect(JsonReader json, JsonToken token, String what, String form)
      throws IOException {
    if (json.peek() != token) {
      throw new InputException(what + " must be " + form);
    }
  }
}
