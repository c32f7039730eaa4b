package org.fairbeam.io.internal.output;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.fairbeam.io.InputException;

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
 * removes what the previous commit wrote. Without a commit, and on Ctrl-C, nothing changes. Files
 * that no commit wrote are touched only by a new file of the same name.
 */
public final class ResultDirectory implements AutoCloseable {
  /** Lists the files of the last commit, and is the lock that keeps two commits apart. */
  static final String MANIFEST = ".fairbeam-files";

  private final Path directory;
  private final List<Path> created;
  private final Staging staging;
  private final Set<String> names = new LinkedHashSet<>();
  private final List<Path> inputs = new ArrayList<>();
  private final Thread onShutdown = new Thread(this::discard, "fairbeam-cleanup");
  private boolean closed;

  private ResultDirectory(Path directory, List<Path> created) throws IOException {
    this.directory = directory;
    this.created = created;
    staging = Staging.create(directory);
  }

  /**
   * Prepares to write, making the directory if need be.
   *
   * @throws InputException if the path is a file or may not be written to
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
    if (missing.isEmpty()) {
      Staging.clearAbandoned(absolute);
    } else {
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
    checkArgument(isPlainName(name), "not a plain file name: %s", name);
    if (Files.isDirectory(directory.resolve(name))) {
      throw new InputException(
          directory.resolve(name) + " is a directory; move it away or choose another --out");
    }
    names.add(name);
    return staging.partial(name);
  }

  /** Returns the names asked for so far. */
  public synchronized List<String> names() {
    return List.copyOf(names);
  }

  /** Spares files that this command read, should an earlier one have written them here. */
  public synchronized void keep(Collection<Path> files) {
    inputs.addAll(files);
  }

  /** Replaces the earlier results. All files must have been written and closed. */
  public synchronized void commit() throws IOException {
    if (closed) {
      throw new InterruptedIOException("stopped before the results were complete");
    }
    staging.sync(names);
    try (FileChannel manifest =
        FileChannel.open(directory.resolve(MANIFEST), CREATE, READ, WRITE)) {
      lock(manifest);
      Staging.clearAbandoned(directory);
      String listed = new String(Channels.newInputStream(manifest).readAllBytes(), UTF_8);
      List<String> displaced = new ArrayList<>();
      List<String> owned = new ArrayList<>();
      for (String name : listed.lines().distinct().toList()) {
        if (isPlainName(name) && !names.contains(name)) {
          (isInput(name) ? owned : displaced).add(name);
        }
      }
      displaced.addAll(names);
      owned.addAll(names);
      // Both sets are on the list during the swap, so it holds whichever of them survives.
      write(manifest, manifest.size(), names);
      staging.swap(displaced, List.copyOf(names));
      manifest.truncate(write(manifest, 0, owned));
    }
    created.clear();
    discard();
  }

  private boolean isInput(String name) throws IOException {
    Path file = directory.resolve(name);
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPlainName(String name) {
    return name.matches("\\w[\\w.+-]*");
  }

  private static long write(FileChannel file, long at, Collection<String> lines)
      throws IOException {
    ByteBuffer bytes = UTF_8.encode(String.join("\n", lines) + "\n");
    while (bytes.hasRemaining()) {
      file.write(bytes, at + bytes.position());
    }
    return bytes.position();
  }

  private static void lock(FileChannel file) {
    while (true) {
      try {
        file.lock();
        return;
      } catch (OverlappingFileLockException anotherThread) {
        LockSupport.parkNanos(1_000_000);
      } catch (IOException noLocks) {
        // Some cluster file systems have none. One command at a time is safe without.
        return;
      }
    }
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
