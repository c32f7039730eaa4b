package org.fairbeam.channel.internal.fading;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.Seeds;
import org.fairbeam.channel.internal.kernel.FieldKernels;
import org.fairbeam.mobility.Vector3;

/**
 * The multipath of one hop at one surface: plane waves from all directions in front of it, so that
 * elements d apart correlate as {@code sinc(2 d / L)}. It is the Fourier plane-wave series of
 * Pizzo, Marzetta and Sanguinetti, "Spatially-Stationary Model for Holographic MIMO Small-Scale
 * Fading", 2020.
 *
 * <p>The waves' direction cosines u and v lie on a grid that is finer than the surface can resolve,
 * so every beam holds some, and each wave has the power of its cell's solid angle. A wave is a row
 * factor times a column factor, which makes the sum two small matrix products. At the node's end
 * each wave has a random direction and phase, which gives a moving node its Doppler fading.
 */
public final class DiffuseField {
  private static final int FEWEST_STEPS = 16;

  /** Columns are summed in strips this wide, whose factors stay in the processor's cache. */
  private static final int STRIP = 32;

  /** In multiply-adds: from here on the strips are divided among threads, which changes no bit. */
  private static final long SHARED_WORK = 1 << 21;

  private static final int SHARES = 8;

  private record Scratch(ComplexArray line, ComplexArray lines) {}

  /** One node's end of the waves: their phases and wave vectors, in cycles and cycles a metre. */
  public static final class Waves {
    public final String node;
    private final double[][] cycles;

    private Waves(String node, double[][] cycles) {
      this.node = node;
      this.cycles = cycles;
    }
  }

  private final long seed;
  private final double wavelengthM;
  private final double steady;
  private final int rows;
  private final int columns;
  private final int stepsV;

  /** For each v, the first u and the first wave; the grid is cut to the unit circle. */
  private final int[] firstU;

  private final int[] firstWave;
  private final double[] amplitudes;
  private final ComplexArray[] columnFactors;
  private final ComplexArray rowFactors;

  private final double[] place = {1, 0, 0, 0, 0};
  private final ComplexArray phasors;
  private final int width;
  private final List<Scratch> scratch;
  private final ComplexArray field;

  DiffuseField(Panel panel, double wavelengthM, double kFactor, long seed) {
    this.seed = seed;
    this.wavelengthM = wavelengthM;
    steady = Math.sqrt(kFactor / (kFactor + 1));
    rows = panel.rows();
    columns = panel.columns();
    double pitch = panel.spacingM() / wavelengthM;
    SplittableRandom random = new SplittableRandom(seed);
    double[] v = cosines(rows * pitch, random.nextDouble(), 0);
    double[] u = cosines(columns * pitch, random.nextDouble(), 1);
    stepsV = v.length;
    firstU = new int[stepsV];
    firstWave = new int[stepsV + 1];
    amplitudes = amplitudes(u, v, 1 / (kFactor + 1));
    width = Math.min(STRIP, columns);
    columnFactors = new ComplexArray[(columns + width - 1) / width];
    for (int strip = 0; strip < columnFactors.length; strip++) {
      columnFactors[strip] = new ComplexArray(u.length * width);
      for (int n = 0; n < u.length * width; n++) {
        columnFactors[strip].setPhasor(n, u[n / width] * pitch * (strip * width + n % width));
      }
    }
    rowFactors = new ComplexArray(rows * stepsV);
    for (int n = 0; n < rowFactors.re.length; n++) {
      int row = n / stepsV;
      rowFactors.setPhasor(n, v[n % stepsV] * pitch * row);
    }
    phasors = new ComplexArray(amplitudes.length);
    int shares =
        (long) rows * columns * stepsV < SHARED_WORK ? 1 : Math.min(SHARES, columnFactors.length);
    scratch =
        Stream.generate(
                () -> new Scratch(new ComplexArray(width), new ComplexArray(stepsV * width)))
            .limit(shares)
            .toList();
    field = new ComplexArray(rows * columns);
  }

