package org.fairbeam.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.BindingContext;
import org.fairbeam.io.internal.bind.FileCache;
import org.fairbeam.io.internal.bind.ScenarioSchema;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.io.internal.scenario.Plugins;
import org.fairbeam.io.internal.scenario.ScenarioBinding;
import org.fairbeam.io.internal.yaml.YamlParser;
import org.fairbeam.scenario.internal.key.Form;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.ScenarioKeys;
import org.fairbeam.solver.Solvers;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Holds the published schema to what the reader really accepts. */
class SchemaTest {
  private static JsonObject tree;
  private static Schema schema;

  @BeforeAll
  static void load() {
    String text = ScenarioSchema.json();
    tree = JsonParser.parseString(text).getAsJsonObject();
    schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text);
  }

  static List<Path> scenarios() throws IOException {
    Path examples = Path.of(System.getProperty("fairbeam.root"), "sim-examples", "scenarios");
    try (Stream<Path> files = Files.walk(examples)) {
      return Stream.concat(
              Scenarios.everyKey().stream(), files.filter(f -> f.toString().endsWith(".yaml")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void acceptsAScenarioAndItsResolvedForm(Path file) {
    ScenarioFile source = ScenarioFile.read(file);
    // The validator's own YAML reader does not follow aliases.
    Object written = new Load(LoadSettings.builder().build()).loadFromString(source.text());
    assertThat(schema.validate(new Gson().toJson(written), InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(source.resolve(List.of()).toJson(), InputFormat.JSON)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "3.4 GHz, 3.4",
    "3.4 GHz, 3.4 m",
    "40 dBm, 40",
    "rows: 4, rows: 0",
    "rows: 4, row: 4",
    "rows: 4, 'rows: 4, phase_bits: 9'",
    "rows: 4, 'rows: 4, element: dipole'",
    "'[5, 0, 20]', '[5, 0]'",
    "name: ue, 'name: ue, share: 0'"
  })
  void refusesWhatTheReaderRefuses(String good, String bad) {
    String text = Scenarios.SMALL.replace(good, bad);
    assertThatThrownBy(() -> Scenarios.resolve(text)).isInstanceOf(InputException.class);
    assertThat(schema.validate(text, InputFormat.YAML)).isNotEmpty();
  }

  /**
   * Some ranges are checked by the classes that take the values, which must agree with the keys.
   */
  @Test
  void theReaderRefusesValuesBeyondEachDeclaredRange() throws IOException {
    Set<Key<?>> tried = new HashSet<>();
    for (Path file : Scenarios.everyKey()) {
      ScenarioFile source = ScenarioFile.read(file);
      JsonElement resolved = JsonParser.parseString(source.resolve(List.of()).toJson());
      exceed(source, "", resolved, ScenarioKeys.ALL, tried);
    }
    assertThat(tried).map(Key::name).contains("frequency", "every", "effort", "share", "anchors");
  }

  private static void exceed(
      ScenarioFile file, String above, JsonElement value, Form form, Set<Key<?>> tried) {
    if (value instanceof JsonArray list) {
      for (Form.Items items : form.choices(Form.Items.class)) {
        for (int i = 0; i < list.size(); i++) {
          exceed(file, above + i + ".", list.get(i), items.each(), tried);
        }
      }
    } else if (value instanceof JsonObject object) {
      for (String name : object.keySet()) {
        Key<?> key = form.find(name);
        if (key != null && key.form() instanceof Form.Range range && tried.add(key)) {
          double low = range.above() ? range.low() : range.low() - 1;
          for (double beyond : new double[] {low, range.high() + 1}) {
            String override = above + name + "=" + beyond + " " + range.kind().unit();
            assertThatThrownBy(() -> file.resolve(List.of(override)), override)
                .isInstanceOf(InputException.class);
          }
        } else if (key != null) {
          exceed(file, above + name + ".", object.get(name), key.form(), tried);
        }
      }
    }
  }

  @Test
  void knowsEverySolver() {
    for (String name : Solvers.names()) {
      String json = Scenarios.small("surfaces.ris.control.solver=" + name).toJson();
      assertThat(schema.validate(json, InputFormat.JSON)).as(name).isEmpty();
    }
  }

  @Test
  void hasExactlyTheKeysThatTheReaderAsksFor() throws IOException {
    Set<String> asked = new TreeSet<>();
    for (Path file : Scenarios.everyKey()) {
      BindingContext reading =
          new BindingContext(
              YamlParser.parseFile("", Files.readString(file)),
              file.getParent(),
              path -> path,
              new FileCache());
      new ScenarioBinding(reading.root(), Plugins.load(List.of())).read(false);
      match(reading.root(), List.of(""), asked);
    }
    Set<String> published = new TreeSet<>();
    collectProperties(tree, "", published);
    assertThat(published)
        .as("keys of the schema; the every-key files must lead the reader to each")
        .isSubsetOf(asked);
  }

  /** Walks the values read and the schema side by side. Schemas go by their JSON pointers. */
  private static void match(Value value, List<String> pointers, Set<String> asked) {
    List<String> schemas = new ArrayList<>();
    pointers.forEach(pointer -> expand(pointer, schemas));
    if (value.isList()) {
      value.children().forEach(item -> match(item, below(schemas, "/items"), asked));
      return;
    }
    for (String key : List.copyOf(value.askedKeys())) {
      List<String> properties = below(schemas, "/properties/" + key);
      assertThat(properties).as("the schema of %s", value.get(key).path()).isNotEmpty();
      asked.addAll(properties);
      match(value.get(key), properties, asked);
    }
  }

  private static void expand(String pointer, List<String> into) {
    if (!(at(pointer) instanceof JsonObject object)) {
      return;
    }
    into.add(pointer);
    if (object.has("$ref")) {
      expand(object.get("$ref").getAsString().substring(1), into);
    }
    for (String word : List.of("if", "then", "else")) {
      expand(pointer + "/" + word, into);
    }
    for (String word : List.of("anyOf", "oneOf", "allOf")) {
      for (int i = 0; object.has(word) && i < object.getAsJsonArray(word).size(); i++) {
        expand(pointer + "/" + word + "/" + i, into);
      }
    }
  }

  private static List<String> below(List<String> pointers, String step) {
    return pointers.stream().map(p -> p + step).filter(p -> at(p) != null).toList();
  }

  private static JsonElement at(String pointer) {
    JsonElement element = tree;
    for (String part : pointer.split("/")) {
      if (element != null && !part.isEmpty()) {
        element =
            element.isJsonArray()
                ? element.getAsJsonArray().get(Integer.parseInt(part))
                : element.getAsJsonObject().get(part);
      }
    }
    return element;
  }

  private static void collectProperties(JsonElement element, String pointer, Set<String> into) {
    if (element instanceof JsonObject object) {
      for (String key : object.keySet()) {
        if (pointer.endsWith("/properties")) {
          into.add(pointer + "/" + key);
        }
        collectProperties(object.get(key), pointer + "/" + key, into);
      }
    } else if (element.isJsonArray()) {
      for (int i = 0; i < element.getAsJsonArray().size(); i++) {
        collectProperties(element.getAsJsonArray().get(i), pointer + "/" + i, into);
      }
    }
  }
}
