package org.fairbeam.simulation.internal.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.scenario.Idle;
import org.fairbeam.scenario.Surface;
import org.fairbeam.solver.ElementStates;
import org.fairbeam.solver.PhaseAmplitude;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.internal.network.NetworkProblem;
import org.jspecify.annotations.Nullable;

/** What the elements of an aperture can do, and what they reflect when they are set. */
public final class Elements {
  /** So many phases stand for all in a mean. */
  private static final int PHASES = 64;

  /** The most of its power that an element reflects, apart from {@code reflection_loss}. */
  public final double strongest;

  /** Likewise, the mean over all that it can be set to. */
  final double meanPower;

  /** The power that it adds to a beam: its mean field along the phase that is wanted, squared. */
  final double inPhase;

  private final List<SurfaceNode> surfaces;
  private final Surface model;
  private final int elements;

  /** What each measured state reflects. */
  private final List<Complex> reflections;

  Elements(List<SurfaceNode> surfaces) {
    this.surfaces = surfaces;
    model = surfaces.get(0).surface();
    elements = surfaces.stream().mapToInt(SurfaceNode::elements).sum();
    reflections = model.states().map(Elements::reflections).orElse(List.of());
    boolean isIdeal =
        reflections.isEmpty() && model.phaseBits() == 0 && model.amplitude().isIdeal();
    List<Complex> choices = isIdeal ? List.of(Complex.ONE) : choices();
    strongest = reflections.stream().mapToDouble(Complex::power).max().orElse(1);
    meanPower = choices.stream().mapToDouble(Complex::power).average().orElseThrow();
    inPhase = isIdeal ? 1 : Math.pow(meanBestField(choices), 2);
  }

  private List<Complex> choices() {
    int count = model.phaseBits() == 0 ? PHASES : 1 << model.phaseBits();
    return reflections.isEmpty()
        ? IntStream.range(0, count)
            .mapToDouble(i -> 2 * Math.PI * i / count)
            .mapToObj(phaseRad -> Complex.phasor(phaseRad).times(model.amplitude().at(phaseRad)))
            .toList()
        : reflections;
  }

  private static double meanBestField(List<Complex> choices) {
    double sum = 0;
    for (int i = 0; i < PHASES; i++) {
      Complex back = Complex.phasor(-2 * Math.PI * (i + 0.5) / PHASES);
      sum += choices.stream().mapToDouble(choice -> choice.times(back).re()).max().orElseThrow();
    }
    return sum / PHASES;
  }

  private static List<Complex> reflections(ElementStates states) {
    return IntStream.range(0, states.size())
        .mapToObj(
            i -> Complex.phasor(states.phaseRad(i)).times(Decibels.toRatio(-states.lossDb(i) / 2)))
        .toList();
  }

  public int elements() {
    return elements;
  }

  public Problem limit(Problem problem) {
    return model
        .states()
        .map(problem::withStates)
        .orElseGet(() -> problem.withPhaseBits(model.phaseBits()).withAmplitude(model.amplitude()));
  }

  public NetworkProblem limit(NetworkProblem problem) {
    return model
        .states()
        .map(problem::withStates)
        .orElseGet(() -> problem.withPhaseBits(model.phaseBits()).withAmplitude(model.amplitude()));
  }

  /** Returns the configuration of a solution, or without one that in which all phases are 0. */
  public Configuration set(@Nullable Solution solution) {
    ComplexArray phasors = new ComplexArray(elements);
    if (solution == null) {
      Arrays.fill(phasors.re, 1);
    } else {
      solution.copyPhasors(phasors.re, phasors.im);
    }
    boolean asTheyAre =
        surfaces.size() == 1
            && model.states().isEmpty()
            && model.amplitude().equals(PhaseAmplitude.IDEAL);
    return new Configuration(
        phasors,
        asTheyAre
            ? List.of(phasors)
            : surfaces.stream().map(surface -> coefficients(surface, phasors)).toList(),
        solution);
  }

  boolean switchesOff() {
    return surfaces.stream().anyMatch(surface -> surface.surface().idle() == Idle.OFF);
  }

  /** Returns a configuration as it is while there is no user. */
  Configuration idle(Configuration busy) {
    List<ComplexArray> coefficients = new ArrayList<>(busy.coefficients());
    for (int i = 0; i < surfaces.size(); i++) {
      if (surfaces.get(i).surface().idle() == Idle.OFF) {
        coefficients.set(i, new ComplexArray(surfaces.get(i).elements()));
      }
    }
    return new Configuration(busy.phasors(), coefficients, busy.solution());
  }

  private ComplexArray coefficients(SurfaceNode surface, ComplexArray phasors) {
    boolean ideal = model.amplitude().equals(PhaseAmplitude.IDEAL);
    ComplexArray scaled = new ComplexArray(surface.elements());
    for (int n = 0; n < scaled.re.length; n++) {
      double re = phasors.re[surface.offset() + n];
      double im = phasors.im[surface.offset() + n];
      if (model.states().isPresent()) {
        Complex reflection = reflections.get(model.states().get().nearest(Math.atan2(im, re)));
        re = reflection.re();
        im = reflection.im();
      }
      double amplitude = ideal ? 1 : model.amplitude().at(Math.atan2(im, re));
      scaled.re[n] = amplitude * re;
      scaled.im[n] = amplitude * im;
    }
    return scaled;
  }
}
