package org.fairbeam.channel.internal;

/** A field in sqrt(W), or a factor on one. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  /** Returns {@code exp(-j k r)}. Whole cycles go first, which keeps long ranges exact. */
  public static Complex delay(double distanceM, double wavelengthM) {
    double cycles = distanceM / wavelengthM;
    return phasor(-2 * Math.PI * (cycles - Math.rint(cycles)));
  }

  /** Returns {@code exp(j phase)}. */
  public static Complex phasor(double phaseRad) {
    return new Complex(Math.cos(phaseRad), Math.sin(phaseRad));
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  public double power() {
    return re * re + im * im;
  }
}
