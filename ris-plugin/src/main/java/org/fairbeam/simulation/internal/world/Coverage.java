package org.fairbeam.simulation.internal.world;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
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

  /** From a cell to a user, with the two hops' gains by way of any surface. */
  private record Route(
      Cell cell,
      ToDoubleFunction<SurfaceNode> lightW,
      UserNode user,
      Vector3 position,
      ToDoubleFunction<SurfaceNode> gain,
      double timeS) {
    /** Returns the power with all of a surface's elements ideal and in phase. */
    double idealW(SurfaceNode surface) {
      double out = gain.applyAsDouble(surface);
      return out == 0
          ? 0
          : (double) surface.elements() * surface.elements() * out * lightW.applyAsDouble(surface);
    }
  }

  /** What a user finds of the cells, and would find in the same scene without surfaces. */
  public record CellSurveys(Survey real, Survey direct) {}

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

  /** Returns the gain between each surface and a user, at the user's best point. */
  private ToDoubleFunction<SurfaceNode> gains(UserNode user, Vector3 position, double timeS) {
    Propagation geometry = world.environment.geometry(timeS);
    return surface -> {
      double gain = 0;
      for (Vector3 offset : user.user.anchorOffsets()) {
        PlacedAntenna antenna = user.antennaAt(position.plus(offset), timeS);
        gain = Math.max(gain, geometry.elementGain(antenna, Hop.FROM_SURFACE, surface.index()));
      }
      return gain;
    };
  }

  /** Returns the power that a cell puts on an element of each surface. */
  private ToDoubleFunction<SurfaceNode> light(Cell cell, double timeS) {
    Propagation geometry = world.environment.geometry(timeS);
    return surface -> cell.elementGainW(geometry, surface.index(), world.scenario.wavelengthM());
  }

  /** Returns the same function from a table, for values that are asked for many times. */
  private ToDoubleFunction<SurfaceNode> tabled(ToDoubleFunction<SurfaceNode> function) {
    double[] table = new double[world.scenario.surfaces().size()];
    for (Aperture aperture : world.apertures) {
      aperture.surfaces.forEach(
          surface -> table[surface.index()] = function.applyAsDouble(surface));
    }
    return surface -> table[surface.index()];
  }

  private Route route(Cell cell, UserNode user, Vector3 position, double timeS) {
    return new Route(cell, light(cell, timeS), user, position, gains(user, position, timeS), timeS);
  }

  /** Returns the far-field estimate of the power with all elements in phase at one user. */
  public double peakPowerW(
      Aperture aperture, Cell cell, UserNode user, Vector3 position, double timeS) {
    return powerW(
        new Focus(aperture.hardware.strongest, 0, null),
        aperture,
        route(cell, user, position, timeS));
  }

  private double powerW(Focus focus, Aperture aperture, Route route) {
    double amplitude = 0;
    double beamW = 0;
    double scatteredW = 0;
    for (SurfaceNode surface : aperture.surfaces) {
      beamW = route.idealW(surface);
      amplitude += Math.sqrt(beamW);
      scatteredW += beamW / surface.elements();
    }
    if (focus.fixed != null && amplitude > 0) {
      beamW = patternW(focus.fixed.get(), aperture, route);
    } else if (aperture.surfaces.size() > 1) {
      beamW = amplitude * amplitude;
    }
    return focus.focused * beamW + focus.scattered * scatteredW;
  }

  /** Returns the power in line of sight under one configuration. It costs a channel row. */
  private double patternW(Configuration phases, Aperture aperture, Route route) {
    Propagation geometry = world.environment.geometry(route.timeS);
    List<Vector3> offsets = route.user.user.anchorOffsets();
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
    return powerW(focuses.get(aperture.index), aperture, route);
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
    List<ToDoubleFunction<SurfaceNode>> lights =
        all.stream().map(cell -> tabled(light(cell, timeS))).toList();
    return user -> {
      Vector3 position = user.position(timeS);
      ToDoubleFunction<SurfaceNode> gains = tabled(gains(user, position, timeS));
      List<Aperture> useful =
          candidates(user).stream()
              .filter(a -> a.surfaces.stream().anyMatch(s -> gains.applyAsDouble(s) > 0))
              .toList();
      Endpoint to = user.point(user.user.anchorOffsets().size() / 2, position, timeS);
      Propagation truth = world.environment.truth(timeS);
      double[] directW = new double[all.size()];
      double[] bestW = new double[all.size()];
      for (int c = 0; c < all.size(); c++) {
        Route route = new Route(all.get(c), lights.get(c), user, position, gains, timeS);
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
    return cellOf(user, user.cell, cells, () -> cells(cells, timeS).apply(user).real);
  }

  /** Returns the cell that a user would have in the same scene without surfaces. */
  public Cell directCellOf(UserNode user, ActiveCells cells, double timeS) {
    return world.scenario.hasDirectPath()
        ? cellOf(user, user.directCell, cells, () -> cells(cells, timeS).apply(user).direct)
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
