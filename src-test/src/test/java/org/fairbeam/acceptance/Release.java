package org.fairbeam.acceptance;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** What one release promised, as kept in a folder of {@code src-test/released}. */
record Release(String version) {
  /** The property that names a new release, whose listings the tests then write. */
  static final String RECORD = "fairbeam.record";

  /** Stands in the stored files for the absolute path of their folder. */
  private static final String FOLDER = "@FILES@";

  private static final Path ALL = Outcome.ROOT.resolve("src-test/released");

  /** Returns all releases but the one that is being recorded. */
  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(ALL)) {
      return folders
          .filter(Files::isDirectory)
          .map(folder -> folder.getFileName().toString())
          .filter(version -> !version.equals(System.getProperty(RECORD)))
          .sorted()
          .map(Release::new)
          .toList();
    }
  }

  /** Writes a listing of the new release, and never over one that is there. */
  static void record(String listing, Collection<String> lines) throws IOException {
    Path file = new Release(System.getProperty(RECORD)).resolve(listing);
    Files.createDirectories(file.getParent());
    Files.writeString(file, String.join("\n", lines) + "\n", CREATE_NEW);
  }

  Path resolve(String name) {
    return ALL.resolve(version).resolve(name);
  }

  /** Copies the files that the release read or wrote into a folder, where tests may change them. */
  void copyFilesTo(Path folder) throws IOException {
    Path stored = resolve("files");
    String path = Files.createDirectories(folder).toRealPath().toString().replace('\\', '/');
    try (Stream<Path> tree = Files.walk(stored)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(stored.relativize(file));
        Files.createDirectories(copy.getParent());
        if (file.toString().endsWith(".npy")) {
          Files.copy(file, copy);
        } else {
          Files.writeString(copy, Files.readString(file).replace(FOLDER, path));
        }
      }
    }
  }

  List<String> listing(String name) throws IOException {
    List<String> lines = Files.readAllLines(resolve(name));
    assertThat(lines).as(name).isNotEmpty();
    return lines;
  }
}
