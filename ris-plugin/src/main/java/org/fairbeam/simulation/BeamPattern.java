package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.internal.Antenna;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Medium;
import org.fairbeam.channel.internal.SurfaceChannel;
import org.fairbeam.channel.internal.Wavefront;

/**
 * The power that one surface reflects in each direction, at a fixed range and with no obstacle on
 * the way out.
 */
public final class BeamPattern {
  private final SurfaceChannel channel;
  private final ComplexArray coefficients;
  private final List<Wavefront> incident = new ArrayList<>();
  private final Wavefront leg;
  private final double rangeM;

  BeamPattern(SurfaceState state, Illumination light, double rangeM) {
    this.rangeM = rangeM;
    channel =
        new SurfaceChannel(
            state.channel.panel(),
            state.surface.element(),
            state.surface.reflectionLossDb(),
            new Medium(state.channel.wavelengthM(), ImmutableList.of()));
    coefficients = state.settingAt(0).coefficients();
    leg = new Wavefront(channel);
    for (int group = 0; group < light.groups().size(); group++) {
      incident.add(light.on(state.channel, group));
    }
  }

  public double rangeM() {
    return rangeM;
  }

  /**
   * Returns what a 0 dBi antenna receives at theta from the normal and phi from x' towards y'. A
   * negative theta lies on the far side of the normal, so that a cut is one sweep of theta.
   */
  public double powerDbm(double thetaRad, double phiRad) {
    checkArgument(Double.isFinite(thetaRad) && Double.isFinite(phiRad), "angles must be finite");
    leg.trace(new Antenna(channel.panel().pointAt(rangeM, thetaRad, phiRad), 1));
    double powerW = 0;
    for (Wavefront in : incident) {
      powerW += channel.field(in, coefficients, leg).power();
    }
    return Decibels.toDbm(powerW);
  }
}
