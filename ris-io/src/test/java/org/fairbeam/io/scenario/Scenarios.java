package org.fairbeam.io.scenario;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fairbeam.io.InputException;

/** Scenario text for tests. */
final class Scenarios {
  static final String SMALL =
      """
      frequency: 3.4 GHz
      surfaces:
        - {name: ris, rows: 4, columns: 4}
      transmitters:
        - {name: tx, power: 40 dBm, position: [0, 0, 5]}
      users:
        - {name: ue, position: [5, 0, 20]}
      """;

  static final Path FOLDER =
      Path.of("src/test/resources/org/fairbeam/io/scenario").toAbsolutePath();

  private Scenarios() {}

  /** Returns the files that between them use every key. */
  static List<Path> everyKey() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .filter(f -> f.getFileName().toString().matches("every-key.*\\.yaml"))
          .sorted()
          .toList();
    }
  }

  static ResolvedScenario resolve(String text, String... overrides) {
    return ScenarioFile.parse("s.yaml", text, FOLDER).resolve(List.of(overrides));
  }

  static ResolvedScenario small(String... overrides) {
    return resolve(SMALL, overrides);
  }

  static List<String> problems(String text, String... overrides) {
    InputException error =
        catchThrowableOfType(InputException.class, () -> resolve(text, overrides));
    return error == null ? List.of() : error.problems();
  }
}
