package org.fairbeam.io.internal.scenario;

import com.google.common.graph.Traverser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.InputFiles;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.io.internal.yaml.YamlNode;
import org.fairbeam.io.internal.yaml.YamlParser;
import org.fairbeam.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Lets a {@code summary.json} stand in for the scenario that it came from. */
public final class StoredRun {
  private StoredRun() {}

  /** Returns the scenario inside a summary, or the document itself if it is no summary. */
  public static YamlNode scenario(YamlNode document) {
    if (!(child(document, "format_version") instanceof YamlNode.Scalar version)
        || child(document, "kernel") == null) {
      return document;
    }
    if (!version.text().equals("1")) {
      throw new InputException(
          version.origin() + ": format_version: this release reads 1; use a newer Fairbeam");
    }
    if (!(child(document, "scenario") instanceof YamlNode.Mapping scenario)) {
      throw new InputException(
          document.origin() + ": this summary holds no scenario; give a scenario file");
    }
    return scenario;
  }

  /** Returns a warning for each file in use that is no longer what the summary recorded. */
  public static List<String> changedFiles(
      YamlNode document, List<Path> used, UnaryOperator<Path> locator) {
    List<String> warnings = new ArrayList<>();
    YamlNode recorded = child(child(document, "source"), "sha256");
    for (Path file : used) {
      try {
        if (child(recorded, file.toString()) instanceof YamlNode.Scalar hash
            && !hash.text().equals(InputFiles.sha256(locator.apply(file)))) {
          warnings.add(hash.origin() + ": " + file + " has changed since that run");
        }
      } catch (IOException e) {
        throw new InputException(file + ": " + e.getMessage());
      }
    }
    return warnings;
  }

  /**
   * Returns a warning for each length that a summary holds as half a wavelength, if the frequency
   * is now another. The original scenario may have left it to follow the frequency.
   *
   * @param changed the summary's scenario after all overrides
   */
  public static List<String> staleLengths(YamlNode document, YamlNode changed, double wavelengthM) {
    List<String> warnings = new ArrayList<>();
    double halfM = wavelengthM(document) / 2;
    if (halfM > 0 && !isClose(halfM, wavelengthM / 2)) {
      for (YamlNode node : Traverser.forTree(StoredRun::children).depthFirstPreOrder(changed)) {
        for (String key : List.of("spacing", "correlation_distance")) {
          if (child(node, key) instanceof YamlNode.Scalar length
              && length.origin().line() > 0
              && isClose(number(length, Quantity.LENGTH), halfM)) {
            warnings.add(
                "%s: %s: stays %s, half a wavelength at the frequency of that run; to let it follow the new one, set it to null or use the original scenario"
                    .formatted(length.origin(), key, length.text()));
          }
        }
      }
    }
    return warnings;
  }

  /** Returns the wavelength that the summary beside a result file tells of, or NaN. */
  static double wavelengthBesideM(Path result) {
    Path summary = result.resolveSibling("summary.json");
    try {
      if (!Files.isRegularFile(summary)) {
        return Double.NaN;
      }
      return wavelengthM(
          YamlParser.parseFile(summary.toString(), ScenarioText.read(summary).text()));
    } catch (InputException notOurs) {
      return Double.NaN;
    }
  }

  static boolean isClose(double lengthM, double otherM) {
    return Math.abs(lengthM / otherM - 1) < 1e-9;
  }

  /** Returns NaN unless the document is a summary with a scenario. */
  private static double wavelengthM(YamlNode document) {
    return Scenario.wavelengthM(
        number(child(child(document, "scenario"), "frequency"), Quantity.FREQUENCY));
  }

  private static double number(@Nullable YamlNode node, Quantity kind) {
    try {
      return node instanceof YamlNode.Scalar scalar ? kind.parse(scalar.text()) : Double.NaN;
    } catch (IllegalArgumentException reportedWhereItIsRead) {
      return Double.NaN;
    }
  }

  private static Iterable<YamlNode> children(YamlNode node) {
    if (node instanceof YamlNode.Mapping mapping) {
      return mapping.entries().values();
    }
    return node instanceof YamlNode.Sequence list ? list.items() : List.of();
  }

  private static @Nullable YamlNode child(@Nullable YamlNode node, String key) {
    return node instanceof YamlNode.Mapping mapping ? mapping.entries().get(key) : null;
  }
}
