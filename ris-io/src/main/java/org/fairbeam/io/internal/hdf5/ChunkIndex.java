package org.fairbeam.io.internal.hdf5;

import static com.google.common.base.Preconditions.checkState;
import static io.jhdf.Constants.UNDEFINED_ADDRESS;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import io.jhdf.Utils;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ChunkImpl;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;

/**
 * Finds the chunks of a data set. The latest file format lists them in a fixed or an extensible
 * array, as in appendix C of the HDF5 format specification. Those are read here: jHDF, up to 0.13,
 * numbers their entries by the present shape and not by the largest, and stops at an unwritten
 * chunk.
 */
final class ChunkIndex {
  private static final int SINGLE = 1;
  private static final int IMPLICIT = 2;
  private static final int FIXED = 3;
  private static final int EXTENSIBLE = 4;
  private static final int CHECKSUM_BYTES = 4;
  private static final int MASK_BYTES = 4;

  private final HdfBackingStorage file;
  private final ChunkedDataset dataset;
  private final int chunkBytes;
  private final int addressBytes;

  /** What every block of an array starts with: signature, version, kind and header's address. */
  private final int prefixBytes;

  ChunkIndex(HdfBackingStorage file, ChunkedDataset dataset, int chunkBytes) {
    this.file = file;
    this.dataset = dataset;
    this.chunkBytes = chunkBytes;
    addressBytes = file.getSizeOfOffsets();
    prefixBytes = 6 + addressBytes;
  }

  /** Passes on each chunk that has been written. */
  void forEach(Consumer<Chunk> action) {
    DataLayoutMessage layout =
        StoredBytes.header(dataset).getMessageOfType(DataLayoutMessage.class);
    if (layout instanceof ChunkedDataLayoutMessage old) {
      inOldTree(old.getBTreeAddress()).forEach(action);
      return;
    }
    ChunkedDataLayoutMessageV4 latest = (ChunkedDataLayoutMessageV4) layout;
    long address = latest.getAddress();
    if (address == UNDEFINED_ADDRESS) {
      return;
    }
    DatasetInfo info =
        new DatasetInfo(chunkBytes, dataset.getDimensions(), dataset.getChunkDimensions());
    switch (latest.getIndexingType()) {
      case SINGLE -> new SingleChunkIndex(latest, info).getAllChunks().forEach(action);
      case IMPLICIT ->
          forEachOffset(
              at ->
                  action.accept(new ChunkImpl(address + number(at) * chunkBytes, chunkBytes, at)));
      case FIXED -> forEachListed(address, "FAHD", n -> inFixedArray(address, n), action);
      case EXTENSIBLE -> forEachListed(address, "EAHD", n -> inExtensibleArray(address, n), action);
      default -> new BTreeIndex(file, address, info).getAllChunks().forEach(action);
    }
  }

  private Collection<Chunk> inOldTree(long address) {
    return address == UNDEFINED_ADDRESS
        ? List.of()
        : BTreeV1.createDataBTree(file, address, dataset.getDimensions().length).getChunks();
  }

  private void forEachOffset(Consumer<int[]> action) {
    int[] shape = dataset.getDimensions();
    int[] chunk = dataset.getChunkDimensions();
    int[] at = new int[shape.length];
    do {
      action.accept(at);
    } while (StoredBytes.advance(at, chunk, shape));
  }

  /** Chunks are numbered row by row within the largest shape, with an unlimited axis first. */
  private long number(int[] offset) {
    long[] largest = dataset.getMaxSize();
    int[] chunk = dataset.getChunkDimensions();
    long number = 0;
    long stride = 1;
    long unlimited = 0;
    for (int axis = offset.length - 1; axis >= 0; axis--) {
      if (largest[axis] < 0) {
        unlimited = offset[axis] / chunk[axis];
      } else {
        number += offset[axis] / chunk[axis] * stride;
        stride *= LongMath.divide(largest[axis], chunk[axis], RoundingMode.CEILING);
      }
    }
    return number + unlimited * stride;
  }

  /** An entry has the chunk's address and, if there are filters, its size and those it skipped. */
  private void forEachListed(
      long header, String signature, LongUnaryOperator entries, Consumer<Chunk> action) {
    int sizeBytes = byteAt(block(header, signature) + 6) - addressBytes - MASK_BYTES;
    forEachOffset(
        at -> {
          long entry = entries.applyAsLong(number(at));
          long address = entry == UNDEFINED_ADDRESS ? entry : read(entry, addressBytes);
          if (address != UNDEFINED_ADDRESS && sizeBytes <= 0) {
            action.accept(new ChunkImpl(address, chunkBytes, at));
          } else if (address != UNDEFINED_ADDRESS) {
            int size = Ints.checkedCast(read(entry + addressBytes, sizeBytes));
            BitSet skipped = BitSet.valueOf(file.map(entry + addressBytes + sizeBytes, MASK_BYTES));
            action.accept(new ChunkImpl(address, size, at, skipped));
          }
        });
  }

