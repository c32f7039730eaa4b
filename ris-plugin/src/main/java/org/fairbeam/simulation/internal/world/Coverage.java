package org.fairbeam.simulation.internal.world;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.mobility.Vector3;

/** Tells how well each cell and each aperture could serve a user, whatever the phases are now. */
public final class Coverage {
  /**
   * The strongest of several cells or apertures, the first if they tie.
   *
   * @param currentW the strength of the one that the user is attached to; 0 if there is none
   */
  public record Survey(String best, double bestW, double currentW) {}

  private final World world;

  Coverage(World world) {
    this.world = world;
  }

  /** Returns the far-field estimate of the power with a whole aperture on one user. */
  private double peakPowerW(
      Aperture aperture, Cell cell, UserNode user, Vector3 position, double timeS) {
    Propagation geometry = world.environment.geometry(timeS);
    double amplitude = 0;
    double powerW = 0;
    for (SurfaceNode surface : aperture.surfaces) {
      double gain = 0;
      for (Vector3 offset : user.user.anchorOffsets()) {
        PlacedAntenna antenna = user.antennaAt(position.plus(offset), timeS);
        gain = Math.max(gain, geometry.elementGain(antenna, Hop.FROM_SURFACE, surface.index()));
      }
      double elements = surface.elements();
      powerW =
          elements
              * elements
              * gain
              * cell.elementGainW(geometry, surface.index(), world.scenario.wavelengthM());
      amplitude += Math.sqrt(powerW);
    }
    return aperture.surfaces.size() == 1 ? powerW : amplitude * amplitude;
  }

  /** Compares the apertures that may serve a user by their peak power. */
  public Survey apertures(
      UserNode user, Cell cell, Vector3 position, double reportS, double timeS) {
    Optional<String> assigned = user.user.surface();
    List<Aperture> candidates =
        assigned.isPresent() ? List.of(world.aperture(assigned.get())) : world.apertures;
    return survey(
        candidates,
        a -> a.name,
        a -> peakPowerW(a, cell, user, carried(a, position, reportS, timeS), timeS),
        user.aperture);
  }

  /** A report tells where a node was as seen from an aperture, so it moves on with that. */
  public Vector3 carried(Aperture aperture, Vector3 position, double reportS, double nowS) {
    if (reportS == nowS) {
      return position;
    }
    int leader = aperture.surfaces.get(0).index();
    Vector3 atRest = world.environment.pose(leader, reportS).toRestFrame(position);
    return world.environment.pose(leader, nowS).toWorld(atRest);
  }

  /**
   * Compares the cells by their direct power as measured, plus the peak power of the best aperture.
   */
  public Survey cells(UserNode user, ActiveCells cells, double timeS) {
    Vector3 position = user.position(timeS);
    Endpoint to = user.point(user.user.anchorOffsets().size() / 2, position, timeS);
    Propagation truth = world.environment.truth(timeS);
    return survey(
        cells.all(),
        Cell::name,
        cell -> {
          double powerW = apertures(user, cell, position, timeS, timeS).bestW;
          for (Endpoint from : cell.sources()) {
            powerW += truth.direct(from, to).power();
          }
          return powerW;
        },
        user.cell);
  }

  /** Compares the cells as the user would in the same scene without surfaces. */
  public Survey directCells(UserNode user, ActiveCells cells, double timeS) {
    Endpoint to = user.point(user.user.anchorOffsets().size() / 2, user.position(timeS), timeS);
    Propagation truth = world.environment.truth(timeS);
    return survey(
        cells.all(),
        Cell::name,
        cell -> cell.sources().stream().mapToDouble(from -> truth.direct(from, to).power()).sum(),
        user.directCell);
  }

  private static <T> Survey survey(
      List<T> all, Function<T, String> name, ToDoubleFunction<T> powerW, Attachment attachment) {
    String best = "";
    double bestW = -1;
    double currentW = 0;
    for (T each : all) {
      double eachW = powerW.applyAsDouble(each);
      if (eachW > bestW) {
        best = name.apply(each);
        bestW = eachW;
      }
      currentW = name.apply(each).equals(attachment.current()) ? eachW : currentW;
    }
    return new Survey(best, Math.max(0, bestW), currentW);
  }

  /**
   * Returns a user's cell: its own, the one that it is attached to, or for a newcomer the
   * strongest.
   */
  public Cell cellOf(UserNode user, ActiveCells cells, double timeS) {
    return cellOf(user, user.cell, cells, () -> cells(user, cells, timeS));
  }

  /** Returns the cell that a user would have in the same scene without surfaces. */
  public Cell directCellOf(UserNode user, ActiveCells cells, double timeS) {
    return world.scenario.hasDirectPath()
        ? cellOf(user, user.directCell, cells, () -> directCells(user, cells, timeS))
        : Cell.silent("");
  }

  private static Cell cellOf(
      UserNode user, Attachment attachment, ActiveCells cells, Supplier<Survey> survey) {
    if (user.user.cell().isPresent()) {
      return cells.named(user.user.cell().get());
    }
    if (cells.all().size() == 1) {
      return cells.all().get(0);
    }
    String attached = attachment.current();
    boolean known = attached != null && !cells.named(attached).sources().isEmpty();
    return cells.named(attached != null && known ? attached : survey.get().best);
  }
}
