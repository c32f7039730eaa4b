package org.fairbeam.io.internal.hdf5;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import io.jhdf.AbstractNode;
import io.jhdf.ObjectHeader;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.DeflatePipelineFilter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fairbeam.mobility.internal.Words;

/**
 * Puts a data set's bytes together as the HDF5 library does. jHDF leaves out the value of unwritten
 * entries, the filters that a chunk has skipped, and its checksum.
 */
public final class StoredBytes {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER = 3;
  private static final int LZF = 32_000;

  private StoredBytes() {}

  static ObjectHeader header(Dataset dataset) {
    return ((AbstractNode) dataset).getHeader();
  }

  private static HdfBackingStorage file(Dataset dataset) {
    return dataset.getHdfFile().getHdfBackingStorage();
  }

  /** Returns the type of the entries, also if the data set only points to a named one. */
  public static DataType type(Dataset dataset) {
    return header(dataset).getMessageOfType(DataTypeMessage.class).isMessageShared()
        ? ObjectHeader.readObjectHeader(file(dataset), pointer(dataset.getDataType()))
            .getMessageOfType(DataTypeMessage.class)
            .getDataType()
        : dataset.getDataType();
  }

  /** jHDF reads the pointer as a type: its low bytes as flags, which it hides, and then a size. */
  private static long pointer(DataType misread) {
    try {
      Field flags = DataType.class.getDeclaredField("classBits");
      flags.setAccessible(true);
      long low = Arrays.stream(((BitSet) flags.get(misread)).toLongArray()).sum() >> Byte.SIZE;
      return ((long) misread.getSize() << Short.SIZE) | low;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("jHDF has changed", e);
    }
  }

  /** Returns all entries, row by row. The caller has checked that both sizes fit the heap. */
  public static ByteBuffer read(Dataset dataset, int bytes, int chunkBytes) {
    if (dataset instanceof ChunkedDataset chunked) {
      byte[] all = unwritten(dataset, bytes);
      List<FilterInfo> filters =
          header(dataset).getMessagesOfType(FilterPipelineMessage.class).stream()
              .flatMap(pipeline -> pipeline.getFilters().stream())
              .toList();
      new ChunkIndex(file(dataset), chunked, chunkBytes)
          .forEach(
              chunk -> place(chunked, chunk, decode(dataset, chunk, filters, chunkBytes), all));
      return ByteBuffer.wrap(all);
    }
    if (dataset.isEmpty()) {
      return ByteBuffer.wrap(unwritten(dataset, bytes));
    }
    return dataset instanceof ContiguousDataset plain
        ? file(dataset).map(plain.getDataAddress(), bytes)
        : ((DatasetBase) dataset).getDataBuffer().slice(0, bytes);
  }

  private static byte[] unwritten(Dataset dataset, int bytes) {
    byte[] all = new byte[bytes];
    int width = type(dataset).getSize();
    for (FillValueMessage fill : header(dataset).getMessagesOfType(FillValueMessage.class)) {
      for (int at = 0; at < bytes && fill.isFillValueDefined(); at += width) {
        fill.getFillValue().get(all, at, width);
      }
    }
    return all;
  }

  private static byte[] decode(Dataset dataset, Chunk chunk, List<FilterInfo> filters, int bytes) {
    ByteBuffer stored = file(dataset).map(chunk.getAddress(), chunk.getSize());
    byte[] data = new byte[stored.remaining()];
    stored.get(data);
    for (int i = filters.size() - 1; i >= 0; i--) {
      data = chunk.getFilterMask().get(i) ? data : undo(filters.get(i), data, bytes);
    }
    checkState(data.length == bytes);
    return data;
  }

  private static byte[] undo(FilterInfo filter, byte[] data, int chunkBytes) {
    return switch (filter.getId()) {
      case DEFLATE -> new DeflatePipelineFilter().decode(data, filter.getData());
      case SHUFFLE -> new ByteShuffleFilter().decode(data, filter.getData());
      case FLETCHER -> withoutChecksum(data);
      case LZF -> new LzfFilter().decode(data, new int[] {0, 0, chunkBytes});
      default ->
          throw new IllegalArgumentException(
              "the filter %s (number %s) is not read; save the array with gzip"
                  .formatted(Words.quote(name(filter)), filter.getId()));
    };
  }

  /** The latest format leaves out the names of HDF5's own filters. */
  private static String name(FilterInfo filter) {
    return switch (filter.getId()) {
      case 4 -> "szip";
      case 5 -> "nbit";
      case 6 -> "scaleoffset";
      default -> String.valueOf(filter.getName());
    };
  }

  /** Fletcher's two sums, of big-endian words, end the chunk. */
  private static byte[] withoutChecksum(byte[] data) {
    int end = data.length - Integer.BYTES;
    int sum = 0;
    int sumOfSums = 0;
    for (int at = 0; at < end; at += 2) {
      int word = ((data[at] & 0xff) << Byte.SIZE) | (at + 1 < end ? data[at + 1] & 0xff : 0);
      sum = (sum + word) % 0xffff;
      sumOfSums = (sumOfSums + sum) % 0xffff;
    }
    ByteBuffer stored = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    checkArgument(
        stored.getChar(end) % 0xffff == sum && stored.getChar(end + 2) % 0xffff == sumOfSums,
        "a chunk fails its checksum, so the file is damaged; save or copy it again");
    return Arrays.copyOf(data, end);
  }

  /** Copies a chunk's rows, as far as they lie within the shape. */
  private static void place(ChunkedDataset dataset, Chunk chunk, byte[] data, byte[] all) {
    int[] shape = dataset.getDimensions();
    int[] lengths = dataset.getChunkDimensions();
    int[] offset = chunk.getChunkOffset();
    int last = shape.length - 1;
    int[] within = new int[shape.length];
    Arrays.setAll(within, axis -> Math.min(lengths[axis], shape[axis] - offset[axis]));
    checkState(Arrays.stream(within).allMatch(length -> length > 0));
    int[] steps = new int[shape.length];
    Arrays.setAll(steps, axis -> axis == last ? within[last] : 1);
    int width = data.length / Arrays.stream(lengths).reduce(1, Math::multiplyExact);
    int[] at = new int[shape.length];
    do {
      int from = 0;
      int to = 0;
      for (int axis = 0; axis <= last; axis++) {
        from = from * lengths[axis] + at[axis];
        to = to * shape[axis] + offset[axis] + at[axis];
      }
      System.arraycopy(data, from * width, all, to * width, within[last] * width);
    } while (advance(at, steps, within));
  }

  /** Moves to the next place of a grid, the last axis fastest; returns false after the last. */
  static boolean advance(int[] at, int[] steps, int[] ends) {
    for (int axis = at.length - 1; axis >= 0; axis--) {
      at[axis] += steps[axis];
      if (at[axis] < ends[axis]) {
        return true;
      }
      at[axis] = 0;
    }
    return false;
  }
}
