package org.fairbeam.cli.internal.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.io.scenario.ScenarioFile;
import picocli.CommandLine.Option;

/** The options of every command that reads a scenario. */
public final class ScenarioOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Set a key, also one that the file leaves out. KEY is a dotted path with list items by"
              + " name, such as users.ue5.share; VALUE is YAML. Repeatable.")
  public List<String> overrides = new ArrayList<>();

  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      description =
          "A jar with policies or solvers of your own, or a Python file with weight policies, to be chosen by name. Repeatable.")
  public List<Path> plugins = new ArrayList<>();

  public ScenarioFile read(Path scenario) {
    ScenarioFile file = ScenarioFile.read(scenario);
    return plugins.isEmpty() ? file : file.withPlugins(plugins);
  }
}
