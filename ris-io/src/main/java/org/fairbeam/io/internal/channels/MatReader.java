package org.fairbeam.io.internal.channels;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sources;

/** Reads a numeric variable from a MAT-file of level 5: MATLAB's default, and SciPy's. */
final class MatReader {
  private static final long MAX_FILE_BYTES = 1 << 30;

  private MatReader() {}

  static Matrix read(Path file, String head, @Nullable String variable) throws IOException {
    boolean level5 = head.length() == 128 && (head.endsWith("IM") || head.endsWith("MI"));
    if (head.startsWith("MATLAB 7.3") || !level5) {
      throw new IllegalArgumentException(
          (head.startsWith("MATLAB 7.3") ? "version 7.3 (HDF5) is not read" : "not a MAT-file")
              + "; write it with save('channels.mat', 'G', '-v7')");
    }
    if (Files.size(file) > MAX_FILE_BYTES) {
      throw new IllegalArgumentException("beyond the limit of 1 GB; save the matrix by itself");
    }
    byte[] bytes = Files.readAllBytes(file);
    Map<String, long[]> shapes = new LinkedHashMap<>();
    parse(
        bytes,
        header -> {
          if (isNumeric(header.getType())) {
            shapes.put(
                header.getName(), Arrays.stream(header.getDimensions()).asLongStream().toArray());
          }
          return false;
        });
    // A saved workspace often has scalars such as N and K beside the matrix.
    if (variable == null && shapes.size() > 1) {
      shapes.values().removeIf(shape -> Arrays.equals(shape, new long[] {1, 1}));
    }
    String name = Matrix.choose(List.copyOf(shapes.keySet()), variable);
    long[] shape = shapes.getOrDefault(name, new long[0]);
    Matrix.checkShape(shape);
    MatFile contents = parse(bytes, header -> header.getName().equals(name));
    try {
      var array = contents.getMatrix(name);
      Matrix matrix = Matrix.zeros((int) shape[0], (int) shape[1]);
      for (int k = 0; k < matrix.users(); k++) {
        for (int n = 0; n < matrix.elements(); n++) {
          matrix.re(k)[n] = array.getDouble(k, n);
          matrix.im(k)[n] = array.isComplex() ? array.getImaginaryDouble(k, n) : 0;
        }
      }
      return matrix;
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  private static boolean isNumeric(MatlabType type) {
    return switch (type) {
      case Double, Single, Sparse, Int8, Int16, Int32, Int64, UInt16, UInt32, UInt64 -> true;
      default -> false;
    };
  }

  private static MatFile parse(byte[] bytes, Predicate<Mat5Reader.EntryHeader> wanted) {
    try {
      MatHeaders.check(bytes);
      return Mat5.newReader(Sources.wrap(bytes))
          .setBufferAllocator(new BoundedHeap(bytes.length))
          .disableSubsystemProcessing()
          .setEntryFilter(wanted::test)
          .readMat();
    } catch (IOException | RuntimeException | AssertionError e) {
      // The library trusts a file, so damage shows in any of these ways.
      throw damaged(e);
    }
  }

  private static IllegalArgumentException damaged(Throwable cause) {
    return new IllegalArgumentException(
        "the MAT-file is damaged or truncated; save it again", cause);
  }

  /** Refuses more than a file of this size could inflate to. */
  private record BoundedHeap(long fileBytes) implements BufferAllocator {
    private static final int BEST_COMPRESSION = 1100;

    @Override
    public ByteBuffer allocate(int bytes) {
      if (bytes > fileBytes * BEST_COMPRESSION
          || bytes > (long) Matrix.MAX_ENTRIES * Double.BYTES) {
        throw new IllegalStateException("an array claims " + bytes + " bytes");
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
