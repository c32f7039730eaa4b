package org.fairbeam.channel.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.channel.internal.kernel.FieldKernels;

/**
 * The fields of many sources at many receivers by way of one surface, as one matrix product:
 * receivers by elements, times elements by sources. Each entry is one sum in one order, so the
 * threads that share the work change no bit.
 */
final class FieldMatrix {
  private static final FieldKernels KERNELS = FieldKernels.FASTEST;

  /** Sources are summed side by side, in strips this wide that stay in the processor's cache. */
  private static final int STRIP = 8;

  /** So many entries of the receivers' legs are at hand at once. */
  private static final int BATCH_ENTRIES = 1 << 16;

  /** In multiply-adds: enough to repay waking a thread. */
  private static final long SHARED_WORK = 1 << 20;

  /** A receiver's leg, and the fields that it gets from the sources. Surfaces use them in turn. */
  static final class Row {
    private int receiver;
    private Complex phase = Complex.ONE;
    private ComplexArray leg = new ComplexArray(0);
    private ComplexArray fields = new ComplexArray(0);

    private void take(int number, Wavefront out, int sources) {
      receiver = number;
      phase = out.centrePhase();
      leg = leg.re.length == out.values.re.length ? leg : new ComplexArray(out.values.re.length);
      fields = fields.re.length >= sources ? fields : new ComplexArray(sources);
      leg.set(0, out.values);
    }
  }

  private final SurfaceChannel channel;
  private final List<Wavefront> sources;
  private final ComplexArray coefficients;
  private final List<Row> rows;

  /** The numbers of the sources that are neither behind the surface nor blocked. */
  private final int[] lit;

  FieldMatrix(
      SurfaceChannel channel, List<Wavefront> sources, ComplexArray coefficients, List<Row> rows) {
    this.rows = rows;
    this.channel = channel;
    this.sources = sources;
    this.coefficients = coefficients;
    int[] numbers = new int[sources.size()];
    int count = 0;
    for (int source = 0; source < numbers.length; source++) {
      numbers[count] = source;
      count += sources.get(source).isDark() ? 0 : 1;
    }
    lit = Arrays.copyOf(numbers, count);
  }

  /** Hands over the fields at each receiver that gets any. Tracing a leg may overwrite the last. */
  void multiply(int receivers, IntFunction<Wavefront> legs, Propagation.FieldSink sink) {
    if (lit.length >= STRIP / 2 && receivers >= STRIP) {
      multiplyInStrips(receivers, legs, sink);
      return;
    }
    ComplexArray fields = new ComplexArray(lit.length);
    for (int receiver = 0; receiver < receivers && lit.length > 0; receiver++) {
      Wavefront out = legs.apply(receiver);
      if (!out.isDark()) {
        for (int i = 0; i < lit.length; i++) {
          fields.set(i, channel.field(sources.get(lit[i]), coefficients, out));
        }
        sink.add(receiver, lit, fields, Complex.ONE);
      }
    }
  }

  private void multiplyInStrips(
      int receivers, IntFunction<Wavefront> legs, Propagation.FieldSink sink) {
    int elements = coefficients.re.length;
    List<ComplexArray> strips = strips();
    int taken = 0;
    for (int receiver = 0; receiver < receivers; receiver++) {
      Wavefront out = legs.apply(receiver);
      if (!out.isDark()) {
        if (taken == rows.size()) {
          rows.add(new Row());
        }
        rows.get(taken++).take(receiver, out, strips.size() * STRIP);
      }
      if (receiver == receivers - 1 || (long) taken * elements >= BATCH_ENTRIES) {
        List<Row> batch = rows.subList(0, taken);
        IntStream all = IntStream.range(0, strips.size());
        boolean isLarge = (long) taken * elements * lit.length >= SHARED_WORK;
        (isLarge ? all.parallel() : all)
            .forEach(strip -> sum(batch, strips.get(strip), strip * STRIP));
        batch.forEach(row -> sink.add(row.receiver, lit, row.fields, row.phase));
        taken = 0;
      }
    }
  }

  /** Returns what the elements reflect of the lit sources, element after element in each strip. */
  private List<ComplexArray> strips() {
    int elements = coefficients.re.length;
    ComplexArray reflected = new ComplexArray(elements);
    List<ComplexArray> strips = new ArrayList<>();
    for (int i = 0; i < lit.length; i++) {
      if (i % STRIP == 0) {
        strips.add(new ComplexArray(elements * STRIP));
      }
      ComplexArray strip = strips.get(i / STRIP);
      KERNELS.multiply(sources.get(lit[i]).values, coefficients, reflected);
      Complex phase = sources.get(lit[i]).centrePhase();
      for (int n = 0; n < elements; n++) {
        strip.re[n * STRIP + i % STRIP] =
            reflected.re[n] * phase.re() - reflected.im[n] * phase.im();
        strip.im[n * STRIP + i % STRIP] =
            reflected.re[n] * phase.im() + reflected.im[n] * phase.re();
      }
    }
    return strips;
  }

  private static void sum(List<Row> batch, ComplexArray strip, int first) {
    ComplexArray sums = new ComplexArray(STRIP);
    for (Row row : batch) {
      KERNELS.mix(row.leg, 0, strip, 0, row.leg.re.length, sums);
      row.fields.set(first, sums);
    }
  }
}
