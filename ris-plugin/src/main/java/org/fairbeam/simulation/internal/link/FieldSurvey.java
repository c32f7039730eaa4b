package org.fairbeam.simulation.internal.link;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.simulation.internal.world.Configuration;
import org.fairbeam.simulation.internal.world.ScheduledPhases;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/**
 * Finds the fields at a number of users at one instant. It goes surface by surface, since all the
 * users that hear one configuration of a surface are one matrix product.
 */
final class FieldSurvey {
  private static final double[] STEADY = {};
  private static final double[] ALL_THE_TIME = {1};

  /** Gives the configuration that each aperture has for a user, if it does not run through all. */
  interface Turns {
    int turnOf(Aperture aperture);
  }

  /** One point of a user. */
  private record Ear(FieldParts fields, int point, Endpoint end, Turns turns) {}

  private final long timeNs;
  private final Propagation propagation;
  private final List<Endpoint> sources = new ArrayList<>();
  private final List<Ear> ears = new ArrayList<>();
  private final List<Aperture> turning = new ArrayList<>();

  /** See {@link FieldParts}: for a user that hears one configuration of each aperture. */
  private final double[][] inStep;

  FieldSurvey(World world, long timeNs, Propagation propagation, ActiveCells cells) {
    this.timeNs = timeNs;
    this.propagation = propagation;
    for (Cell cell : cells.all()) {
      sources.addAll(cell.sources());
    }
    inStep = new double[world.apertures.size()][];
    for (Aperture aperture : world.apertures) {
      inStep[aperture.index] = aperture.mayBeDark ? ALL_THE_TIME : STEADY;
      if (aperture.phases.at(timeNs).takesTurns()) {
        turning.add(aperture);
      }
    }
  }

  /** Adds a user, and returns its fields, which {@link #reflect} completes. */
  FieldParts add(UserNode user, Vector3 position, double timeS, Turns turns) {
    double[][] shares = turning.isEmpty() ? inStep : inStep.clone();
    for (Aperture aperture : turning) {
      if (turns.turnOf(aperture) == Service.ANY_TURN) {
        ScheduledPhases phases = aperture.phases.at(timeNs);
        shares[aperture.index] = phases.plan().turnShares(phases.configurations().size());
      }
    }
    int points = user.offsets.size();
    FieldParts fields = new FieldParts(points, sources.size(), shares);
    for (int point = 0; point < points; point++) {
      Endpoint to = user.point(point, position, timeS);
      for (int source = 0; source < sources.size(); source++) {
        fields.setDirect(point, source, propagation.direct(sources.get(source), to));
      }
      ears.add(new Ear(fields, point, to, turns));
    }
    return fields;
  }

  /** Adds the paths by way of some apertures to the fields of all the users. */
  void reflect(List<Aperture> apertures) {
    for (Aperture aperture : apertures) {
      ScheduledPhases phases = aperture.phases.at(timeNs);
      if (!phases.takesTurns()) {
        reflect(aperture, phases.configurations().get(0), ears, 0);
        continue;
      }
      Map<Integer, List<Ear>> byTurn =
          ears.stream().collect(Collectors.groupingBy(ear -> ear.turns.turnOf(aperture)));
      for (int turn = 0; turn < phases.configurations().size(); turn++) {
        if (byTurn.containsKey(turn)) {
          reflect(aperture, phases.configurations().get(turn), byTurn.get(turn), 0);
        }
        if (byTurn.containsKey(Service.ANY_TURN)) {
          reflect(aperture, phases.configurations().get(turn), byTurn.get(Service.ANY_TURN), turn);
        }
      }
    }
  }

  private void reflect(
      Aperture aperture, Configuration configuration, List<Ear> hearing, int heard) {
    List<Endpoint> ends = Lists.transform(hearing, Ear::end);
    for (int i = 0; i < aperture.surfaces.size(); i++) {
      propagation.reflected(
          sources,
          aperture.surfaces.get(i).index(),
          configuration.coefficients().get(i),
          ends,
          (receiver, lit, fields, factor) -> {
            Ear ear = hearing.get(receiver);
            ear.fields.addReflected(ear.point, aperture.index, heard, lit, fields, factor);
          });
    }
  }
}
