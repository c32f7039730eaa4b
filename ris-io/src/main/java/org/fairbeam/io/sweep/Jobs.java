package org.fairbeam.io.sweep;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fairbeam.io.internal.bind.InputFiles;
import org.fairbeam.io.internal.results.Version;
import org.fairbeam.io.scenario.ScenarioFile;
import org.jspecify.annotations.Nullable;

/**
 * The runs that a sweep has yet to make, as a {@link Runner} sees them. It is thread-safe.
 *
 * <p>To run them on another machine, send {@link #pack} and copies of {@link #files} there, and
 * call {@link #unpack}.
 */
public final class Jobs {
  private final Design design;
  private final int[] variants;
  private final long[] seeds;
  private final Map<Path, String> hashes;

  /** The portable form. It lives no longer than a sweep, so it has no format of its own. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Packed(
      String version,
      String name,
      String text,
      String directory,
      List<String> plugins,
      List<String> overrides,
      Map<String, List<String>> factors,
      @Nullable Long warmUpNs,
      Map<String, String> hashes,
      int[] variants,
      long[] seeds) {}

  Jobs(Plan plan, int[] runs) {
    this(
        plan.design,
        Arrays.stream(runs).map(plan::variant).toArray(),
        Arrays.stream(runs).mapToLong(plan::seed).toArray(),
        plan.fingerprints.files());
  }

  private Jobs(Design design, int[] variants, long[] seeds, Map<Path, String> hashes) {
    this.design = design;
    this.variants = variants;
    this.seeds = seeds;
    this.hashes = hashes;
  }

  public int size() {
    return variants.length;
  }

  /**
   * Runs the job with this index, from 0, and returns its result as opaque text. A run that fails
   * has a result too.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public String run(int index) {
    return Trial.run(design, variants[index], seeds[index]).encode();
  }

  /** Returns the traces, phase files and policy jars that the jobs read. */
  public List<Path> files() {
    return List.copyOf(hashes.keySet());
  }

  /**
   * Returns all but the {@link #files} as text.
   *
   * @throws IllegalStateException if the scenario or a factor is Java code
   */
  public String pack() {
    checkState(
        design.isPortable(),
        "only a sweep over the keys of a scenario file can leave this JVM; put policies of your"
            + " own in a plugin jar");
    ScenarioFile file = requireNonNull(design.file());
    Map<String, List<String>> factors = new LinkedHashMap<>();
    design.grid().factors().forEach(factor -> factors.put(factor.key(), factor.values()));
    Map<String, String> byName = new LinkedHashMap<>();
    hashes.forEach((path, hash) -> byName.put(path.toString(), hash));
    return new Gson()
        .toJson(
            new Packed(
                Version.get(),
                file.name(),
                file.text(),
                file.directory().toString(),
                file.plugins().stream().map(Path::toString).toList(),
                design.overrides(),
                factors,
                design.warmUp() == null ? null : design.warmUp().toNanos(),
                byName,
                variants,
                seeds));
  }

  /**
   * Makes the jobs again from {@link #pack}.
   *
   * @param locator is given each of the {@link #files}, and returns its copy on this machine, which
   *     has the same extension
   * @throws IOException if a copy is not the file that the sweep began with
   */
  public static Jobs unpack(String text, UnaryOperator<Path> locator) throws IOException {
    Packed packed = new Gson().fromJson(text, Packed.class);
    checkState(
        packed.version().equals(Version.get()),
        "the sweep is from Fairbeam %s, but this machine has %s",
        packed.version(),
        Version.get());
    Map<Path, String> hashes = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : packed.hashes().entrySet()) {
      Path original = Path.of(entry.getKey());
      if (!InputFiles.sha256(locator.apply(original)).equals(entry.getValue())) {
        throw new IOException(original + " changed after the sweep began; start it again");
      }
      hashes.put(original, entry.getValue());
    }
    ScenarioFile file =
        ScenarioFile.parse(packed.name(), packed.text(), Path.of(packed.directory()))
            .withPlugins(packed.plugins().stream().map(Path::of).map(locator).toList())
            .withFileLocator(locator);
    Grid grid =
        new Grid(
            packed.factors().entrySet().stream()
                .map(factor -> new Grid.Factor(factor.getKey(), factor.getValue(), List.of()))
                .toList());
    Duration warmUp = packed.warmUpNs() == null ? null : Duration.ofNanos(packed.warmUpNs());
    return new Jobs(
        new Design(file, null, packed.overrides(), grid, warmUp),
        packed.variants(),
        packed.seeds(),
        hashes);
  }
}
