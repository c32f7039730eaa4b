package org.fairbeam.io.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.fairbeam.io.internal.bind.InputFiles;
import org.fairbeam.io.internal.results.Version;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.mobility.Track;
import org.fairbeam.policy.PolicyProvider;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.solver.SolverProvider;

/**
 * Hashes all that decides a variant's results. It goes by content, never by path or date. Journals
 * hold these hashes, so a later release must compute the same ones.
 */
public final class Fingerprints {
  private final Map<Path, String> files = new LinkedHashMap<>();
  private final String common;

  Fingerprints(Design design) throws IOException {
    List<String> parts = new ArrayList<>();
    ScenarioFile file = design.file();
    if (file != null) {
      parts.addAll(List.of(file.text(), String.valueOf(design.warmUp())));
      parts.addAll(code(providersOnClassPath()));
      for (Path jar : file.plugins()) {
        parts.add(hash(jar));
      }
    }
    common = join(parts);
  }

  String of(ResolvedScenario variant) throws IOException {
    List<String> parts = new ArrayList<>(List.of(common, join(variant.overrides())));
    for (Path file : variant.files()) {
      parts.add(hash(file));
    }
    return join(parts);
  }

  /** Returns the SHA-256 of each jar, trace and phase file met so far. */
  public Map<Path, String> files() {
    return files;
  }

  private String hash(Path file) throws IOException {
    String hash = files.get(file);
    if (hash == null) {
      hash = InputFiles.sha256(file);
      files.put(file, hash);
    }
    return hash;
  }

  /** A checkout keeps its version number while its code changes, so the code itself is hashed. */
  static String build() throws IOException {
    return Version.get()
        + "+"
        + join(code(Stream.of(Track.class, Simulation.class, Fingerprints.class))).substring(0, 12);
  }

  private static List<String> code(Stream<Class<?>> types) throws IOException {
    List<String> hashes = new ArrayList<>();
    for (Path location : types.flatMap(Fingerprints::location).distinct().toList()) {
      try (Stream<Path> tree = Files.walk(location.toRealPath())) {
        for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
          hashes.add(InputFiles.sha256(file));
        }
      }
    }
    return hashes;
  }

  private static Stream<Path> location(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null
        || source.getLocation() == null
        || !source.getLocation().getProtocol().equals("file")) {
      return Stream.empty();
    }
    try {
      return Stream.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException notEscaped) {
      return Stream.of(Path.of(source.getLocation().getPath()));
    }
  }

  private static String join(List<String> parts) {
    Hasher hasher = Hashing.sha256().newHasher();
    parts.forEach(part -> hasher.putInt(part.length()).putString(part, UTF_8));
    return hasher.hash().toString().substring(0, 32);
  }

  static Stream<Class<?>> providersOnClassPath() {
    return Stream.of(PolicyProvider.class, SolverProvider.class)
        .flatMap(type -> ServiceLoader.load(type, type.getClassLoader()).stream())
        .map(ServiceLoader.Provider::type);
  }
}
