package org.fairbeam.io.internal.bind;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.yaml.Spelling;
import org.jspecify.annotations.Nullable;

/** Checks and fingerprints the files that a user names. */
public final class InputFiles {
  private InputFiles() {}

  /** Throws an {@link InputException} unless the file can be read. */
  public static void check(Path file) {
    String fault = fault(file);
    if (fault != null) {
      throw new InputException(file + ": " + fault);
    }
  }

  /** Returns the SHA-256 of a file's bytes, as {@code sha256sum} prints it. */
  public static String sha256(Path file) throws IOException {
    return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
  }

  static @Nullable String fault(Path file) {
    if (Files.isDirectory(file)) {
      return "this is a directory; name a file in it";
    }
    if (Files.exists(file)) {
      return Files.isReadable(file) ? null : "no permission to read this file";
    }
    Path folder = file.toAbsolutePath().getParent();
    String[] siblings = folder == null ? null : folder.toFile().list();
    if (siblings == null) {
      return "no such file, nor the directory that would hold it; check the path";
    }
    return Spelling.nearest(
            String.valueOf(file.getFileName()), Arrays.stream(siblings).sorted().toList())
        .map(name -> "no such file; did you mean '" + name + "'?")
        .orElse("no such file; check the path");
  }
}
