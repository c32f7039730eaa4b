package org.fairbeam.io.internal.sweep;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fairbeam.io.internal.bind.InputFiles;
import org.fairbeam.io.internal.results.Version;
import org.fairbeam.io.scenario.ScenarioFile;
import org.jspecify.annotations.Nullable;

/** The runs still to make, and their form for another machine. The public {@code Jobs} wraps it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record JobList(
    Setups setups, int[] variants, long[] seeds, boolean hasNetwork, Map<Path, String> hashes) {
  /** The portable form. It lives no longer than a sweep, so it has no format of its own. */
  private record Packed(
      String version,
      String name,
      String text,
      String directory,
      String home,
      List<String> plugins,
      List<String> overrides,
      List<Grid.Factor> factors,
      @Nullable Long warmUpNs,
      List<Input> inputs,
      int[] variants,
      long[] seeds,
      boolean hasNetwork) {}

  /** A file of the driver. Unlike its name, its URI gives a path in any locale. */
  private record Input(String name, String uri, String sha256) {}

  JobList(RunMatrix matrix, int[] runs) {
    this(
        new Setups(matrix.design),
        Arrays.stream(runs).map(matrix::variant).toArray(),
        Arrays.stream(runs).mapToLong(matrix::seed).toArray(),
        matrix.hasNetwork(),
        matrix.fingerprints.files());
  }

  public int size() {
    return variants.length;
  }

  public String run(int index) {
    return Trial.run(setups, variants[index], seeds[index], hasNetwork).encode();
  }

  public List<Path> files() {
    return List.copyOf(hashes.keySet());
  }

  public String pack() {
    Design design = setups.design();
    checkState(
        design.isPortable(),
        "only a sweep over the keys of a scenario file can leave this JVM; put policies and solvers of your own in a plugin jar");
    ScenarioFile file = requireNonNull(design.file());
    List<Input> inputs = new ArrayList<>();
    hashes.forEach(
        (path, hash) -> inputs.add(new Input(path.toString(), path.toUri().toASCIIString(), hash)));
    return new Gson()
        .toJson(
            new Packed(
                Version.get(),
                file.name(),
                file.text(),
                file.directory().toString(),
                System.getProperty("user.home"),
                file.plugins().stream().map(Path::toString).toList(),
                design.overrides(),
                design.grid().factors(),
                design.warmUp() == null ? null : design.warmUp().toNanos(),
                inputs,
                variants,
                seeds,
                hasNetwork));
  }

  public static JobList unpack(String text, UnaryOperator<Path> locator) throws IOException {
    Packed packed = new Gson().fromJson(text, Packed.class);
    checkState(
        packed.version().equals(Version.get()),
        "the sweep is from Fairbeam %s, but this machine has %s",
        packed.version(),
        Version.get());
    Map<Path, String> hashes = new LinkedHashMap<>();
    Map<String, Path> copies = new HashMap<>();
    for (Input input : packed.inputs()) {
      Path original = Path.of(URI.create(input.uri()));
      Path copy = locator.apply(original);
      if (!InputFiles.sha256(copy).equals(input.sha256())) {
        throw new IOException(input.name() + " changed after the sweep began; start it again");
      }
      hashes.put(original, input.sha256());
      copies.put(input.name(), copy);
    }
    UnaryOperator<Path> byName =
        meant -> {
          String name = meant.toString();
          String home = System.getProperty("user.home");
          if (!copies.containsKey(name) && name.startsWith(home)) {
            // A leading ~ meant the driver's home.
            name = packed.home() + name.substring(home.length());
          }
          return Optional.ofNullable(copies.get(name)).orElseGet(() -> locator.apply(meant));
        };
    ScenarioFile file =
        ScenarioFile.parse(packed.name(), packed.text(), directory(packed))
            .withPlugins(
                packed.plugins().stream().map(name -> requireNonNull(copies.get(name))).toList())
            .withFileLocator(byName);
    Grid grid = new Grid(packed.factors());
    Duration warmUp = packed.warmUpNs() == null ? null : Duration.ofNanos(packed.warmUpNs());
    return new JobList(
        new Setups(new Design(file, null, packed.overrides(), grid, warmUp)),
        packed.variants(),
        packed.seeds(),
        packed.hasNetwork(),
        hashes);
  }

  /**
   * Returns the driver's directory, which serves only to resolve names and is never opened. Where
   * this machine's locale cannot spell them, the JDK's own file system can: it takes any Unicode.
   */
  private static Path directory(Packed packed) {
    try {
      Path directory = Path.of(packed.directory());
      // Throws if a name cannot be spelt.
      packed.inputs().forEach(input -> requireNonNull(directory.resolve(input.name())));
      return directory;
    } catch (InvalidPathException e) {
      return FileSystems.getFileSystem(URI.create("jrt:/")).getPath(packed.directory());
    }
  }
}
