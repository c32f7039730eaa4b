package org.fairbeam.io.internal.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * The hidden folder where one command's files wait. A journal makes the swap with the earlier files
 * undoable, even by a later process if this one is killed halfway.
 */
final class Staging {
  private static final String PREFIX = ".fairbeam-partial-";
  private static final String OWNER = "owner";
  private static final String JOURNAL = "journal";
  private static final String EARLIER = ".earlier";

  private final Path directory;
  private final Path folder;

  /** Locked for as long as the writing process lives. */
  private final FileChannel owner;

  private Staging(Path directory, Path folder, FileChannel owner) {
    this.directory = directory;
    this.folder = folder;
    this.owner = owner;
  }

  static Staging create(Path directory) throws IOException {
    String name = ownPrefix() + Thread.currentThread().getId() + "-" + System.nanoTime();
    Path folder = Files.createDirectory(directory.resolve(PREFIX + name));
    try {
      // Locked before it gets its name, so that no one takes a new folder for an abandoned one.
      Staging staging =
          new Staging(directory, folder, FileChannel.open(folder.resolve("new"), CREATE, WRITE));
      staging.claim();
      Files.move(folder.resolve("new"), folder.resolve(OWNER), ATOMIC_MOVE);
      return staging;
    } catch (IOException e) {
      delete(folder);
      throw e;
    }
  }

  /** Removes the folders of killed processes, first undoing a swap that one left half done. */
  static void clearAbandoned(Path directory) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(directory, PREFIX + "*")) {
      for (Path folder : folders) {
        // Closing a second channel on a file would drop this process's own lock on it.
        if (!folder.getFileName().toString().startsWith(PREFIX + ownPrefix())) {
          clearIfAbandoned(directory, folder);
        }
      }
    }
  }

  private static void clearIfAbandoned(Path directory, Path folder) {
    try (FileChannel owner = FileChannel.open(folder.resolve(OWNER), WRITE)) {
      Staging other = new Staging(directory, folder, owner);
      if (other.claim()) {
        other.remove();
      }
    } catch (IOException notOurs) {
      // Just finished, or another user's: either way it is in no one's way.
    }
  }

  private static String ownPrefix() {
    return ProcessHandle.current().pid() + "-";
  }

  private boolean claim() {
    try {
      return owner.tryLock() != null;
    } catch (IOException | OverlappingFileLockException cannotTell) {
      return false;
    }
  }

  Path partial(String name) {
    return folder.resolve(name + ".partial");
  }

  /** Waits until the files are on the disk, which is when some file systems say it is full. */
  void sync(Collection<String> names) throws IOException {
    for (String name : names) {
      try (FileChannel file = FileChannel.open(partial(name), WRITE)) {
        file.force(false);
      }
    }
  }

  /** Moves all earlier files out before any new one in, so the two sets never stand together. */
  void swap(List<String> displaced, List<String> names) throws IOException {
    Files.move(Files.write(folder.resolve("new"), names), folder.resolve(JOURNAL), ATOMIC_MOVE);
    try {
      for (int i = displaced.size() - 1; i >= 0; i--) {
        Path earlier = directory.resolve(displaced.get(i));
        if (Files.exists(earlier, NOFOLLOW_LINKS) && !Files.isDirectory(earlier, NOFOLLOW_LINKS)) {
          Files.move(earlier, folder.resolve(displaced.get(i) + EARLIER), ATOMIC_MOVE);
        }
      }
      for (String name : names) {
        Files.move(partial(name), directory.resolve(name), ATOMIC_MOVE);
      }
      Files.delete(folder.resolve(JOURNAL));
    } finally {
      undoUnfinishedSwap();
    }
  }

  private void undoUnfinishedSwap() throws IOException {
    Path journal = folder.resolve(JOURNAL);
    if (!Files.exists(journal)) {
      return;
    }
    for (String name : Files.readAllLines(journal)) {
      if (!Files.exists(partial(name)) && Files.exists(directory.resolve(name))) {
        Files.move(directory.resolve(name), partial(name), ATOMIC_MOVE);
      }
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + EARLIER)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        name = name.substring(0, name.length() - EARLIER.length());
        Files.move(file, directory.resolve(name), ATOMIC_MOVE);
      }
    }
    Files.delete(journal);
  }

  void remove() {
    try (owner) {
      undoUnfinishedSwap();
    } catch (IOException stillHoldsEarlierResults) {
      // The folder stays, and the next command tries again.
      return;
    }
    delete(folder);
  }

  /** Does what it can. The second pass is for a file that a run made while being interrupted. */
  private static void delete(Path folder) {
    for (int pass = 0; pass < 2; pass++) {
      File[] files = folder.toFile().listFiles();
      for (File file : files == null ? new File[0] : files) {
        file.delete();
      }
      folder.toFile().delete();
    }
  }
}
