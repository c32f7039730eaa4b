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
import java.util.concurrent.ThreadLocalRandom;

/**
 * The hidden folder where one command's files wait. A journal makes the swap with the earlier files
 * undoable, even by a later process if this one is killed halfway.
 */
final class Staging {
  private static final String PREFIX = ".fairbeam-partial-";

  /** Not by process number, which in a container may be that of a killed command. */
  private static final String OWN_PREFIX =
      PREFIX + ThreadLocalRandom.current().nextLong(Long.MAX_VALUE) + "-";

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
    String name = OWN_PREFIX + Thread.currentThread().getId() + "-" + System.nanoTime();
    Path folder = Files.createDirectory(directory.resolve(name));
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

  /**
   * Removes the folders of killed processes, first undoing a swap that one left half done.
   *
   * @return whether no other command is writing to the directory, as far as locks can tell
   */
  boolean clearOthers() throws IOException {
    boolean alone = true;
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(directory, PREFIX + "*")) {
      for (Path other : folders) {
        // Closing a second channel on a file would drop this process's own lock on it.
        boolean isOwn = other.getFileName().toString().startsWith(OWN_PREFIX);
        alone &= isOwn ? other.equals(folder) : clearUnlessInUse(other);
      }
    }
    return alone;
  }

  private boolean clearUnlessInUse(Path other) {
    try (FileChannel lock = FileChannel.open(other.resolve(OWNER), WRITE)) {
      if (lock.tryLock() == null) {
        return false;
      }
      new Staging(directory, other, lock).remove();
    } catch (IOException | OverlappingFileLockException cannotTell) {
      // Just finished, another user's, or on a file system without locks.
    }
    return true;
  }

  private void claim() {
    try {
      owner.tryLock();
    } catch (IOException noLocks) {
      // Some cluster file systems have none. One command at a time is safe without.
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
