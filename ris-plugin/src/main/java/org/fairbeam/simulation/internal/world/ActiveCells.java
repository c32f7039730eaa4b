package org.fairbeam.simulation.internal.world;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Combining;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.internal.AccessScheme;

/**
 * The transmitters that are present at one moment, with their antennas placed and sorted into
 * cells. It keeps their traced legs for the next moment.
 */
public final class ActiveCells {
  private final AccessScheme access;
  private final Combining combining;
  private final List<Endpoint> pool = new ArrayList<>();
  private List<Cell> cells = List.of();
  private int sources;
  private List<TransmitterNode> lastNodes = List.of();
  private List<PlacedAntenna> lastCentres = List.of();

  public ActiveCells(Scenario scenario) {
    access = AccessScheme.of(scenario.access());
    combining = scenario.combining();
  }

  /** Frees the legs that are kept. */
  void forget() {
    pool.clear();
    lastNodes = List.of();
    lastCentres = List.of();
    cells = List.of();
    sources = 0;
  }

  /** Puts these transmitters at these positions. It keeps the list of nodes. */
  public ActiveCells set(List<TransmitterNode> nodes, List<Vector3> positions, double timeS) {
    List<PlacedAntenna> centres = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      centres.add(nodes.get(i).antennaAt(positions.get(i), timeS));
    }
    if (nodes.equals(lastNodes) && centres.equals(lastCentres)) {
      return this;
    }
    lastNodes = nodes;
    lastCentres = centres;
    Map<String, List<List<PlacedAntenna>>> byCell = new LinkedHashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      byCell
          .computeIfAbsent(nodes.get(i).cell, name -> new ArrayList<>())
          .add(nodes.get(i).antennasAt(positions.get(i), timeS));
    }
    cells = new ArrayList<>();
    sources = 0;
    byCell.forEach((name, transmitters) -> cells.add(cell(name, transmitters)));
    return this;
  }

  private Cell cell(String name, List<List<PlacedAntenna>> transmitters) {
    boolean steers = access.steers(transmitters.get(0).size());
    List<List<PlacedAntenna>> beams = new ArrayList<>();
    List<PlacedAntenna> all = new ArrayList<>();
    for (List<PlacedAntenna> antennas : transmitters) {
      if (steers) {
        antennas.forEach(antenna -> beams.add(List.of(antenna)));
      } else {
        beams.add(alongBoresight(antennas));
        all.addAll(beams.get(beams.size() - 1));
      }
    }
    int first = sources;
    List<Endpoint> ends = new ArrayList<>();
    for (List<PlacedAntenna> coherent :
        steers || combining == Combining.POWER ? beams : List.of(all)) {
      if (pool.size() == sources) {
        pool.add(new Endpoint());
      }
      ends.add(pool.get(sources++).set(coherent));
    }
    return new Cell(name, first, ends, steers, beams);
  }

  /** Divides an array's power among its antennas, all in phase. */
  private static List<PlacedAntenna> alongBoresight(List<PlacedAntenna> antennas) {
    return antennas.size() == 1
        ? antennas
        : antennas.stream().map(antenna -> antenna.scaled(1 / Math.sqrt(antennas.size()))).toList();
  }

  /** Returns the cells that have a transmitter present, in the order of their first. */
  public List<Cell> all() {
    return cells;
  }

  /** Returns whether any cell has an array that a precoder drives. */
  public boolean steer() {
    return Iterables.any(cells, Cell::steers);
  }

  /** Returns the transmitters, in the order that they were given. */
  public List<TransmitterNode> nodes() {
    return lastNodes;
  }

  public Cell named(String name) {
    for (Cell cell : cells) {
      if (cell.name().equals(name)) {
        return cell;
      }
    }
    return Cell.silent(name);
  }

  /** Returns the number of sources in all cells. */
  public int sources() {
    return sources;
  }
}
