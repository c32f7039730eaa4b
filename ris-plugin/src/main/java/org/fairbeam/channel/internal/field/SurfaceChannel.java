package org.fairbeam.channel.internal.field;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.field.Medium.Passage;
import org.fairbeam.channel.internal.kernel.ElementGrid;
import org.fairbeam.channel.internal.kernel.FieldKernels;
import org.fairbeam.channel.internal.kernel.Taper;
import org.fairbeam.channel.internal.obstacle.Mounting;
import org.fairbeam.channel.internal.obstacle.Shadow;
import org.fairbeam.mobility.Vector3;

/**
 * The field equation of one surface, in sqrt(W):
 *
 * <pre>
 * sqrt(Pt Gt Gr) d^2/(4 pi) sum_n sqrt(F(in) F(out)) exp(j w_n) exp(-j k (r_in + r_out)) / (r_in r_out)
 * </pre>
 *
 * <p>It factors into two legs of one form, {@code amplitude sqrt(F) exp(-j k r) / r}, each of which
 * carries the square root of the constant. Distances and angles are exact for each element. Antenna
 * patterns, other exponents of {@code F = cos^q} and soft shadows taper a leg.
 */
public final class SurfaceChannel {
  private static final FieldKernels KERNELS = FieldKernels.FASTEST;

  /** A taper's mean is taken over this many points along each side. */
  private static final int MEAN_POINTS = 7;

  private record Gain(PlacedAntenna antenna, double value) {}

  private final Panel panel;
  private final Medium medium;
  private final double exponent;
  private final double legScale;
  private final ElementGrid grid;
  private final Taper taper;
  private final boolean isPresent;
  private final Mounting mounting;

  /** The controller asks for the same gain many times over. */
  private final Map<Hop, Gain> lastGains = new EnumMap<>(Hop.class);

  public SurfaceChannel(Panel panel, double exponent, double reflectionLossDb, Medium medium) {
    this.panel = panel;
    this.medium = medium;
    this.exponent = exponent;
    legScale = panel.spacingM() / Math.sqrt(4 * Math.PI) * Decibels.toRatio(-reflectionLossDb / 4);
    grid = new ElementGrid(panel, exponent == 1, medium.wavelengthM());
    taper = new Taper(panel);
    isPresent = true;
    mounting = mount(panel, medium);
  }

  private SurfaceChannel(SurfaceChannel same, Panel panel, Medium medium, boolean isPresent) {
    this.panel = panel;
    this.medium = medium;
    this.isPresent = isPresent;
    exponent = same.exponent;
    legScale = same.legScale;
    grid = same.grid;
    taper = same.taper;
    mounting = mount(panel, medium);
  }

  private static Mounting mount(Panel panel, Medium medium) {
    double radiusM = Math.hypot(panel.rows(), panel.columns()) * panel.spacingM() / 2;
    return medium.obstacles().mounting(panel.centre(), panel.normal(), radiusM);
  }

  /** Returns the same surface at another instant. One that is absent reflects nothing. */
  public SurfaceChannel at(Panel pose, Medium around, boolean present) {
    return Objects.equals(pose, panel) && around.equals(medium) && present == isPresent
        ? this
        : new SurfaceChannel(this, pose, around, present);
  }

  Panel panel() {
    return panel;
  }

  public Mounting mounting() {
    return mounting;
  }

  /** Returns whether an antenna's hop takes its blocked law, and so is wholly diffuse. */
  public boolean isBlocked(PlacedAntenna antenna, Hop hop) {
    return medium.isBlocked(antenna, mounting, hop);
  }

  double wavelengthM() {
    return medium.wavelengthM();
  }

  /** Returns the field at the end of {@code out} under the elements' reflection coefficients. */
  Complex field(Wavefront in, ComplexArray coefficients, Wavefront out) {
    if (in.isDark() || out.isDark()) {
      return Complex.ZERO;
    }
    return KERNELS.sumOfProducts(in.values, coefficients, out.values).times(rowPhase(in, out));
  }

  /** Writes each element's term of the sum, less the factor that {@link #rowPhase} gives. */
  void row(Wavefront in, Wavefront out, ComplexArray row) {
    if (in.isDark() || out.isDark()) {
      row.clear();
    } else {
      KERNELS.multiply(in.values, out.values, row);
    }
  }

