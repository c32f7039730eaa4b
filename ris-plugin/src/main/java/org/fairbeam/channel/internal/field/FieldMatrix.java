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

  /** A receiver's leg, and the fields that it gets from the sources. */
  private record Row(int receiver, ComplexArray leg, Complex phase, ComplexArray fields) {}

  private final SurfaceChannel channel;
  private final List<Wavefront> sources;
  private final ComplexArray coefficients;

  /** The numbers of the sources that are neither behind the surface nor blocked. */
  private final int[] lit;

  FieldMatrix(SurfaceChannel channel, List<Wavefront> sources, ComplexArray coefficients) {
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
    for (int receiver = 0; receiver < receivers && lit.length > 0; receiver++) {
      Wavefront out = legs.apply(receiver);
      for (int i = 0; i < lit.length && !out.isDark(); i++) {
        sink.add(receiver, lit[i], channel.field(sources.get(lit[i]), coefficients, out));
      }
    }
  }

  private void multiplyInStrips(
      int receivers, IntFunction<Wavefront> legs, Propagation.FieldSink sink) {
    int elements = coefficients.re.length;
    List<ComplexArray> strips = strips();
    List<Row> batch = new ArrayList<>();
    List<Row> spare = new ArrayList<>();
    for (int receiver = 0; receiver < receivers; receiver++) {
      Wavefront out = legs.apply(receiver);
      if (!out.isDark()) {
        Row old = spare.isEmpty() ? null : spare.remove(spare.size() - 1);
        ComplexArray leg = old == null ? new ComplexArray(elements) : old.leg;
        leg.set(0, out.values);
        batch.add(
            new Row(
                receiver,
                leg,
                out.centrePhase(),
                old == null ? new ComplexArray(strips.size() * STRIP) : old.fields));
      }
      if (receiver == receivers - 1 || (long) batch.size() * elements >= BATCH_ENTRIES) {
        IntStream all = IntStream.range(0, strips.size());
        boolean isLarge = (long) batch.size() * elements * lit.length >= SHARED_WORK;
        (isLarge ? all.parallel() : all)
            .forEach(strip -> sum(batch, strips.get(strip), strip * STRIP));
        batch.forEach(row -> handOver(row, sink));
        spare.addAll(batch);
        batch.clear();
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
      for (int n = 0; n < elements; n++) {
        strip.re[n * STRIP + i % STRIP] = reflected.re[n];
        strip.im[n * STRIP + i % STRIP] = reflected.im[n];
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

  private void handOver(Row row, Propagation.FieldSink sink) {
    for (int i = 0; i < lit.length; i++) {
      sink.add(
          row.receiver,
          lit[i],
          row.fields.get(i).times(sources.get(lit[i]).centrePhase().times(row.phase)));
    }
  }
}
