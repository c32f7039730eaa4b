package org.fairbeam.io.internal.output;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.output.Manifest.Entry;

/**
 * A directory that takes all of a command's files or none.
 *
 * <pre>{@code
 * try (ResultDirectory results = ResultDirectory.open(out)) {
 *   Files.writeString(results.file("summary.json"), json);
 *   results.commit();
 * }
 * }</pre>
 *
 * <p>Files are written in a hidden folder and move into place on {@link #commit}, which also
 * removes what the previous commit wrote, if that is unchanged. Any other file stays, under a new
 * name if a result needs its own. Without a commit, and on Ctrl-C, nothing changes.
 */
public final class ResultDirectory implements AutoCloseable {
  private static final int ATTEMPTS = 3;
  private static final long MAX_PAUSE_NS = 10_000_000;

  private final Path directory;
  private final List<Path> created;
  private final Staging staging;
  private final Set<String> names = new LinkedHashSet<>();
  private final List<Path> inputs = new ArrayList<>();
  private final Thread onShutdown = new Thread(this::discard, "fairbeam-cleanup");
  private boolean keepsEarlier;
  private boolean closed;

  private ResultDirectory(Path directory, List<Path> created) throws IOException {
    this.directory = directory;
    this.created = created;
    staging = stageAlone(directory);
  }

