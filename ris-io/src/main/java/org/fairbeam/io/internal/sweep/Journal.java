package org.fairbeam.io.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.fairbeam.io.InputException;

/**
 * The finished runs of a directory: a header, then a line {@code CHECKSUM KEY RESULT} for each.
 * Lines are only ever appended, and one that a kill cut short or that was damaged fails its
 * checksum and is passed over.
 *
 * <p>The header is {@code fairbeam-journal 1}, the checksum a CRC32, and the key {@code
 * HASH/REPLICATION@BUILD}. The result is JSON that lists the {@code names} of its {@code measures};
 * up to release 0.2.0 they had no names, and stood in the order of {@code runs.csv}.
 */
public final class Journal implements Closeable {
  public static final String NAME = "runs.journal";

  private static final String MAGIC = "fairbeam-journal ";
  private static final String HEADER = MAGIC + "1";
  private static final int CHECKSUM = 8;
  private static final int MAX_LINE = 1 << 20;

  private final Path path;

  // Streams, because an interrupt closes a channel. Both stay open: closing either drops the lock.
  private final FileOutputStream out;
  private final InputStream in;

  private Journal(Path path, FileOutputStream out, InputStream in) {
    this.path = path;
    this.out = out;
    this.in = in;
  }

  /** Takes a directory's journal for this sweep alone, and passes on each key and result in it. */
  public static Journal open(Path directory, BiConsumer<String, String> saved) throws IOException {
    Path path = directory.resolve(NAME);
    FileOutputStream out = new FileOutputStream(path.toFile(), true);
    Journal journal;
    try {
      journal = new Journal(path, out, new FileInputStream(path.toFile()));
    } catch (IOException e) {
      out.close();
      throw e;
    }
    try {
      journal.lock();
      journal.replay(saved);
      return journal;
    } catch (IOException | RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  private void lock() {
    boolean free;
    try {
      // Past the end, since on Windows a lock also keeps out this process's own reader.
      free = out.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException anotherThread) {
      free = false;
    } catch (IOException noLocks) {
      // As on some cluster file systems. A second sweep then repeats work, but mixes nothing up.
      free = true;
    }
    if (!free) {
      throw new InputException(
          "another comparison is running in %s; wait for it, or choose another directory"
              .formatted(path.getParent()));
    }
  }

  private void replay(BiConsumer<String, String> saved) throws IOException {
    InputStream buffered = new BufferedInputStream(in, 1 << 16);
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    boolean whole = readLine(buffered, line);
    String header = line.toString(UTF_8);
    if (!whole && HEADER.startsWith(header)) {
      out.write((HEADER.substring(header.length()) + "\n").getBytes(UTF_8));
      return;
    }
    if (!header.equals(HEADER)) {
      String cause = header.startsWith(MAGIC) ? "is from a newer Fairbeam" : "is not a journal";
      throw new InputException(path + " " + cause + "; move it away, or choose another directory");
    }
    while (whole) {
      whole = readLine(buffered, line);
      String text = line.toString(UTF_8);
      int keyEnd = text.indexOf(' ', CHECKSUM + 1);
      if (keyEnd > 0 && text.startsWith(checksum(text.substring(CHECKSUM + 1)))) {
        saved.accept(text.substring(CHECKSUM + 1, keyEnd), text.substring(keyEnd + 1));
      }
    }
    if (line.size() > 0) {
      out.write('\n');
    }
  }

  /** Returns false if the file ends before the line does. */
  private static boolean readLine(InputStream from, ByteArrayOutputStream line) throws IOException {
    line.reset();
    for (int next = from.read(); next >= 0; next = from.read()) {
      if (next == '\n') {
        return true;
      }
      if (next != '\r' && line.size() < MAX_LINE) {
        line.write(next);
      }
    }
    return false;
  }

  /** Hands a run to the operating system at once, where it outlives this process. */
  public void append(String key, String result) throws IOException {
    String entry = key + " " + result;
    try {
      out.write((checksum(entry) + " " + entry + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new IOException("cannot save a run in " + path + ": " + e.getMessage(), e);
    }
  }

  private static String checksum(String entry) {
    return Hashing.crc32().hashString(entry, UTF_8).toString();
  }

  @Override
  public void close() throws IOException {
    try (in) {
      out.close();
    }
  }
}
