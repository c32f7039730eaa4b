package org.fairbeam.io.internal.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairbeam.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads what SciPy, h5py and NumPy wrote through {@code write_files.py}, beside the files. */
class StoredArraysTest {
  private static final double[][] RE = {{1, 0, 3}, {4, 2, -1}};
  private static final double[][] IM = {{2, -0.5, 0}, {-1, 0, 1}};
  private static final String TRIALS = "users,elements,trials";
  private static final List<String> MAT_FILES = List.of("v6.mat", "v7.mat", "v73.mat");

  @TempDir Path folder;

  private static Path stored(String name) {
    return Path.of(URI.create(StoredArraysTest.class.getResource(name).toString()));
  }

  private static ChannelFile read(String name, String variable, String axes) {
    return ChannelFileTest.read(stored(name), variable, axes);
  }

  private static void assertMultiple(TrialChannels trial, double factor) {
    assertThat(trial.re.length).isEqualTo(2);
    for (int k = 0; k < 2; k++) {
      assertThat(trial.re[k][0])
          .containsExactly(Arrays.stream(RE[k]).map(x -> factor * x).toArray(), within(0.0));
      assertThat(trial.im[k][0])
          .containsExactly(Arrays.stream(IM[k]).map(x -> factor * x).toArray(), within(0.0));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "channel.G | 1",
        "channel(1).inner.G | 2",
        "sets{2} | 2",
        "sets{1, 3} | 3",
        "grid{2} | 2",
        "grid{1,2}.G | 3",
        "runs(2).H | 2",
        "single | 1"
      })
  void reachesIntoStructsAndCells(String variable, double factor) {
    MAT_FILES.forEach(file -> assertMultiple(read(file, variable, null).trial(0, 1), factor));
  }

