package org.fairbeam.channel.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.channel.internal.fading.DiffuseField;
import org.fairbeam.channel.internal.fading.Multipath;
import org.fairbeam.channel.internal.obstacle.Mounting;

/**
 * Propagation as geometry gives it, and with the diffuse fields of multipath if it is given any.
 */
public final class LineOfSight implements Propagation {
  private final Medium medium;
  private final boolean hasDirectPath;
  private final List<SurfaceChannel> surfaces;
  private final Multipath multipath;
  private final Multipath ifBlocked;
  private final List<FieldMatrix.Row> rows = new ArrayList<>();

  public LineOfSight(Medium medium, boolean hasDirectPath, List<SurfaceChannel> surfaces) {
    this(medium, hasDirectPath, surfaces, Multipath.NONE, Multipath.NONE);
  }

  private LineOfSight(
      Medium medium,
      boolean hasDirectPath,
      List<SurfaceChannel> surfaces,
      Multipath multipath,
      Multipath ifBlocked) {
    this.medium = medium;
    this.hasDirectPath = hasDirectPath;
    this.surfaces = surfaces;
    this.multipath = multipath;
    this.ifBlocked = ifBlocked;
  }

  /** Adds the multipath of hops in sight, and of those that take their blocked law. */
  public Propagation with(Multipath diffuse, Multipath ifBlocked) {
    return new LineOfSight(medium, hasDirectPath, surfaces, diffuse, ifBlocked);
  }

  @Override
  public Panel panel(int surface) {
    return surfaces.get(surface).panel();
  }

  @Override
  public Complex direct(PlacedAntenna from, Endpoint to) {
    if (!hasDirectPath) {
      return Complex.ZERO;
    }
    boolean isBlocked = medium.isBlocked(from, Mounting.point(to.antenna().position()), Hop.DIRECT);
    return (isBlocked ? ifBlocked : multipath)
        .direct(medium.directField(from, to.antenna(), isBlocked), from, to);
  }

  @Override
  public Complex reflected(Endpoint from, int surface, ComplexArray coefficients, Endpoint to) {
    return surfaces
        .get(surface)
        .field(
            leg(from, surface, Hop.TO_SURFACE), coefficients, leg(to, surface, Hop.FROM_SURFACE));
  }

  @Override
  public void reflected(
      List<Endpoint> from,
      int surface,
      ComplexArray coefficients,
      List<Endpoint> to,
      FieldSink sink) {
    List<Wavefront> sources = new ArrayList<>(from.size());
    for (Endpoint source : from) {
      sources.add(leg(source, surface, Hop.TO_SURFACE));
    }
    new FieldMatrix(surfaces.get(surface), sources, coefficients, rows)
        .multiply(to.size(), receiver -> leg(to.get(receiver), surface, Hop.FROM_SURFACE), sink);
  }

  @Override
  public Complex row(Endpoint from, int surface, Endpoint to, ComplexArray row) {
    SurfaceChannel channel = surfaces.get(surface);
    Wavefront in = leg(from, surface, Hop.TO_SURFACE);
    Wavefront out = leg(to, surface, Hop.FROM_SURFACE);
    channel.row(in, out, row);
    return channel.rowPhase(in, out);
  }

  @Override
  public double elementGain(PlacedAntenna antenna, Hop hop, int surface) {
    return surfaces.get(surface).elementGain(antenna, hop);
  }

  private Wavefront leg(Endpoint end, int surface, Hop hop) {
    SurfaceChannel channel = surfaces.get(surface);
    DiffuseField diffuse = multipath.at(surface, channel.panel(), hop);
    DiffuseField blocked = ifBlocked.at(surface, channel.panel(), hop);
    // The legs with and without multipath are kept apart: a controller and a reading need both.
    int slot = 2 * surface + (diffuse == null && blocked == null ? 0 : 1);
    Endpoint keeper = end.keeperOfLegs();
    Wavefront leg =
        keeper.kept(slot) instanceof Wavefront kept
            ? kept
            : keeper.keep(slot, new Wavefront(channel, hop, diffuse, blocked));
    return leg.on(channel).trace(end.antennas());
  }
}
