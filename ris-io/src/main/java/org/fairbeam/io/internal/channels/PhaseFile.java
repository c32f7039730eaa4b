package org.fairbeam.io.internal.channels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.SpreadsheetText;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.solver.ElementStates;
import org.jspecify.annotations.Nullable;

/** The contents of a {@code phases.csv}, also after a trip through a spreadsheet. */
public final class PhaseFile {
  private static final int NO_STATE = -1;
  private static final int MAX_ROWS = 1 << 22;

  /** Radians may run a turn over; a table in degrees goes far beyond that. */
  static final double LARGEST_RAD = 4 * Math.PI;

  /** Lets a level be written with two decimals. */
  private static final double GRID_TOLERANCE_RAD = 0.0051;

  /** A row without a state has -1, and one without a phase NaN. */
  private record Element(int line, int row, int column, double phaseRad, int state) {}

  private final Path file;
  private final Map<String, List<Element>> surfaces = new LinkedHashMap<>();

  private PhaseFile(Path file, Source source) throws IOException {
    this.file = file;
    readRows(source, Table.byHeader(source, PhaseFile::isHeader, "surface,row,column,phase_rad"));
  }

  public static PhaseFile read(Path file) {
    return ArrayFile.blame(file, () -> Table.read(file, source -> new PhaseFile(file, source)));
  }

  private static List<String> names(List<String> titles) {
    return Table.filled(titles).stream().map(Spelling::fold).toList();
  }

  private static boolean isHeader(List<String> titles) {
    List<String> names = names(titles);
    return names.containsAll(List.of("row", "column"))
        && (names.contains("phaserad") || names.contains("state"));
  }

  private void readRows(Source source, Table table) throws IOException {
    List<String> header = names(table.titles());
    int surface = header.indexOf("surface");
    int state = header.indexOf("state");
    int phaseColumn = header.indexOf("phaserad");
    List<String> cells = table.next();
    if (cells != null && holdsUnits(source, cells, phaseColumn)) {
      cells = table.next();
    }
    for (; cells != null; cells = table.next()) {
      // A surface without states leaves that cell empty, and empty cells at the end are dropped.
      if (cells.size() != header.size() && !(cells.size() == state && state == header.size() - 1)) {
        throw table.misfit(cells.size());
      }
      if (source.line() > MAX_ROWS) {
        throw source.error("beyond the limit of " + MAX_ROWS + " rows");
      }
      String phase = Table.cell(cells, phaseColumn);
      String stateCell = Table.cell(cells, state);
      double number = Table.number(stateCell);
      int stateIndex =
          stateCell.isEmpty()
              ? NO_STATE
              : number >= 0 && number == (int) number ? (int) number : Integer.MAX_VALUE;
      double phaseRad = Table.number(phase);
      if (!Double.isFinite(phaseRad) && !(phase.isEmpty() && stateIndex != NO_STATE)) {
        throw source.error("phase_rad: " + Spelling.quote(phase) + " is not a finite number");
      }
      int row = index(source, "row", cells.get(header.indexOf("row")));
      int column = index(source, "column", cells.get(header.indexOf("column")));
      surfaces
          .computeIfAbsent(Table.cell(cells, surface), name -> new ArrayList<>())
          .add(new Element(source.line(), row, column, phaseRad, stateIndex));
    }
  }

  private static boolean holdsUnits(Source source, List<String> cells, int phaseColumn)
      throws TextFault {
    if (cells.stream().anyMatch(cell -> cell.matches(".*\\d.*") && !isOne(cell))) {
      return false;
    }
    String unit = Table.cell(cells, phaseColumn).replaceAll("[\\[\\]()]|^in ", "");
    if (unit.matches("(?i)deg(rees?)?|\u00b0")) {
      throw source.error(
          "phase_rad is in radians, but this row says degrees; multiply the phases by pi/180");
    }
    return unit.matches("(?i)rad(ians?)?")
        || (unit.matches("-?") && cells.stream().noneMatch(PhaseFile::isOne));
  }

  /** The unit of a count. */
  private static boolean isOne(String cell) {
    return cell.matches("[\\[(]?1[\\])]?");
  }

  private static int index(Source source, String name, String cell) throws TextFault {
    double index = Table.number(cell);
    if (!(index >= 0 && index == (int) index)) {
      throw source.error(name + ": " + Spelling.quote(cell) + " is not a whole number from 0");
    }
    return (int) index;
  }

