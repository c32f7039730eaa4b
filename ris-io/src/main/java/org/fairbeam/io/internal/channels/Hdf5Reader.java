package org.fairbeam.io.internal.channels;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Throwables;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.fairbeam.io.internal.hdf5.StoredBytes;
import org.jspecify.annotations.Nullable;

/**
 * Finds the numeric arrays in an HDF5 file, which is what a MAT-file of version 7.3 is. MATLAB
 * keeps a struct as a group, and a cell as references into the group {@code #refs#}. Links are not
 * followed, since they may lead to other files.
 */
final class Hdf5Reader {
  private static final String CLASS = "MATLAB_class";
  private static final String SIGNATURE = "\u0089HDF";
  private static final int LEAST_USER_BLOCK = 512;

  private final boolean matlab;
  private final long fileBytes;
  private final Map<Long, Node> referenced = new HashMap<>();
  private final List<StoredArray> arrays = new ArrayList<>();
  private int seen;

  private Hdf5Reader(boolean matlab, long fileBytes) {
    this.matlab = matlab;
    this.fileBytes = fileBytes;
  }

  /** Returns whether a file has the signature: at its start, or after a user block of 2^n bytes. */
  static boolean isHdf5(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      for (long at = 0; at < channel.size(); at = Math.max(2 * at, LEAST_USER_BLOCK)) {
        ByteBuffer start = ByteBuffer.allocate(SIGNATURE.length());
        channel.read(start, at);
        if (new String(start.array(), ISO_8859_1).equals(SIGNATURE)) {
          return true;
        }
      }
      return false;
    }
  }

  /**
   * With {@code matlab}, axes are given as MATLAB shows them: the reverse of how they are stored.
   */
  static List<StoredArray> list(Path file, boolean matlab) throws IOException {
    ByteBuffer bytes = ChannelLimits.map(file);
    Hdf5Reader reader = new Hdf5Reader(matlab, bytes.limit());
    return guarded(
        () -> {
          Map<String, Node> variables = HdfFile.fromByteBuffer(bytes).getChildren();
          if (variables.get("#refs#") instanceof Group refs) {
            refs.getChildren().values().stream()
                .filter(node -> !node.isLink())
                .forEach(node -> reader.referenced.put(node.getAddress(), node));
          }
          variables.forEach(
              (name, node) -> {
                if (!name.equals("#refs#") && !name.equals("#subsystem#")) {
                  reader.visit(node, ArrayName.variable(name), 0);
                }
              });
          return reader.arrays;
        });
  }

  /** The library trusts a file, so damage shows in any of these ways. */
  private static <T> T guarded(Supplier<T> step) {
    try {
      return step.get();
    } catch (RuntimeException | StackOverflowError e) {
      if (e instanceof IllegalArgumentException ours && isOurs(ours)) {
        throw ours;
      }
      Throwable cause = Throwables.getRootCause(e);
      if (cause instanceof UnsupportedHdfException) {
        throw new IllegalArgumentException(
            "the file uses a part of HDF5 that is not read (%s); save the array by itself, with h5py's defaults or in NumPy's format"
                .formatted(cause.getMessage()),
            e);
      }
      throw new IllegalArgumentException(
          "the HDF5 data (MAT version 7.3) is damaged, truncated or of a kind that is not read; save it again, in MATLAB with '-v7'",
          e);
    }
  }

  /** This package's refusals all end in such a remedy. */
  private static boolean isOurs(IllegalArgumentException e) {
    return e.getMessage() != null && e.getMessage().contains("; save ");
  }

  private void visit(@Nullable Node node, ArrayName name, int depth) {
    ChannelLimits.checkContents(++seen, depth);
    if (node == null || node.isLink() || node.getAttribute("MATLAB_empty") != null) {
      return;
    }
    Attribute attribute = node.getAttribute(CLASS);
    String type = attribute == null ? "" : String.valueOf(value(attribute));
    boolean numeric = type.matches("|double|single|u?int\\d+");
    if (node instanceof Group group) {
      Attribute rows = group.getAttribute("MATLAB_sparse");
      if (rows == null) {
        group.getChildren().forEach((field, child) -> visitField(name, field, child, depth + 1));
      } else if (numeric && group.getChildren().get("data") instanceof Dataset data) {
        addSparse(name, ((Number) value(rows)).longValue(), group, data);
      }
    } else if (node instanceof Dataset dataset) {
      if (dataset.getDataType() instanceof Reference) {
        visitEach(dataset, index -> name.cell(index, shape(dataset)), depth + 1);
      } else if (numeric && Hdf5Numbers.isNumeric(dataset)) {
        long[] shape = shape(dataset);
        add(
            name,
            shape,
            dataset,
            numbers -> ComplexArray.of(shape, matlab, numbers::re, numbers::im));
      }
    }
  }

  /** A field of an array of structs has a reference for each struct, and unlike a cell no class. */
  private void visitField(ArrayName struct, String field, Node node, int depth) {
    if (node instanceof Dataset each
        && each.getDataType() instanceof Reference
        && each.getAttribute(CLASS) == null) {
      visitEach(each, index -> struct.member(index, shape(each)).field(field), depth);
    } else {
      visit(node, struct.member(0, new long[] {1}).field(field), depth);
    }
  }

  private void visitEach(Dataset references, IntFunction<ArrayName> names, int depth) {
    ChannelLimits.checkContents(
        Ints.saturatedCast(ChannelLimits.entries(shape(references))), depth);
    if (references.getDataType().getSize() == Long.BYTES) {
      LongBuffer addresses =
          Hdf5Numbers.bytes(references, fileBytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
      for (int i = 0; i < addresses.limit(); i++) {
        visit(referenced.get(addresses.get(i)), names.apply(i), depth);
      }
    }
  }

  private void addSparse(ArrayName name, long rows, Group group, Dataset data) {
    Dataset indices = (Dataset) Objects.requireNonNull(group.getChildren().get("ir"));
    Dataset starts = (Dataset) Objects.requireNonNull(group.getChildren().get("jc"));
    long[] shape = {Math.max(0, rows), Math.max(0, starts.getSize() - 1)};
    add(
        name,
        shape,
        data,
        values ->
            ComplexArray.sparse(
                shape,
                new Hdf5Numbers(indices, fileBytes).raw,
                new Hdf5Numbers(starts, fileBytes).raw,
                values.count(),
                values::re,
                values::im));
  }

  private void add(
      ArrayName name, long[] shape, Dataset data, Function<Hdf5Numbers, ComplexArray> arrange) {
    StoredArray.Loader loader =
        () -> guarded(() -> arrange.apply(new Hdf5Numbers(data, fileBytes)));
    arrays.add(
        new StoredArray(name, shape, StoredBytes.type(data) instanceof CompoundDataType, loader));
  }

  /** Returns an attribute's one value; another size is not read, since it may be any. */
  private static Object value(Attribute attribute) {
    checkState(attribute.getSize() == 1 && attribute.getSizeInBytes() <= 1024);
    Object data = attribute.getData();
    return data.getClass().isArray() ? Array.get(data, 0) : data;
  }

  private long[] shape(Dataset dataset) {
    long[] shape =
        Arrays.stream(dataset.getDimensions()).mapToLong(Integer::toUnsignedLong).toArray();
    if (matlab) {
      Longs.reverse(shape);
    }
    return shape;
  }
}