  @ParameterizedTest
  @CsvSource({
    "v6.mat, H, 4",
    "v7.mat, H, 4",
    "v73.mat, H, 4",
    "v6.mat, sets{:}, 3",
    "v7.mat, sets{:}, 3",
    "v73.mat, sets{:}, 3",
    "v7.mat, runs(:).H, 2",
    "v73.mat, runs(:).H, 2",
    "h5py.h5, H, 4",
    "h5py.h5, checked, 4",
    "h5py.h5, /run/G, 1",
    "h5py.h5, big_endian, 1",
    "numpy.npz, , 4"
  })
  void readsEveryTrial(String file, String variable, int trials) {
    ChannelFile channels = read(file, variable, TRIALS);
    assertThat(channels.trials()).isEqualTo(trials);
    for (int t = 0; t < trials; t++) {
      assertMultiple(channels.trial(t, 1), t + 1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32, 64})
  void readsIntegersToTheirEnds(int bits) {
    double range = Math.scalb(1.0, bits);
    for (String file : MAT_FILES) {
      assertThat(read(file, "uint" + bits, null).trial(0, 1).re[0][0])
          .containsExactly(range - 1, 0, 1);
      assertThat(read(file, "int" + bits, null).trial(0, 1).re[0][0])
          .containsExactly(range / 2 - 1, -range / 2, 1);
    }
  }

  @Test
  void readsSparseMatrices() {
    for (String file : MAT_FILES) {
      TrialChannels trial = read(file, "sparse", null).trial(0, 1);
      assertThat(trial.re[0][0]).containsExactly(1, 0, 3);
      assertThat(trial.im[1][0]).containsExactly(-1, 0, 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"v6.mat", "v73.mat"})
  void namesThePlaceOfANanInASparseMatrix(String name) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(stored(name))).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at <= bytes.limit() - Double.BYTES; at++) {
      if (bytes.getDouble(at) == RE[0][2]) {
        bytes.putDouble(at, Double.NaN);
      }
    }
    Path file = Files.write(folder.resolve(name), bytes.array());
    assertThatThrownBy(() -> ChannelFileTest.read(file, "sparse", null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("sparse, row 0, column 2 (from 0) is NaN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        " | channel.G (2, 3), channel.inner.G (2, 3)",
        "sets | it holds sets{1} (2, 3), sets{2} (2, 3), sets{3} (2, 3)",
        "sets{4} | no numeric array 'sets{4}'; the file has",
        "mask | no numeric array",
        "channel.note | no numeric array",
        "grid{:} | differ in shape",
        "H | name the 3 that are longer than 1 in order with --axes"
      })
  void listsWhatThereIsToChoose(String variable, String message) {
    // Version 7.3 keeps an empty array without its shape.
    for (String file : "grid{:}".equals(variable) ? MAT_FILES.subList(0, 2) : MAT_FILES) {
      assertThatThrownBy(() -> read(file, variable, null))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(message);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"earliest.h5", "latest.h5"})
  void readsEveryLayoutOfHdf5OrNamesIt(String file) {
    for (String variable : List.of("first", "middle", "last", "two", "room", "skipped", "named")) {
      ChannelFile channels = read(file, variable, TRIALS);
      IntStream.range(0, 4).forEach(t -> assertMultiple(channels.trial(t, 1), t + 1));
    }
    for (String variable : List.of("fixed", "extensible")) {
      double[] row = read(file, variable, null).trial(0, 1).re[0][0];
      double[] expected = new double[row.length];
      Arrays.setAll(
          expected, at -> at == 2 || at == 30 || at == 300 || at == row.length - 1 ? at : -1);
      assertThat(Arrays.mismatch(row, expected)).isEqualTo(-1);
    }
    assertThatThrownBy(() -> read(file, "scaled", null)).hasMessageContaining("'scaleoffset'");
    assertThatThrownBy(() -> read(file, "long_double", null)).hasMessageContaining("long double");
  }

  @Test
  void noticesAChunkThatFailsItsChecksum() throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(stored("latest.h5"))).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < bytes.limit() - Double.BYTES; at++) {
      if (bytes.getFloat(at) == 16 && bytes.getFloat(at + Float.BYTES) == -4) {
        bytes.putFloat(at, 17);
      }
    }
    Path file = Files.write(folder.resolve("damaged.h5"), bytes.array());
    assertThatThrownBy(() -> ChannelFileTest.read(file, "skipped", TRIALS))
        .hasMessageContaining("checksum");
  }

  @Test
  void followsNoLinkToAnotherFile() {
    assertThatThrownBy(() -> read("h5py.h5", "link", TRIALS))
        .hasMessageContaining("no numeric array");
  }

  @Test
  void refusesAHugeClaimBeforeTakingMemory() throws IOException {
    assertRefusedCheaply(stored("h5py.h5"), "huge", "beyond the limits");
    assertRefusedCheaply(stored("h5py.h5"), "unwritten", "claims more data than the file holds");
    // Each array of 2 x 3, and then the cell of 1 x 3, is made to claim so many rows and columns.
    for (int length : new int[] {1500, 1 << 30}) {
      assertRefusedCheaply(
          claiming(2, length), "channel.G", length == 1500 ? "damaged" : "beyond the limits");
      assertRefusedCheaply(claiming(1, length), "sets{2}", "truncated");
    }
  }

  private Path claiming(int rows, int length) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(stored("v6.mat"))).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < bytes.limit(); at += 8) {
      if (bytes.getInt(at) == rows && bytes.getInt(at + 4) == 3 && bytes.getInt(at - 8) == 5) {
        bytes.putInt(at, length).putInt(at + 4, length);
      }
    }
    return Files.write(folder.resolve(rows + "-" + length + ".mat"), bytes.array());
  }

  private static void assertRefusedCheaply(Path file, String variable, String cause) {
    assertThatThrownBy(() -> ChannelFileTest.read(file, variable, null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
    assertThat(bytesTakenToRead(file, variable, null)).isLessThan(4 << 20);
  }

  /** Reads a file, which must end in channels or in a message that names it. */
  private static long bytesTakenToRead(Path file, String variable, String axes) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    try {
      assertThat(ChannelFileTest.read(file, variable, axes).elements()).isPositive();
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith(file + ":").contains("; ");
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @ParameterizedTest
  @CsvSource({
    "v6.mat, sets{:}",
    "v6.mat, sparse",
    "v7.mat, runs(:).H",
    "v73.mat, H",
    "v73.mat, sparse",
    "v73.mat, sets{:}",
    "h5py.h5, H",
    "latest.h5, middle",
    "numpy.npz, H"
  })
  void mutatedFilesEndInChannelsOrAMessage(String name, String variable) throws IOException {
    byte[] clean = Files.readAllBytes(stored(name));
    // Most of an HDF5 file is empty space, in which damage shows nothing.
    int[] used =
        IntStream.range(4, clean.length)
            .filter(at -> (clean[at] | clean[at - 2] | clean[at - 3]) != 0)
            .toArray();
    Random random = new Random(1);
    for (int round = 0; round < Integer.getInteger("mutations", 60); round++) {
      byte[] bytes = clean.clone();
      for (int i = 0; i <= round % 3; i++) {
        bytes[used[random.nextInt(used.length)]] =
            random.nextBoolean() ? (byte) random.nextInt() : clean[random.nextInt(clean.length)];
      }
      Path file =
          Files.write(
              folder.resolve(round + name),
              round % 8 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      assertThat(bytesTakenToRead(file, variable, TRIALS))
          .as("round %s", round)
          .isLessThan(64 << 20);
    }
  }
}
