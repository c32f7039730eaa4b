package org.fairbeam.simulation.internal.world;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.internal.baseline.FixedSolver;
import org.fairbeam.solver.internal.baseline.RandomSolver;
import org.fairbeam.solver.internal.model.Algorithm;
import org.jspecify.annotations.Nullable;

/** Tells how well each cell and each aperture could serve a user, whatever the phases are now. */
public final class Coverage {
  /**
   * The strongest of several cells or apertures, the first if they tie.
   *
   * @param currentW the strength of the one that the user is attached to; 0 if there is none
   */
  public record Survey(String best, double bestW, double currentW) {}

  /**
   * How an aperture's elements add up at a user, as factors on the power by way of one ideal
   * element. N of them give {@code N^2 focused + N scattered}.
   *
   * @param fixed phases that never change; {@code focused} is then a factor on their true pattern
   */
  private record Focus(double focused, double scattered, @Nullable Supplier<Configuration> fixed) {}

  private final World world;
  private final List<Focus> focuses;
  private final Endpoint probe = new Endpoint();

  Coverage(World world) {
    this.world = world;
    focuses = world.apertures.stream().map(this::focus).toList();
  }

  private Focus focus(Aperture aperture) {
    Elements hardware = aperture.hardware;
    Solver solver = aperture.control.solver();
    Algorithm algorithm = solver instanceof Algorithm.Wrapper known ? known.algorithm() : null;
    if (algorithm instanceof RandomSolver) {
      return new Focus(0, hardware.meanPower, null);
    }
    double inSight = 1;
    double alignable = 1;
    for (Hop hop : List.of(Hop.TO_SURFACE, Hop.FROM_SURFACE)) {
      Double kFactorDb = world.scenario.multipath().get(hop);
      double steady = kFactorDb == null ? 1 : 1 / (1 + Decibels.toRatio(-kFactorDb));
      inSight *= steady;
      // The squared mean of a Rician amplitude, within 0.1 dB, and exact at both ends.
      alignable *= 1 - (1 - Math.PI / 4) * (1 - steady * steady);
    }
    if (algorithm instanceof FixedSolver) {
      Problem any = hardware.limit(Problem.builder(hardware.elements()).build());
      return new Focus(
          inSight,
          (1 - inSight) * hardware.meanPower,
          Suppliers.memoize(() -> hardware.set(solver.solve(any, 0))));
    }
    double followed =
        switch (aperture.control.knowledge().method()) {
          case POSITIONS -> inSight;
          case PERFECT, PILOTS -> alignable;
          // Without a line of sight, the best of N random beams is ln N above their mean.
          case CODEBOOK -> Math.max(inSight, Math.log(hardware.elements()) / hardware.elements());
        };
    double focused = followed * hardware.inPhase;
    return new Focus(focused, Math.max(0, hardware.meanPower - focused), null);
  }

  /** Returns the power with all of a surface's elements ideal and in phase. */
  private double idealW(
      SurfaceNode surface, Cell cell, UserNode user, Vector3 position, double timeS) {
    Propagation geometry = world.environment.geometry(timeS);
    double gain = 0;
    for (Vector3 offset : user.user.anchorOffsets()) {
      PlacedAntenna antenna = user.antennaAt(position.plus(offset), timeS);
      gain = Math.max(gain, geometry.elementGain(antenna, Hop.FROM_SURFACE, surface.index()));
    }
    return gain == 0
        ? 0
        : (double) surface.elements()
            * surface.elements()
            * gain
            * cell.elementGainW(geometry, surface.index(), world.scenario.wavelengthM());
  }

  /** Returns the far-field estimate of the power with all elements in phase at one user. */
  public double peakPowerW(
      Aperture aperture, Cell cell, UserNode user, Vector3 position, double timeS) {
    return powerW(
        new Focus(aperture.hardware.strongest, 0, null), aperture, cell, user, position, timeS);
  }

  private double powerW(
      Focus focus, Aperture aperture, Cell cell, UserNode user, Vector3 position, double timeS) {
    double amplitude = 0;
    double beamW = 0;
    double scatteredW = 0;
    for (SurfaceNode surface : aperture.surfaces) {
      beamW = idealW(surface, cell, user, position, timeS);
      amplitude += Math.sqrt(beamW);
      scatteredW += beamW / surface.elements();
    }
    if (focus.fixed != null && amplitude > 0) {
      beamW = patternW(focus.fixed.get(), aperture, cell, user, position, timeS);
    } else if (aperture.surfaces.size() > 1) {
      beamW = amplitude * amplitude;
    }
    return focus.focused * beamW + focus.scattered * scatteredW;
  }

  /** Returns the power in line of sight under one configuration. It costs a channel row. */
  private double patternW(
      Configuration phases,
      Aperture aperture,
      Cell cell,
      UserNode user,
      Vector3 position,
      double timeS) {
    Propagation geometry = world.environment.geometry(timeS);
    List<Vector3> offsets = user.user.anchorOffsets();
    probe.set(user.antennaAt(position.plus(offsets.get(offsets.size() / 2)), timeS));
    double powerW = 0;
    for (Endpoint from : cell.sources()) {
      powerW += aperture.field(geometry, from, phases, probe).power();
    }
    return powerW;
  }

  /** Returns the mean power that an aperture would give a user that had it to itself. */
  private double offerW(
      Aperture aperture, Cell cell, UserNode user, Vector3 position, double timeS) {
    return powerW(focuses.get(aperture.index), aperture, cell, user, position, timeS);
  }

  /** Returns the apertures that may serve a user; none if its own is disabled. */
  private List<Aperture> candidates(UserNode user) {
    Aperture assigned = user.user.surface().map(world::aperture).orElse(null);
    return assigned == null ? world.apertures : assigned.index < 0 ? List.of() : List.of(assigned);
  }

  /** Compares the apertures that may serve a user by what they offer it. */
  public Survey apertures(
      UserNode user, Cell cell, Vector3 position, double reportS, double timeS) {
    return survey(
        candidates(user),
        a -> a.name,
        a -> offerW(a, cell, user, carried(a, position, reportS, timeS), timeS),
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

  /** Compares the cells by their direct power as measured, plus the best aperture's offer. */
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
