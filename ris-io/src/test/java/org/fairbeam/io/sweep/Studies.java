package org.fairbeam.io.sweep;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.policy.Policy;
import org.fairbeam.policy.PolicyProvider;
import org.fairbeam.policy.WeightPolicy;

/** Small scenarios and helpers for the tests of sweeps. */
public final class Studies {
  static final String WEIGHTS = "surfaces.ris.control.weights";
  static final String EVERY = "surfaces.ris.control.every";

  /** One user at broadside, in the far field of a surface whose equal phases are the best. */
  public static final String STILL =
      """
      frequency: 3 GHz
      duration: 2 s
      sample_every: 500 ms
      surfaces: [{name: ris, rows: 2, columns: 2, spacing: 5 cm, control: {solver: fixed}}]
      transmitters: [{name: tx, power: 30 dBm, position: [0, 0, 100]}]
      users: [{name: ue, position: [0, 0, 50]}]
      """;

  /** {@code Pt (N d^2)^2 / (4 pi r_in r_out)^2}. */
  static final double STILL_DBM = 30 + 20 * Math.log10(4 * 0.05 * 0.05 / (4 * Math.PI * 100 * 50));

  public static final String WALKERS =
      """
      frequency: 3.4 GHz
      duration: 2 s
      sample_every: 500 ms
      fading: {k_factor: 10 dB}
      surfaces: [{name: ris, rows: 4, columns: 4, position: [0, 0, 5], normal: [0, 1, 0]}]
      transmitters: [{name: tx, power: 40 dBm, position: [-10, 20, 10]}]
      users:
        - name: ue
          count: 2
          mobility: {model: random-waypoint, area: {origin: [-9, 5, 1], size: [18, 20]}, speed: 2}
      """;

  private Studies() {}

  public static Sweep sweep(String text) {
    return Sweep.of(ScenarioFile.parse("study.yaml", text, Path.of("")));
  }

  static List<NamedCsvRecord> table(Path file) throws IOException {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream().toList();
    }
  }

  /** Writes a jar that registers {@link Fragile}; the remark makes its bytes differ. */
  static Path pluginJar(Path file, String remark) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + PolicyProvider.class.getName()));
      jar.write((Fragile.class.getName() + " # " + remark).getBytes(UTF_8));
    }
    return file;
  }

  /**
   * Distance weights that throw an error for a user beyond the option {@code reach}, or in a second
   * run.
   */
  public static final class Fragile implements PolicyProvider {
    @Override
    public String name() {
      return "fragile";
    }

    @Override
    public Policy create(Map<String, String> options) {
      double reachM = Double.parseDouble(options.getOrDefault("reach", "1e9"));
      double[] lastS = {0};
      return (WeightPolicy)
          (user, situation) -> {
            checkState(situation.timeS() >= lastS[0], "used again");
            lastS[0] = situation.timeS();
            if (user.distanceM() > reachM) {
              throw new StackOverflowError("out of reach");
            }
            return WeightPolicy.distance().weight(user, situation);
          };
    }
  }

  /** Remembers what a sweep tells. */
  static final class Log implements SweepListener {
    final List<String> warnings = new ArrayList<>();
    final List<String> failures = new ArrayList<>();
    final List<Integer> progress = new ArrayList<>();
    int saved = -1;

    @Override
    public void onWarning(String message) {
      warnings.add(message);
    }

    @Override
    public void onStart(int runs, int saved) {
      this.saved = saved;
    }

    @Override
    public void onProgress(int finished) {
      progress.add(finished);
    }

    @Override
    public void onFailure(String message) {
      failures.add(message);
    }
  }
}