  /** Returns even steps over -1 to 1, shifted by a part of a step, and some more at each end. */
  private static double[] cosines(double sideWavelengths, double shift, int beyond) {
    // The series repeats after steps / 2 wavelengths; the margin keeps opposite edges unrelated.
    int steps = Math.max(FEWEST_STEPS, (int) Math.ceil(2.125 * sideWavelengths));
    double[] cosines = new double[steps + 2 * beyond];
    Arrays.setAll(cosines, i -> 2 * (i - beyond + shift) / steps - 1);
    return cosines;
  }

  /** Over a hemisphere v is uniform, and so is the angle {@code asin(u / sqrt(1 - v^2))}. */
  private double[] amplitudes(double[] u, double[] v, double power) {
    double[] all = new double[u.length * v.length];
    double halfStep = (u[1] - u[0]) / 2;
    int count = 0;
    for (int j = 0; j < v.length; j++) {
      double radius = Math.max(1e-9, Math.sqrt(1 - v[j] * v[j]));
      for (int i = 0; i < u.length; i++) {
        double low = Math.max(-1, (u[i] - halfStep) / radius);
        double high = Math.min(1, (u[i] + halfStep) / radius);
        if (low < high) {
          firstU[j] = count == firstWave[j] ? i : firstU[j];
          all[count++] = Math.sqrt(power * (Math.asin(high) - Math.asin(low)) / Math.PI / v.length);
        }
      }
      firstWave[j + 1] = count;
    }
    return Arrays.copyOf(all, count);
  }

  public Waves draw(String node) {
    SplittableRandom random = new SplittableRandom(Seeds.seed(seed, node));
    double[][] cycles = new double[place.length][amplitudes.length];
    for (int m = 0; m < amplitudes.length; m++) {
      Vector3 direction = RandomField.direction(random);
      cycles[0][m] = random.nextDouble();
      cycles[1][m] = direction.x() / wavelengthM;
      cycles[2][m] = direction.y() / wavelengthM;
      cycles[3][m] = direction.z() / wavelengthM;
    }
    // A leg leaves out the phase of the range to the centre, so the waves must undo it.
    Arrays.fill(cycles[4], 1 / wavelengthM);
    return new Waves(node, cycles);
  }

  /** Makes a leg in line of sight Rician, for a node at this offset from the surface's centre. */
  public void scatter(Waves waves, Vector3 offset, ComplexArray leg) {
    FieldKernels kernels = FieldKernels.FASTEST;
    place[1] = offset.x();
    place[2] = offset.y();
    place[3] = offset.z();
    place[4] = offset.length();
    kernels.mix(place, waves.cycles, phasors.im);
    kernels.phasors(amplitudes, phasors);
    if (scratch.size() == 1) {
      sumStrips(0);
    } else {
      IntStream.range(0, scratch.size()).parallel().forEach(this::sumStrips);
    }
    kernels.scatter(leg, steady, field);
  }

  private void sumStrips(int share) {
    FieldKernels kernels = FieldKernels.FASTEST;
    ComplexArray line = scratch.get(share).line;
    ComplexArray lines = scratch.get(share).lines;
    for (int strip = share; strip < columnFactors.length; strip += scratch.size()) {
      for (int j = 0; j < stepsV; j++) {
        int count = firstWave[j + 1] - firstWave[j];
        kernels.mix(phasors, firstWave[j], columnFactors[strip], firstU[j], count, line);
        lines.set(j * width, line);
      }
      int first = strip * width;
      for (int row = 0; row < rows; row++) {
        kernels.mix(rowFactors, row * stepsV, lines, 0, stepsV, line);
        System.arraycopy(
            line.re, 0, field.re, row * columns + first, Math.min(width, columns - first));
        System.arraycopy(
            line.im, 0, field.im, row * columns + first, Math.min(width, columns - first));
      }
    }
  }
}
