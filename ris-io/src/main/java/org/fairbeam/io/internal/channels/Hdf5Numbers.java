package org.fairbeam.io.internal.channels;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.fairbeam.io.internal.hdf5.StoredBytes;
import org.jspecify.annotations.Nullable;

/** The numbers of an HDF5 data set: real ones, or pairs as MATLAB and h5py store complex ones. */
final class Hdf5Numbers {
  /** Deflate packs at most 1,032 bytes into one. */
  private static final int BEST_COMPRESSION = 1100;

  final RawNumbers raw;
  private final boolean complex;

  /** The place of the real part in a pair. */
  private final int real;

  Hdf5Numbers(Dataset dataset, long fileBytes) {
    checkState(isNumeric(dataset));
    DataType type = StoredBytes.type(dataset);
    complex = type instanceof CompoundDataType;
    CompoundDataMember part =
        type instanceof CompoundDataType pair ? part(pair, "r|re|real") : null;
    real = part == null || part.getOffset() == 0 ? 0 : 1;
    type = part == null ? type : part.getDataType();
    checkArgument(
        isPlain(type),
        "numbers with their own layout of bits, such as bfloat16 and long double, are not read; save the array as float32 or float64");
    char kind = type instanceof FixedPoint whole ? (whole.isSigned() ? 'i' : 'u') : 'f';
    raw =
        new RawNumbers(
            bytes(dataset, fileBytes).order(((OrderedDataType) type).getByteOrder()),
            kind,
            type.getSize());
  }

  static boolean isNumeric(Dataset dataset) {
    if (!(StoredBytes.type(dataset) instanceof CompoundDataType pair)) {
      return isReal(StoredBytes.type(dataset));
    }
    CompoundDataMember re = part(pair, "r|re|real");
    CompoundDataMember im = part(pair, "i|im|imag");
    return re != null
        && im != null
        && isReal(re.getDataType())
        && re.getDataType().getClass() == im.getDataType().getClass()
        && re.getDataType().getSize() == im.getDataType().getSize()
        && pair.getSize() == 2 * re.getDataType().getSize();
  }

  private static @Nullable CompoundDataMember part(CompoundDataType pair, String names) {
    return pair.getMembers().stream()
        .filter(member -> member.getName().matches("(?i)" + names))
        .findFirst()
        .orElse(null);
  }

  private static boolean isReal(DataType type) {
    int width = type.getSize();
    return type instanceof FloatingPoint
        || (type instanceof FixedPoint && Integer.bitCount(width) == 1 && width <= Long.BYTES);
  }

  /** HDF5 lets a type place its bits freely. */
  private static boolean isPlain(DataType type) {
    int bits = Byte.SIZE * type.getSize();
    return type instanceof FloatingPoint real
        ? real.getBitPrecision() == bits
            && (bits == 16 || bits == 32 || bits == 64)
            && real.getExponentSize() == (bits == 16 ? 5 : bits == 32 ? 8 : 11)
        : ((FixedPoint) type).getBitPrecision() == bits;
  }

  /** Reads a data set, once its sizes are seen to fit the file and the heap. */
  static ByteBuffer bytes(Dataset dataset, long fileBytes) {
    long size = size(dataset, dataset.getDimensions());
    long chunk =
        dataset instanceof ChunkedDataset chunked ? size(dataset, chunked.getChunkDimensions()) : 1;
    checkState(chunk > 0);
    checkArgument(
        Math.max(size, chunk) <= fileBytes * BEST_COMPRESSION,
        "an array claims more data than the file holds; save it again, with every entry written");
    ChannelLimits.buffer(size + chunk);
    return StoredBytes.read(dataset, (int) size, (int) chunk);
  }

  private static long size(Dataset dataset, int[] lengths) {
    return ChannelLimits.entries(
        IntStream.concat(IntStream.of(lengths), IntStream.of(StoredBytes.type(dataset).getSize()))
            .mapToLong(Integer::toUnsignedLong)
            .toArray());
  }

  int count() {
    return raw.count() / (complex ? 2 : 1);
  }

  double re(int index) {
    return raw.get(complex ? 2 * index + real : index);
  }

  double im(int index) {
    return complex ? raw.get(2 * index + 1 - real) : 0;
  }
}