  /** Returns the address of an entry, which is undefined if its block was never written. */
  private long inFixedArray(long header, long number) {
    int entryBytes = byteAt(header + 6);
    long perPage = 1L << byteAt(header + 7);
    long entries = read(header + 8, file.getSizeOfLengths());
    long data = read(header + 8 + file.getSizeOfLengths(), addressBytes);
    checkState(number < entries);
    if (data == UNDEFINED_ADDRESS) {
      return data;
    }
    long start = block(data, "FADB") + prefixBytes;
    if (entries <= perPage) {
      return start + number * entryBytes;
    }
    long bitmapBytes = LongMath.divide(entries, perPage * Byte.SIZE, RoundingMode.CEILING);
    return isSet(start, number / perPage)
        ? inPages(start + bitmapBytes, number, perPage, entryBytes)
        : UNDEFINED_ADDRESS;
  }

  /**
   * Likewise. The index block holds the first entries. The rest lie in levels of doubling size,
   * each cut into data blocks, whose addresses stand in the index block or in the level's own
   * block.
   */
  private long inExtensibleArray(long header, long number) {
    int entryBytes = byteAt(header + 6);
    int blockPrefixBytes = prefixBytes + (byteAt(header + 7) + 7) / Byte.SIZE;
    int direct = byteAt(header + 8);
    long leastEntries = byteAt(header + 9);
    int leastBlocks = byteAt(header + 10);
    long perPage = 1L << byteAt(header + 11);
    long index = read(header + 12 + 6L * file.getSizeOfLengths(), addressBytes);
    if (index == UNDEFINED_ADDRESS) {
      return index;
    }
    long start = block(index, "EAIB") + prefixBytes;
    if (number < direct) {
      return start + number * entryBytes;
    }
    int level = LongMath.log2((number - direct) / leastEntries + 1, RoundingMode.FLOOR);
    long inLevel = number - direct - leastEntries * ((1L << level) - 1);
    long perBlock = leastEntries << ((level + 1) / 2);
    long pages = perBlock > perPage ? perBlock / perPage : 0;
    long pointers = start + (long) direct * entryBytes;
    int directLevels = 2 * LongMath.log2(leastBlocks, RoundingMode.UNNECESSARY);
    for (int lower = 0; lower < level; lower++) {
      pointers += (long) addressBytes << (lower < directLevels ? lower / 2 : 0);
    }
    if (level >= directLevels) {
      long own = read(pointers, addressBytes);
      if (own == UNDEFINED_ADDRESS) {
        return own;
      }
      long bitmap = block(own, "EASB") + blockPrefixBytes;
      if (pages > 0 && !isSet(bitmap, inLevel / perPage)) {
        return UNDEFINED_ADDRESS;
      }
      pointers = bitmap + (((pages + 7) / Byte.SIZE) << (level / 2));
    }
    long data = read(pointers + inLevel / perBlock * addressBytes, addressBytes);
    if (data == UNDEFINED_ADDRESS) {
      return data;
    }
    long entries = block(data, "EADB") + blockPrefixBytes;
    return pages > 0
        ? inPages(entries, inLevel % perBlock, perPage, entryBytes)
        : entries + inLevel % perBlock * entryBytes;
  }

  /** A checksum stands before each page. */
  private static long inPages(long start, long number, long perPage, int entryBytes) {
    return start + (number / perPage + 1) * CHECKSUM_BYTES + number * entryBytes;
  }

  private boolean isSet(long bitmap, long bit) {
    return (byteAt(bitmap + bit / Byte.SIZE) & (0x80 >> (bit % Byte.SIZE))) != 0;
  }

  /** Returns the address, once a block of this kind is seen to start there. */
  private long block(long address, String signature) {
    checkState(file.map(address, 4).equals(ByteBuffer.wrap(signature.getBytes(US_ASCII))));
    return address;
  }

  private int byteAt(long address) {
    return Byte.toUnsignedInt(file.map(address, 1).get());
  }

  private long read(long address, int bytes) {
    return Utils.readBytesAsUnsignedLong(file.map(address, bytes), bytes);
  }
}
