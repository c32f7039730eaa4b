package org.fairbeam.io.scenario;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.fairbeam.io.internal.yaml.YamlPrinter;
import org.fairbeam.scenario.Scenario;

/** A valid scenario, with what it takes to read the same one again. */
public final class ResolvedScenario {
  private final ScenarioFile source;
  private final List<String> overrides;
  private final Scenario scenario;
  private final Duration warmUp;
  private final JsonObject document;
  private final List<Path> files;
  private final List<String> warnings;

  ResolvedScenario(
      ScenarioFile source,
      List<String> overrides,
      Scenario scenario,
      Duration warmUp,
      JsonObject document,
      List<Path> files,
      List<String> warnings) {
    this.source = source;
    this.overrides = List.copyOf(overrides);
    this.scenario = scenario;
    this.warmUp = warmUp;
    this.document = document;
    this.files = List.copyOf(files);
    this.warnings = List.copyOf(warnings);
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Returns {@code warm_up}: the time at the start that the metrics leave out. */
  public Duration warmUp() {
    return warmUp;
  }

  public ScenarioFile source() {
    return source;
  }

  public List<String> overrides() {
    return overrides;
  }

  /** Returns the absolute paths of the traces and phase files that it refers to. */
  public List<Path> files() {
    return files;
  }

  /** Returns notes on what is allowed but probably not meant, each with file, line and key. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns YAML that reads back to this scenario from any directory: overrides applied, defaults
   * filled in, one unit for each kind of quantity, and absolute paths.
   */
  public String toYaml() {
    return YamlPrinter.print(document);
  }

  /** Returns the same as {@link #toYaml}, as one line of JSON. */
  public String toJson() {
    return document.toString();
  }
}
