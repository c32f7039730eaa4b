package org.fairbeam.io.internal.channels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.InputFiles;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.solver.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A complex users x elements matrix from a file. User k receives {@code |sum_n G[k,n] exp(j
 * w_n)|^2}: nothing is conjugated.
 *
 * @param problem has the row numbers, from 0, as its users
 */
public record ChannelFile(Problem problem, List<String> warnings) {
  /**
   * Reads NumPy, MATLAB or CSV data, told apart by content.
   *
   * @param variable which array to take from a file that holds several
   * @throws InputException if the file holds no usable matrix
   */
  public static ChannelFile read(Path file, @Nullable String variable) {
    InputFiles.check(file);
    List<String> warnings = new ArrayList<>();
    try {
      Problem problem = toProblem(matrix(file, variable, warnings), warnings);
      return new ChannelFile(problem, warnings.stream().map(w -> file + ": " + w).toList());
    } catch (InputException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }

  private static Matrix matrix(Path file, @Nullable String variable, List<String> warnings)
      throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(128), ISO_8859_1);
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (head.startsWith("PK\3\4")) {
      return NpyReader.readArchive(file, variable);
    }
    if (head.startsWith("MATLAB") || head.endsWith("\1IM") || name.endsWith(".mat")) {
      return MatReader.read(file, head, variable);
    }
    if (variable != null) {
      throw new IllegalArgumentException("only .mat and .npz files have names; drop --variable");
    }
    if (head.startsWith(NpyReader.MAGIC) || name.endsWith(".npy")) {
      try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
        return NpyReader.read(in);
      }
    }
    return ComplexCsvReader.read(file, warnings);
  }

  private static Problem toProblem(Matrix matrix, List<String> warnings) {
    Problem.Builder problem = Problem.builder(matrix.elements());
    List<String> zeroRows = new ArrayList<>();
    boolean complex = false;
    for (int k = 0; k < matrix.users(); k++) {
      double[] re = matrix.re(k);
      double[] im = matrix.im(k);
      double largest = 0;
      for (int n = 0; n < re.length; n++) {
        if (!Double.isFinite(re[n]) || !Double.isFinite(im[n])) {
          String what = Double.isNaN(re[n]) || Double.isNaN(im[n]) ? "NaN" : "infinite";
          throw new IllegalArgumentException(
              "row %s, column %s (from 0) is %s; every channel must be a finite number"
                  .formatted(k, n, what));
        }
        largest = Math.max(largest, Math.max(Math.abs(re[n]), Math.abs(im[n])));
        complex |= im[n] != 0;
      }
      if (largest == 0) {
        zeroRows.add(Integer.toString(k));
      } else if (largest > 1e100 || largest < 1e-100) {
        throw new IllegalArgumentException(
            "row %s (from 0) has magnitude %s, outside the limits of 1e-100 and 1e100; rescale it"
                .formatted(k, largest));
      }
      problem.user(k, 1).row(re, im, 0, 0);
    }
    if (zeroRows.size() == matrix.users()) {
      throw new IllegalArgumentException("every row is zero, so no phases can reach any user");
    }
    if (!zeroRows.isEmpty()) {
      warnings.add("row " + Spelling.list(zeroRows) + " (from 0) is all zero, and is left out");
    }
    if (!complex) {
      warnings.add("all channels are real; if their imaginary parts were lost, save them again");
    }
    if (matrix.users() > matrix.elements()) {
      warnings.add(
          "read as %s users (rows) and %s elements (columns); transpose it if it is the other way"
              .formatted(matrix.users(), matrix.elements()));
    }
    return problem.build();
  }
}