  /** Two commands that start together see each other, so both step back for a random time. */
  private static Staging stageAlone(Path directory) throws IOException {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Staging staging = Staging.create(directory);
      boolean alone = false;
      try {
        alone = staging.clearOthers();
      } finally {
        if (!alone) {
          staging.remove();
        }
      }
      if (alone) {
        return staging;
      }
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(MAX_PAUSE_NS));
    }
    throw new InputException(
        "another command is writing to %s; wait for it, or choose another --out"
            .formatted(directory.normalize()));
  }

  /**
   * Prepares to write, making the directory if need be.
   *
   * @throws InputException if the path is a file, may not be written to, or is in use by another
   *     command
   */
  public static ResultDirectory open(Path directory) throws IOException {
    Path absolute = directory.toAbsolutePath();
    List<Path> missing = new ArrayList<>();
    Path existing = absolute;
    while (!Files.exists(existing) && existing.getParent() != null) {
      missing.add(existing);
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      String cause = Files.isDirectory(existing) ? " is not writable" : " is not a directory";
      throw new InputException(
          "cannot write to " + directory + ": " + existing + cause + "; choose another --out");
    }
    if (!missing.isEmpty()) {
      Files.createDirectories(absolute);
    }
    try {
      ResultDirectory results = new ResultDirectory(absolute, missing);
      Runtime.getRuntime().addShutdownHook(results.onShutdown);
      return results;
    } catch (IOException e) {
      removeIfEmpty(missing);
      throw e;
    }
  }

  /**
   * Returns where to write the file that will get this name. Files are put in place in the order
   * asked for, so ask last for the one that marks a complete set.
   */
  public synchronized Path file(String name) {
    checkArgument(Manifest.isPlainName(name), "not a plain file name: %s", name);
    checkFree(name);
    names.add(name);
    return staging.partial(name);
  }

  /** Returns the names asked for so far. */
  public synchronized List<String> names() {
    return List.copyOf(names);
  }

  /**
   * Spares the files that this command reads. Call it before the work starts.
   *
   * @param planned the names of the results to come
   * @throws InputException if one of them would replace an input
   */
  public synchronized void protect(Collection<Path> files, Collection<String> planned) {
    inputs.addAll(files);
    checkFree(Manifest.NAME);
    planned.forEach(this::checkFree);
  }

  /** Has the commit rename the earlier results, as if the user had changed them. */
  public synchronized void keepEarlier() {
    keepsEarlier = true;
  }

  private void checkFree(String name) {
    Path file = directory.resolve(name);
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a directory; move it away or choose another --out");
    }
    if (isAmong(file, inputs)) {
      throw new InputException(
          file + " is an input, and a result would replace it; choose another --out, or rename it");
    }
  }

  /** Returns whether a file is one of some others, by whatever link or spelling. */
  public static boolean isAmong(Path file, Collection<Path> others) {
    for (Path other : others) {
      try {
        if (Files.exists(file) && Files.isSameFile(file, other)) {
          return true;
        }
      } catch (IOException gone) {
        // What cannot be reached is not this file.
      }
    }
    return false;
  }

  /**
   * Replaces the earlier results. All files must have been written and closed.
   *
   * @return warnings about files that were kept because they may hold the user's work
   */
  public synchronized List<String> commit() throws IOException {
    if (closed) {
      throw new InterruptedIOException("stopped before the results were complete");
    }
    staging.sync(names);
    List<Entry> written = new ArrayList<>();
    for (String name : names) {
      written.add(Entry.of(name, staging.partial(name)));
    }
    List<String> warnings;
    try (Manifest manifest = new Manifest(directory)) {
      warnings = replaceEarlier(manifest, written);
    }
    created.clear();
    discard();
    return warnings;
  }

  private List<String> replaceEarlier(Manifest manifest, List<Entry> written) throws IOException {
    List<Entry> owned = new ArrayList<>(written);
    Set<String> displaced = new LinkedHashSet<>();
    Set<String> left = new LinkedHashSet<>();
    for (Entry earlier : manifest.read()) {
      if (isAmong(directory.resolve(earlier.name()), inputs)) {
        owned.add(earlier);
      } else if (!keepsEarlier && earlier.isIn(directory)) {
        displaced.add(earlier.name());
      } else if (exists(earlier.name())) {
        left.add(earlier.name());
      }
    }
    Map<String, String> renamed = new LinkedHashMap<>();
    for (Entry result : written) {
      String name = result.name();
      boolean isFile = exists(name) && !Files.isDirectory(directory.resolve(name), NOFOLLOW_LINKS);
      if (displaced.add(name) && isFile && !result.isIn(directory)) {
        renamed.put(name, keptName(name));
      }
    }
    left.removeAll(displaced);
    // Both sets are on the list during the swap, so it holds whichever of them survives.
    manifest.append(written);
    swap(List.copyOf(displaced), renamed);
    manifest.replace(owned);

    List<String> kept = new ArrayList<>(left);
    renamed.forEach((name, keptName) -> kept.add(name + " as " + keptName));
    return kept.isEmpty()
        ? List.of()
        : List.of(
            "%s: kept %s, which may hold work of yours; delete what you do not need"
                .formatted(directory.normalize(), String.join(", ", kept)));
  }

  private void swap(List<String> displaced, Map<String, String> renamed) throws IOException {
    try {
      for (Map.Entry<String, String> file : renamed.entrySet()) {
        Files.move(directory.resolve(file.getKey()), directory.resolve(file.getValue()));
      }
      staging.swap(displaced, List.copyOf(names));
    } catch (IOException e) {
      for (Map.Entry<String, String> file : renamed.entrySet()) {
        if (exists(file.getValue()) && !exists(file.getKey())) {
          Files.move(directory.resolve(file.getValue()), directory.resolve(file.getKey()));
        }
      }
      throw e;
    }
  }

  /** Returns the first that is free of {@code power.kept-1.csv}, {@code power.kept-2.csv}, ... */
  private String keptName(String name) {
    for (int number = 1; ; number++) {
      String kept = name.replaceFirst("(\\.\\w+)?$", ".kept-" + number + "$0");
      if (!exists(kept)) {
        return kept;
      }
    }
  }

  private boolean exists(String name) {
    return Files.exists(directory.resolve(name), NOFOLLOW_LINKS);
  }

  private synchronized void discard() {
    if (!closed) {
      closed = true;
      staging.remove();
      removeIfEmpty(created);
    }
  }

  private static void removeIfEmpty(List<Path> directories) {
    for (Path made : directories) {
      if (!made.toFile().delete()) {
        return;
      }
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }
}
