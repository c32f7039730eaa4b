package org.fairbeam.io.internal.channels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.InputFiles;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.mobility.internal.TextFault;

/** The numeric arrays in a file of NumPy, MATLAB, HDF5 or CSV data, told apart by content. */
final class ArrayFile {
  /** A step of reading, whose failure is to be blamed on the file. */
  @FunctionalInterface
  interface Step<T> {
    T run() throws IOException;
  }

  final Path path;
  final List<String> warnings = new ArrayList<>();
  private final List<StoredArray> arrays;

  ArrayFile(Path path) {
    InputFiles.check(path);
    this.path = path;
    arrays = blame(path, this::list);
  }

  static <T> T blame(Path file, Step<T> step) {
    try {
      return step.run();
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new InputException(file + ": " + e.getMessage());
    } catch (TextFault e) {
      throw new InputException(
          TextFault.locate(file.toString(), e.line(), String.valueOf(e.getMessage())));
    } catch (EOFException | ZipException e) {
      throw new InputException(file + ": the file is damaged or truncated; copy or save it again");
    } catch (IOException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }

  private List<StoredArray> list() throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(path)) {
      head = new String(in.readNBytes(1024), ISO_8859_1);
    }
    String name = path.toString().toLowerCase(Locale.ROOT);
    if (head.startsWith("PK\3\4")) {
      return NpyReader.listArchive(path);
    }
    if (head.startsWith(NpyReader.MAGIC)) {
      return List.of(NpyReader.list(path));
    }
    if (head.startsWith("MATLAB 7.3") || Hdf5Reader.isHdf5(path)) {
      return Hdf5Reader.list(path, head.startsWith("MATLAB"));
    }
    if (head.startsWith("MATLAB") || head.startsWith("\1IM", 125) || name.endsWith(".mat")) {
      return MatReader.list(path, head);
    }
    return List.of(
        name.endsWith(".npy") ? NpyReader.list(path) : ComplexCsvReader.read(path, warnings));
  }

  /** Returns the array of this name, or those that it stands for joined into one. */
  Optional<StoredArray> find(String name) {
    String tight = name.strip().replaceAll(" *([,{}()]) *", "$1");
    List<StoredArray> found =
        arrays.stream()
            .filter(array -> array.name.matches(name) || array.name.matches(tight))
            .toList();
    return found.size() > 1 && name.contains(":")
        ? Optional.of(StoredArray.stack(tight, found))
        : found.stream().findFirst();
  }

  /** Returns what may be channels: a workspace often has scalars, such as N and K, beside them. */
  List<StoredArray> candidates() {
    List<StoredArray> large = arrays.stream().filter(array -> array.entries() > 1).toList();
    return large.isEmpty() ? arrays : large;
  }

  /** Returns the array that an option names. */
  StoredArray named(String option, String name) {
    if (arrays.size() == 1 && arrays.get(0).name.equals(ArrayName.NONE)) {
      throw new IllegalArgumentException(
          "only .mat, .npz and HDF5 files have names; drop the name from " + option);
    }
    return find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s: no numeric array %s; %s"
                        .formatted(option, Spelling.quote(name), advice(name))));
  }

  /** Says what there is instead of a name: the contents of that struct or cell, or else all. */
  String advice(String name) {
    Pattern within = Pattern.compile(Pattern.quote(name) + "[.{(]");
    List<StoredArray> inside =
        candidates().stream()
            .filter(array -> within.matcher(array.name.toString()).lookingAt())
            .toList();
    if (!inside.isEmpty()) {
      return "it holds " + describe(inside);
    }
    return arrays.isEmpty() ? "the file has none" : "the file has " + describe(candidates());
  }

  /** Returns the only candidate apart from those taken; {@code remedy} says how to pick one. */
  StoredArray only(List<String> taken, Function<List<StoredArray>, String> remedy) {
    List<StoredArray> left =
        candidates().stream()
            .filter(array -> taken.stream().noneMatch(array.name::matches))
            .toList();
    if (left.size() == 1) {
      return left.get(0);
    }
    throw new IllegalArgumentException(
        left.isEmpty()
            ? "holds no numeric array to solve; save the users x elements matrix in it, as numbers"
            : "holds several arrays: " + describe(left) + "; " + remedy.apply(left));
  }

  /** A long list is cut short, so complex arrays come first. */
  private static String describe(List<StoredArray> some) {
    return Spelling.list(
        some.stream()
            .sorted(Comparator.comparing(array -> !array.complex))
            .map(StoredArray::toString)
            .toList());
  }
}
