package org.fairbeam.io.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * The list of what Fairbeam wrote in a directory: a line {@code NAME BYTES CRC32C} for each file.
 * While open, it is also the lock that keeps two commits apart.
 */
final class Manifest implements AutoCloseable {
  static final String NAME = ".fairbeam-files";

  /** A file as it was written. Release 0.1.0 listed names alone, whose checksum is empty. */
  record Entry(String name, String checksum) {
    /** A CRC tells an edit as well as a digest would, and keeps up with the disk. */
    static Entry of(String name, Path contents) throws IOException {
      CRC32C crc = new CRC32C();
      try (InputStream in = new CheckedInputStream(Files.newInputStream(contents), crc)) {
        long bytes = in.transferTo(OutputStream.nullOutputStream());
        return new Entry(name, bytes + " " + Long.toHexString(crc.getValue()));
      }
    }

    /** Returns whether the directory's file of this name is known to be this one. */
    boolean isIn(Path directory) {
      Path file = directory.resolve(name);
      try {
        return Files.isRegularFile(file, NOFOLLOW_LINKS)
            && checksum.startsWith(Files.size(file) + " ")
            && checksum.equals(of(name, file).checksum);
      } catch (IOException unreadable) {
        return false;
      }
    }
  }

  private final FileChannel file;

  /** Waits until no other command has the list. */
  Manifest(Path directory) throws IOException {
    file = FileChannel.open(directory.resolve(NAME), CREATE, READ, WRITE);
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

  static boolean isPlainName(String name) {
    return name.matches("\\w[\\w.+-]*");
  }

  List<Entry> read() throws IOException {
    return new String(Channels.newInputStream(file.position(0)).readAllBytes(), UTF_8)
        .lines()
        .distinct()
        .map(line -> line.split(" ", 2))
        .filter(words -> isPlainName(words[0]))
        .map(words -> new Entry(words[0], words.length > 1 ? words[1] : ""))
        .toList();
  }

  void append(Collection<Entry> entries) throws IOException {
    write(file.size(), entries);
  }

  void replace(Collection<Entry> entries) throws IOException {
    file.truncate(write(0, entries));
  }

  private long write(long at, Collection<Entry> entries) throws IOException {
    StringBuilder text = new StringBuilder();
    entries.forEach(e -> text.append(e.name()).append(' ').append(e.checksum()).append('\n'));
    ByteBuffer bytes = UTF_8.encode(text.toString());
    while (bytes.hasRemaining()) {
      file.write(bytes, at + bytes.position());
    }
    return bytes.position();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
