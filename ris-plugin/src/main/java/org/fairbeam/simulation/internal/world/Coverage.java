package org.fairbeam.simulation.internal.world;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.solver.Problem;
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
   * element. N of them give {@code (N focused)^2 + N scattered}. For fixed phases, their pattern
   * takes the place of {@code N^2}.
   */
  private record Focus(double focused, double scattered) {}

  /**
   * A hop at one element of a surface.
   *
   * @param gain for a cell, times the power sent
   * @param isBlocked whether it takes its blocked law, and so is wholly diffuse
   */
  private record Leg(double gain, boolean isBlocked) {
    static final Leg NONE = new Leg(0, false);
  }

  /** From a cell to a user, with the two legs by way of any surface. */
  private record Route(
      Cell cell,
      Function<SurfaceNode, Leg> in,
      UserNode user,
      Vector3 position,
      Function<SurfaceNode, Leg> out,
      double timeS) {}

  /** What a user finds of the cells, and would find in the same scene without surfaces. */
  public record CellSurveys(Survey real, Survey direct) {}

  private final World world;

  /** By aperture, and by which hops are blocked: 1 for the first, plus 2 for the second. */
  private final Focus[][] focuses;

  /** For each aperture, its phases if they never change. */
  private final List<Supplier<Optional<Configuration>>> fixed = new ArrayList<>();

  private final boolean mayBeBlocked;
  private final Endpoint probe = new Endpoint();

  Coverage(World world) {
    this.world = world;
    mayBeBlocked = !world.scenario.blockedPathLoss().isEmpty();
    focuses = new Focus[world.apertures.size()][4];
    for (Aperture aperture : world.apertures) {
      Arrays.setAll(
          focuses[aperture.index],
          blocked ->
              focus(
                  aperture,
                  steady(Hop.TO_SURFACE, blocked % 2 == 1),
                  steady(Hop.FROM_SURFACE, blocked >= 2)));
      fixed.add(Suppliers.memoize(() -> fixedPhases(aperture)));
    }
  }

  /** Returns the part of a hop's power that is in line of sight. */
  private double steady(Hop hop, boolean isBlocked) {
    Double kFactorDb = world.scenario.multipath().get(hop);
    return isBlocked ? 0 : kFactorDb == null ? 1 : 1 / (1 + Decibels.toRatio(-kFactorDb));
  }

  private static Optional<Configuration> fixedPhases(Aperture aperture) {
    if (!Algorithm.isBehind(aperture.control.solver(), FixedSolver.class)) {
      return Optional.empty();
    }
    Elements hardware = aperture.hardware;
    Problem any = hardware.limit(Problem.builder(hardware.elements()).build());
    return Optional.of(hardware.set(aperture.control.solver().solve(any, 0)));
  }

  private static Focus focus(Aperture aperture, double steadyIn, double steadyOut) {
    Elements hardware = aperture.hardware;
    double inSight = steadyIn * steadyOut;
    if (Algorithm.isBehind(aperture.control.solver(), RandomSolver.class)) {
      return new Focus(0, hardware.meanPower);
    }
    if (Algorithm.isBehind(aperture.control.solver(), FixedSolver.class)) {
      return new Focus(Math.sqrt(inSight), (1 - inSight) * hardware.meanPower);
    }
    double followed =
        switch (aperture.control.knowledge().method()) {
          case POSITIONS -> inSight;
          case PERFECT, PILOTS -> alignable(steadyIn) * alignable(steadyOut);
          // Without a line of sight, the best of N random beams is ln N above their mean.
          case CODEBOOK -> Math.max(inSight, Math.log(hardware.elements()) / hardware.elements());
        };
    double focused = followed * hardware.inPhase;
    return new Focus(Math.sqrt(focused), Math.max(0, hardware.meanPower - focused));
  }

  /** Returns the squared mean of a Rician amplitude: within 0.1 dB, and exact at both ends. */
  private static double alignable(double steady) {
    return 1 - (1 - Math.PI / 4) * (1 - steady * steady);
  }

  /** Returns the leg between each surface and a user, at the user's best point. */
  private Function<SurfaceNode, Leg> legs(UserNode user, Vector3 position, double timeS) {
    Propagation geometry = world.environment.geometry(timeS);
    return surface -> {
      Leg best = Leg.NONE;
      for (Vector3 offset : user.offsets) {
        PlacedAntenna antenna = user.antennaAt(position.plus(offset), timeS);
        double gain = geometry.elementGain(antenna, Hop.FROM_SURFACE, surface.index());
        if (gain > best.gain) {
          best = new Leg(gain, isBlocked(antenna, Hop.FROM_SURFACE, surface, timeS));
        }
      }
      return best;
    };
  }

  /** Returns a cell's leg to each surface, which is blocked if that of all its antennas is. */
  private Function<SurfaceNode, Leg> light(Cell cell, double timeS) {
    Propagation geometry = world.environment.geometry(timeS);
    return surface ->
        new Leg(
            cell.elementGainW(geometry, surface.index(), world.scenario.wavelengthM()),
            mayBeBlocked
                && cell.beams().stream()
                    .allMatch(beam -> isBlocked(beam.get(0), Hop.TO_SURFACE, surface, timeS)));
  }

  private boolean isBlocked(PlacedAntenna antenna, Hop hop, SurfaceNode surface, double timeS) {
    return mayBeBlocked && world.environment.isBlocked(antenna, hop, surface.index(), timeS);
  }

  /** Returns the same function from a table, for values that are asked for many times. */
  private Function<SurfaceNode, Leg> tabled(Function<SurfaceNode, Leg> function) {
    Leg[] table = new Leg[world.scenario.surfaces().size()];
    world.surfaces.forEach(surface -> table[surface.index()] = function.apply(surface));
    return surface -> table[surface.index()];
  }

  private Route route(Cell cell, UserNode user, Vector3 position, double timeS) {
    return new Route(cell, light(cell, timeS), user, position, legs(user, position, timeS), timeS);
  }

  /** Returns the far-field estimate of the power with all elements in phase at one user. */
  public double peakPowerW(
      Aperture aperture, Cell cell, UserNode user, Vector3 position, double timeS) {
    Route route = route(cell, user, position, timeS);
    double amplitude = 0;
    double beamW = 0;
    for (SurfaceNode surface : aperture.surfaces) {
      beamW = idealW(surface, route.in.apply(surface), route.out.apply(surface));
      amplitude += Math.sqrt(beamW);
    }
    return aperture.hardware.strongest
        * (aperture.surfaces.size() == 1 ? beamW : amplitude * amplitude);
  }

  /** Returns the power with all of a surface's elements ideal and in phase. */
  private static double idealW(SurfaceNode surface, Leg in, Leg out) {
    return (double) surface.elements() * surface.elements() * out.gain * in.gain;
  }

  /** Returns the power in line of sight under one configuration. It costs a channel row. */
  private double patternW(Configuration phases, Aperture aperture, Route route) {
    Propagation geometry = world.environment.geometry(route.timeS);
    List<Vector3> offsets = route.user.offsets;
    probe.set(
        route.user.antennaAt(route.position.plus(offsets.get(offsets.size() / 2)), route.timeS));
    double powerW = 0;
    for (Endpoint from : route.cell.sources()) {
      powerW += aperture.field(geometry, from, phases, probe).power();
    }
    return powerW;
  }

  /** Returns the mean power that an aperture would give a user that had it to itself. */
  private double offerW(Aperture aperture, Route route) {
    double ideal = 0;
    double focused = 0;
    double scatteredW = 0;
    for (SurfaceNode surface : aperture.surfaces) {
      Leg out = route.out.apply(surface);
      Leg in = out.gain == 0 ? Leg.NONE : route.in.apply(surface);
      if (in.gain == 0) {
        continue;
      }
      double beamW = idealW(surface, in, out);
      Focus focus = focuses[aperture.index][(in.isBlocked ? 1 : 0) + (out.isBlocked ? 2 : 0)];
      double amplitude = Math.sqrt(beamW);
      ideal += amplitude;
      focused += focus.focused * amplitude;
      scatteredW += focus.scattered * beamW / surface.elements();
    }
    Optional<Configuration> phases =
        focused > 0 ? fixed.get(aperture.index).get() : Optional.empty();
    double ofIdeal =
        phases.isEmpty() ? 1 : patternW(phases.get(), aperture, route) / (ideal * ideal);
    return ofIdeal * focused * focused + scatteredW;
  }

  /** Returns the apertures that may serve a user; none if its own is disabled. */
  private List<Aperture> candidates(UserNode user) {
    Aperture assigned = user.user.surface().map(world::aperture).orElse(null);
    return assigned == null ? world.apertures : assigned.index < 0 ? List.of() : List.of(assigned);
  }

  /** Compares the apertures that may serve a user by what they offer it. */
  public Survey apertures(
      UserNode user, Cell cell, Vector3 position, double reportS, double timeS) {
    List<Aperture> all = candidates(user);
    return survey(
        all,
        a -> a.name,
        i ->
            offerW(
                all.get(i),
                route(cell, user, carried(all.get(i), position, reportS, timeS), timeS)),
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
   * Returns how users compare the cells at one instant: by their direct power as measured, plus the
   * best aperture's offer. Each hop is worked out once, however many routes it is part of.
   */
  public Function<UserNode, CellSurveys> cells(ActiveCells cells, double timeS) {
    List<Cell> all = cells.all();
    List<Function<SurfaceNode, Leg>> lights =
        all.stream().map(cell -> tabled(light(cell, timeS))).toList();
    return user -> {
      Vector3 position = user.position(timeS);
      Function<SurfaceNode, Leg> legs = tabled(legs(user, position, timeS));
      List<Aperture> useful =
          candidates(user).stream()
              .filter(a -> a.surfaces.stream().anyMatch(s -> legs.apply(s).gain > 0))
              .toList();
      Endpoint to = user.point(user.offsets.size() / 2, position, timeS);
      Propagation truth = world.environment.truth(timeS);
      double[] directW = new double[all.size()];
      double[] bestW = new double[all.size()];
      for (int c = 0; c < all.size(); c++) {
        Route route = new Route(all.get(c), lights.get(c), user, position, legs, timeS);
        for (Aperture aperture : useful) {
          bestW[c] = Math.max(bestW[c], offerW(aperture, route));
        }
        for (Endpoint from : all.get(c).sources()) {
          directW[c] += truth.direct(from, to).power();
        }
      }
      return new CellSurveys(
          survey(all, Cell::name, c -> bestW[c] + directW[c], user.cell),
          survey(all, Cell::name, c -> directW[c], user.directCell));
    };
  }

  private static <T> Survey survey(
      List<T> all, Function<T, String> name, IntToDoubleFunction powerW, Attachment attachment) {
    String best = "";
    double bestW = -1;
    double currentW = 0;
    for (int i = 0; i < all.size(); i++) {
      T each = all.get(i);
      double eachW = powerW.applyAsDouble(i);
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
    Cell known = cellOf(user, user.cell, cells);
    return known != null ? known : cells.named(cells(cells, timeS).apply(user).real.best);
  }

  /** Returns the cell that a user would have in the same scene without surfaces. */
  public Cell directCellOf(UserNode user, ActiveCells cells, double timeS) {
    Cell known = world.environment.hasDirectPath ? cellOf(user, user.directCell, cells) : Cell.NONE;
    return known != null ? known : cells.named(cells(cells, timeS).apply(user).direct.best);
  }

  /** Returns null if the user has yet to choose. */
  private static @Nullable Cell cellOf(UserNode user, Attachment attachment, ActiveCells cells) {
    if (user.ownCell != null) {
      return cells.named(user.ownCell);
    }
    if (cells.all().size() == 1) {
      return cells.all().get(0);
    }
    String attached = attachment.current();
    Cell cell = attached == null ? Cell.NONE : cells.named(attached);
    return cell.sources().isEmpty() ? null : cell;
  }
}
