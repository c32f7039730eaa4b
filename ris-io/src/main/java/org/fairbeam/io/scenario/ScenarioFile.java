package org.fairbeam.io.scenario;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.BindingContext;
import org.fairbeam.io.internal.bind.FileCache;
import org.fairbeam.io.internal.scenario.Plugins;
import org.fairbeam.io.internal.scenario.ScenarioBinding;
import org.fairbeam.io.internal.scenario.ScenarioText;
import org.fairbeam.io.internal.scenario.StoredRun;
import org.fairbeam.io.internal.yaml.Assignment;
import org.fairbeam.io.internal.yaml.YamlNode;
import org.fairbeam.io.internal.yaml.YamlParser;
import org.fairbeam.scenario.Scenario;

/**
 * A parsed scenario file, in YAML or JSON, or the {@code summary.json} of a run to repeat.
 *
 * <pre>{@code
 * ScenarioFile file = ScenarioFile.read(Path.of("moving-user.yaml"));
 * Scenario variant = file.resolve(List.of("users.ue5.share=0.5")).scenario();
 * }</pre>
 *
 * <p>It is thread-safe, and reads each trace or phase file once however many variants it resolves.
 * All mistakes come as an {@link InputException}.
 */
public final class ScenarioFile {
  private final ScenarioText source;
  private final YamlNode document;
  private final Plugins plugins;
  private final UnaryOperator<Path> locator;
  private final FileCache cache = new FileCache();

  private ScenarioFile(
      ScenarioText source, YamlNode document, Plugins plugins, UnaryOperator<Path> locator) {
    this.source = source;
    this.document = document;
    this.plugins = plugins;
    this.locator = locator;
  }

  /** Reads a file in UTF-8, UTF-16, UTF-32 or Windows-1252. */
  public static ScenarioFile read(Path file) {
    return parse(ScenarioText.read(file));
  }

  /**
   * Parses text.
   *
   * @param name stands for the file in messages
   * @param directory what relative paths are relative to; it need not exist on this machine
   */
  public static ScenarioFile parse(String name, String text, Path directory) {
    return parse(new ScenarioText(name, text, directory, List.of()));
  }

  private static ScenarioFile parse(ScenarioText source) {
    YamlNode document = YamlParser.parseFile(source.name(), source.text());
    if (!(document instanceof YamlNode.Mapping)) {
      throw new InputException(
          "%s:1: %s; a scenario has lines such as `frequency: 3.4 GHz`, and `fairbeam init` writes one"
              .formatted(source.name(), document.isNull() ? "is empty" : "has no keys"));
    }
    return new ScenarioFile(source, document, Plugins.load(List.of()), path -> path);
  }

  /**
   * Returns this file with the policies and solvers that these jars and Python files register, in
   * place of earlier ones.
   */
  public ScenarioFile withPlugins(List<Path> jars) {
    return new ScenarioFile(source, document, Plugins.load(jars), locator);
  }

  /**
   * Returns this file for use on another machine. The locator is given each path of {@link
   * ResolvedScenario#files} and returns the local copy to open.
   */
  public ScenarioFile withFileLocator(UnaryOperator<Path> locator) {
    return new ScenarioFile(source, document, plugins, locator);
  }

  /** Returns the scenario with these overrides, each a {@code KEY=VALUE}, applied in order. */
  public ResolvedScenario resolve(List<String> overrides) {
    return bind(overrides, false);
  }

  /** Like {@link #resolve}, and a missing {@code duration} is one of the mistakes. */
  public ResolvedScenario resolveForRun(List<String> overrides) {
    return bind(overrides, true);
  }

  private ResolvedScenario bind(List<String> overrides, boolean needsDuration) {
    List<String> problems = new ArrayList<>();
    YamlNode tree = StoredRun.scenario(document);
    for (String override : overrides) {
      try {
        tree = Assignment.apply(tree, name(), override);
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    BindingContext reading = new BindingContext(tree, directory(), locator, cache);
    ScenarioBinding binding = new ScenarioBinding(reading.root(), plugins);
    Scenario scenario = binding.read(needsDuration);
    JsonObject resolved = new JsonObject();
    try {
      resolved = reading.finish();
    } catch (InputException e) {
      problems.addAll(e.problems());
    }
    if (scenario == null || !problems.isEmpty()) {
      throw new InputException(problems);
    }
    List<String> warnings = new ArrayList<>(source.warnings());
    warnings.addAll(reading.warnings());
    warnings.addAll(StoredRun.changedFiles(document, reading.files(), locator));
    warnings.addAll(StoredRun.staleLengths(document, tree, scenario.wavelengthM()));
    return new ResolvedScenario(
        this, overrides, scenario, binding.warmUp(), resolved, reading.files(), warnings);
  }

  /** Returns the path as it was given, or the name given to {@link #parse}. */
  public String name() {
    return source.name();
  }

  /** Returns the decoded text, from which {@link #parse} makes this file again. */
  public String text() {
    return source.text();
  }

  /** Returns the absolute directory that relative paths are relative to. */
  public Path directory() {
    return source.directory();
  }

  /**
   * Returns the absolute paths of the plugins, with the modules beside them that Python imported.
   */
  public List<Path> plugins() {
    return plugins.files();
  }
}