  /** Returns the phase that all elements share: that of the path through the centre. */
  Complex rowPhase(Wavefront in, Wavefront out) {
    return in.centrePhase().times(out.centrePhase());
  }

  /** Returns the power gain between an antenna and a typical element; 0 if there is no leg. */
  double elementGain(PlacedAntenna antenna, Hop hop) {
    Gain last = lastGains.get(hop);
    if (last == null || !last.antenna.equals(antenna)) {
      last = new Gain(antenna, computeGain(antenna, hop));
      lastGains.put(hop, last);
    }
    return last.value;
  }

  private double computeGain(PlacedAntenna antenna, Hop hop) {
    Passage passage = passage(antenna, hop);
    double amplitude = legScale * antenna.amplitude() * passage.factor();
    if (amplitude == 0) {
      return 0;
    }
    Vector3 local = panel.toLocal(antenna.position());
    double rangeM = local.length();
    if (isShaped(antenna) || passage.shadow().isSoft()) {
      amplitude *= meanTaper(antenna, passage.shadow(), rangeM);
    }
    return amplitude * amplitude * (grid.cosine ? local.z() / rangeM : 1) / (rangeM * rangeM);
  }

  /** The centre stands for all elements, unless a near antenna or a shadow picks some out. */
  private double meanTaper(PlacedAntenna antenna, Shadow shadow, double rangeM) {
    double widthM = (panel.columns() - 1) * panel.spacingM();
    double heightM = (panel.rows() - 1) * panel.spacingM();
    double sideM = Math.max(widthM, heightM);
    double shape = shapeAt(antenna, 0, 0);
    double shade = shadowAt(antenna, shadow, 0, 0);
    if (shape > 0
        && (rangeM > 8 * sideM || !isShaped(antenna))
        && (!shadow.isSoft() || (shade < Taper.DEEP && shadow.grainM(panel.centre()) > sideM))) {
      return shape * shade;
    }
    double sum = 0;
    for (int i = 0; i < MEAN_POINTS; i++) {
      for (int j = 0; j < MEAN_POINTS; j++) {
        double xM = ((i + 0.5) / MEAN_POINTS - 0.5) * widthM;
        double yM = ((j + 0.5) / MEAN_POINTS - 0.5) * heightM;
        sum += shapeAt(antenna, xM, yM) * shadowAt(antenna, shadow, xM, yM);
      }
    }
    return sum / (MEAN_POINTS * MEAN_POINTS);
  }

  /** Writes an antenna's leg and returns true, or returns false if it has none. */
  boolean traceLeg(PlacedAntenna antenna, Hop hop, Supplier<ComplexArray> room) {
    Passage passage = passage(antenna, hop);
    double amplitude = legScale * antenna.amplitude() * passage.factor();
    if (amplitude > 0) {
      ComplexArray leg = room.get();
      KERNELS.leg(grid, panel.toLocal(antenna.position()), amplitude, leg);
      if (isShaped(antenna)) {
        taper.apply((xM, yM) -> shapeAt(antenna, xM, yM), leg);
      }
      Shadow shadow = passage.shadow();
      if (shadow.isSoft()) {
        taper.applyShadow(
            (xM, yM) -> shadowAt(antenna, shadow, xM, yM), shadow.grainM(panel.centre()), leg);
      }
    }
    return amplitude > 0;
  }

  private boolean isShaped(PlacedAntenna antenna) {
    return antenna.isDirectional() || hasOwnExponent();
  }

  /** The kernels know the exponents 0 and 1. */
  private boolean hasOwnExponent() {
    return exponent != 0 && exponent != 1;
  }

  private double shapeAt(PlacedAntenna antenna, double xM, double yM) {
    Vector3 element = panel.toWorld(xM, yM);
    double factor = antenna.patternTowards(element);
    if (hasOwnExponent()) {
      Vector3 way = antenna.position().minus(element);
      factor *= Math.pow(way.dot(panel.normal()) / way.length(), exponent / 2);
    }
    return factor;
  }

  private double shadowAt(PlacedAntenna antenna, Shadow shadow, double xM, double yM) {
    return shadow.soft(antenna.position(), mounting.inTheOpen(panel.toWorld(xM, yM)));
  }

  private Passage passage(PlacedAntenna antenna, Hop hop) {
    return isPresent && panel.faces(antenna.position())
        ? medium.passage(antenna, mounting, hop)
        : Passage.SHUT;
  }
}
