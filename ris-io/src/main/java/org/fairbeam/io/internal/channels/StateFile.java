package org.fairbeam.io.internal.channels;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.solver.ElementStates;

/**
 * A table of an element's measured states, one a row, under a header that names a phase and a loss.
 * A unit may stand in the header, in a row below it or in the cells; without one, phases are in
 * degrees and losses in dB. Other columns, such as a bias voltage, are ignored, unless they show
 * that the rows were measured under several conditions.
 *
 * @param doubt why the phases may be in another unit
 */
public record StateFile(ElementStates states, Optional<String> doubt) {
  private static final int MOST_STATES = 256;
  private static final String UNIT = "(deg(?:rees?)?|\u00b0|rad(?:ians?)?|db|)";
  private static final Pattern PHASE = Pattern.compile("phase(?:in)?" + UNIT);
  private static final Pattern LOSS = Pattern.compile("(?:reflection)?loss(?:in)?" + UNIT);
  private static final Pattern CELL = Pattern.compile("(.*?)\\s*" + UNIT);

  /** Titles of what a measurement sweeps, and of what may look so but belongs to a state. */
  private static final Pattern CONDITION =
      Pattern.compile(
          ".*(freq|hz|wavelength|lambda|angle|winkel|theta|\u03b8|azim|elevat|incid|polari[sz]).*|(f[c0]?|phi|\u03c6|az|el|aoi|aoa|pol)(in?c?)?"
              + UNIT);

  private static final Pattern OF_A_STATE = Pattern.compile(".*(phase|loss|rotat|resonan).*");

  private record Column(int index, String unit) {
    Column withUnitFrom(List<String> row) {
      String below = bare(Table.cell(row, index)).replaceFirst("^in", "");
      return below.isEmpty() ? this : new Column(index, below);
    }
  }

  public static StateFile read(Path file) {
    return ArrayFile.blame(file, () -> Table.read(file, StateFile::parse));
  }

  private static List<Column> columns(List<String> header, Pattern name) {
    List<Column> found = new ArrayList<>();
    for (int i = 0; i < header.size(); i++) {
      Matcher matcher = name.matcher(bare(header.get(i)));
      if (matcher.matches()) {
        found.add(new Column(i, matcher.group(1)));
      }
    }
    return found;
  }

  private static String bare(String cell) {
    return cell.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h_/()\\[\\]-]", "");
  }

  private static StateFile parse(Source source) throws IOException {
    Table table =
        Table.byHeader(
            source,
            titles -> !columns(titles, PHASE).isEmpty() && !columns(titles, LOSS).isEmpty(),
            "phase_deg,loss_db");
    List<Column> phases = columns(table.titles(), PHASE);
    List<Column> losses = columns(table.titles(), LOSS);
    if (phases.size() > 1 || losses.size() > 1) {
      throw source.error(
          table.line(), "there are several columns of phases or losses; keep one of each");
    }
    Column phase = phases.get(0);
    Column loss = losses.get(0);
    List<String> units = List.of();
    List<String> cells = table.next();
    if (cells != null
        && cells.size() > phase.index()
        && cells.stream().noneMatch(c -> c.matches(".*\\d.*"))
        && phase.withUnitFrom(cells).unit().matches(UNIT)) {
      units = cells;
      phase = phase.withUnitFrom(cells);
      loss = loss.withUnitFrom(cells);
      cells = table.next();
    }
    List<Double> phasesRad = new ArrayList<>();
    List<Double> lossesDb = new ArrayList<>();
    Map<Integer, String> conditions = new HashMap<>();
    boolean bare = phase.unit().isEmpty();
    for (; cells != null; cells = table.next()) {
      checkOneCondition(table, units, cells, conditions);
      if (cells.size() <= Math.max(phase.index(), loss.index())) {
        throw table.misfit(cells.size());
      }
      if (phasesRad.size() == MOST_STATES) {
        throw source.error("beyond the limit of " + MOST_STATES + " states; keep fewer rows");
      }
      phasesRad.add(value(source, cells, phase, true));
      bare &= Table.isNumber(cells.get(phase.index()));
      double lossDb = value(source, cells, loss, false);
      if (lossDb < 0) {
        throw source.error("the loss is negative; write a reflection of -2 dB as a loss of 2");
      }
      lossesDb.add(lossDb);
    }
    double[] all = Doubles.toArray(phasesRad);
    return new StateFile(ElementStates.of(all, Doubles.toArray(lossesDb)), doubt(all, bare));
  }

  /** Rows of several frequencies or angles would let the solver pick the best of each. */
  private static void checkOneCondition(
      Table table, List<String> units, List<String> cells, Map<Integer, String> firsts)
      throws TextFault {
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      String title = bare(table.titles().get(i));
      boolean hertz = bare(Table.cell(units, i)).endsWith("hz") || bare(cell).endsWith("hz");
      if (cell.isEmpty()
          || OF_A_STATE.matcher(title).matches()
          || !(hertz || CONDITION.matcher(title).matches())) {
        continue;
      }
      String first = firsts.computeIfAbsent(i, column -> cell);
      if (!first.equals(cell) && Table.number(first) != Table.number(cell)) {
        throw table
            .source()
            .error(
                "column %s changes from %s to %s, but an element can choose only among the states of one frequency and angle; keep the rows of the scenario's, or remove the column if it describes the state itself"
                    .formatted(
                        Spelling.quote(table.titles().get(i)),
                        Spelling.quote(first),
                        Spelling.quote(cell)));
      }
    }
  }

  private static Optional<String> doubt(double[] phasesRad, boolean withoutUnit) {
    double largestRad = Arrays.stream(phasesRad).map(Math::abs).max().orElse(0);
    if (withoutUnit && Math.toDegrees(largestRad) <= PhaseFile.LARGEST_RAD) {
      return Optional.of(
          "the phases are read as degrees but look like radians; if so, title their column phase_rad, and else phase_deg");
    }
    // A table that was unwrapped may run a few turns.
    return largestRad > 2 * PhaseFile.LARGEST_RAD
        ? Optional.of(
            "the phases span many turns; if they are degrees, title their column phase_deg")
        : Optional.empty();
  }

  /** Returns a phase in radians, or a loss in dB. */
  private static double value(Source source, List<String> cells, Column column, boolean isPhase)
      throws TextFault {
    String cell = cells.get(column.index());
    Matcher parts = CELL.matcher(cell.toLowerCase(Locale.ROOT));
    double number = parts.matches() ? Table.number(parts.group(1)) : Double.NaN;
    String unit = Double.isNaN(number) || parts.group(2).isEmpty() ? column.unit() : parts.group(2);
    if (!Double.isFinite(number) || (!unit.isEmpty() && unit.equals("db") == isPhase)) {
      throw source.error(
          Spelling.quote(cell)
              + (isPhase ? " is not a phase in deg or rad" : " is not a loss in dB"));
    }
    return isPhase && !unit.startsWith("rad") ? Math.toRadians(number) : number;
  }
}