  /** Returns why phases are probably not meant for a surface of so many bits, 0 if continuous. */
  public static Optional<String> doubt(double[] phasesRad, int bits) {
    double stepRad = Math.scalb(2 * Math.PI, -bits);
    long offGrid = countOffGrid(phasesRad, phase -> Math.IEEEremainder(phase, stepRad));
    double largest = Arrays.stream(phasesRad).map(Math::abs).max().orElse(0);
    if (offGrid > 0 && largest > LARGEST_RAD) {
      return Optional.of(
          ("phase_rad reaches %s, which looks like degrees but is read as radians; multiply degrees"
                  + " by pi/180, or wrap radians into 0 to 2 pi")
              .formatted(Math.round(largest)));
    }
    if (offGrid > 0 && bits > 0) {
      return Optional.of(
          ("%s of %s phases are off the grid of `phase_bits: %s`, and are snapped to it; give"
                  + " multiples of 2 pi/%s, or set `phase_bits: continuous`")
              .formatted(offGrid, phasesRad.length, bits, 1 << bits));
    }
    return Optional.empty();
  }

  /** Returns why phases are probably not meant for a surface with these states. */
  public static Optional<String> doubt(double[] phasesRad, ElementStates states) {
    long between =
        countOffGrid(
            phasesRad,
            phase ->
                Math.IEEEremainder(phase - states.phaseRad(states.nearest(phase)), 2 * Math.PI));
    return between == 0
        ? Optional.empty()
        : Optional.of(
            "%s of %s phases are none of the surface's `states`, and take the nearest; give each state's phase in radians, or its number in a column `state`"
                .formatted(between, phasesRad.length));
  }

  private static long countOffGrid(double[] phasesRad, DoubleUnaryOperator missRad) {
    return Arrays.stream(phasesRad)
        .map(missRad)
        .filter(miss -> Math.abs(miss) > GRID_TOLERANCE_RAD)
        .count();
  }

  /**
   * Returns a surface's phases, row by row. A file with one surface serves under any name.
   *
   * @param states the surface's measured states, which a column of the file may name, if it has any
   */
  public double[] phasesRad(String surface, int rows, int columns, @Nullable ElementStates states) {
    List<Element> elements =
        surfaces.size() == 1
            ? surfaces.values().iterator().next()
            : surfaces.getOrDefault(
                Words.trim(SpreadsheetText.guard(surface)), surfaces.get(Words.trim(surface)));
    if (elements == null) {
      throw new InputException(
          "%s: has no phases for surface '%s'; it has [%s]"
              .formatted(file, surface, Spelling.list(surfaces.keySet())));
    }
    if (elements.size() != (long) rows * columns) {
      throw new InputException(
          "%s: has %s phases for surface '%s' of %s x %s elements; give each element one row%s"
              .formatted(
                  file,
                  elements.size(),
                  surface,
                  rows,
                  columns,
                  surfaces.size() > 1
                      ? " (it names " + Spelling.list(surfaces.keySet()) + ")"
                      : ""));
    }
    double[] phasesRad = new double[elements.size()];
    Arrays.fill(phasesRad, Double.NaN);
    for (Element element : elements) {
      boolean outside = element.row() >= rows || element.column() >= columns;
      int n = element.row() * columns + element.column();
      if (outside || !Double.isNaN(phasesRad[n])) {
        String cause =
            outside
                ? "is outside the %s x %s surface; count from 0".formatted(rows, columns)
                : "is given twice; keep one";
        throw new InputException(
            "%s:%s: row %s, column %s %s"
                .formatted(file, element.line(), element.row(), element.column(), cause));
      }
      phasesRad[n] = phaseRad(element, states);
    }
    return phasesRad;
  }

  private double phaseRad(Element element, @Nullable ElementStates states) {
    boolean hasPhase = !Double.isNaN(element.phaseRad());
    String cause;
    if (states == null || element.state() == NO_STATE) {
      if (hasPhase) {
        return element.phaseRad();
      }
      cause =
          "has a state and no phase_rad, but the surface has no `states`; give one or the other";
    } else if (element.state() >= states.size()) {
      cause = "the state must be a whole number from 0 to " + (states.size() - 1);
    } else if (hasPhase && states.nearest(element.phaseRad()) != element.state()) {
      cause =
          "phase_rad is that of state %s, not %s; correct one of them, or remove its column"
              .formatted(states.nearest(element.phaseRad()), element.state());
    } else {
      return states.phaseRad(element.state());
    }
    throw new InputException(file + ":" + element.line() + ": " + cause);
  }
}
