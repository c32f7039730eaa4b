package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that were misread or refused, and the options that the command advises. */
class SavedFilesTest {
  private static final Path FILES = Outcome.ROOT.resolve("src-test/cases/faults/files");

  @TempDir Path folder;

  private static Outcome command(String options, Object... first) {
    Stream<String> more =
        Splitter.on(' ').omitEmptyStrings().splitToStream(Strings.nullToEmpty(options));
    return Outcome.of(Stream.concat(Stream.of(first), more).toArray());
  }

  private Outcome solve(Path file, String options) {
    return command(options, "solve", "--channels", file, "--out", folder.resolve("out"));
  }

  private double objectiveDbm(Path file, String options) throws IOException {
    Outcome outcome = solve(file, options);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return Outcome.summary(folder.resolve("out")).get("objective_dbm").getAsDouble();
  }

  private Outcome check(String surface, String user) throws IOException {
    String scenario =
        """
        frequency: 5.6 GHz
        duration: 10 s
        transmitters: [{name: tx, position: [0, 0, 10], power: 1 W}]
        surfaces: [{name: ris, rows: 2, columns: 2, %s}]
        users: [{name: ue, %s}]
        """;
    Path file = Files.writeString(folder.resolve("s.yaml"), scenario.formatted(surface, user));
    return Outcome.of("check", file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "01-midnight.csv | | time     86390.00 to 86406.00 s | pass midnight",
        "02-day-first.csv | --at 0,16 | 0,anna,1.500000,10.250000,0.000000/16,anna,17.500000 |",
        "03-datum.csv | | time     0.00 to 16.00 s |",
        "04-am-pm-column.csv | | time     46790.00 to 46806.00 s |",
        "05-am-pm.csv | | time     46790.00 to 46806.00 s |",
        "06-dotted-date.csv | | time     0.00 to 8.00 s |",
        "07-month-first.csv | | time     0.00 to 60.00 s |",
        "08-minutes.csv | | time     50340.00 to 50460.00 s | hours and minutes",
        "09-drive-test.csv | | time     0.00 to 1.00 s | RSRP",
        "10-serial-days.csv | | nodes    2 | --time-unit d",
        "10-serial-days.csv | --time-unit d | time     0.00 to 16.00 s |",
        "10-serial-days.csv | --time-unit d | first    2024-05-03T12:59:50Z |",
        "11-hemispheres.csv | | latitude -20.0000000, longitude -40.0000000 | 'INDEX'",
        "12-negative-times.tcl | --at 0 | 0,0,40.000000,20.000000, |",
        "13-no-last-line.mob | --at 10 | 10,0,70.730000, | --until TIME",
        "13-no-last-line.mob | --at 10 --until 10s | 10,0,80.730000, |",
        "14-sumo-gap.csv | --at 3,3.1,29.9,30 | 3,bus,34.000000,-1.600000,0.000000/30,bus,9.0 | absent",
      })
  void readsTraces(String file, String options, String printed, String warning) {
    Outcome outcome = command(options, "trace", FILES.resolve(file));
    assertThat(outcome.out()).as(outcome.err()).contains(printed.replace('/', '\n'));
    if (warning == null) {
      assertThat(outcome.err()).isEmpty();
    } else {
      assertThat(outcome.err()).contains(warning);
    }
  }

  @Test
  void aScenarioCarriesAnNs3LogOn() throws IOException {
    Path log = FILES.resolve("13-no-last-line.mob");
    check("", "mobility: {model: trace, file: '%s', node: 0, until: 10 s}".formatted(log));
    assertThat(Outcome.ok("export", folder.resolve("s.yaml"), "--format=csv", "--step=10").out())
        .contains("\n10,ue,80.73,");
  }

  @ParameterizedTest
  @CsvSource({
    "16-semicolon-states.csv, 0, ''",
    "17-frequency-sweep.csv, 2, column 'freq_ghz' changes from '5.4' to '5.6'",
    "18-radians.csv, 0, look like radians"
  })
  void checksTablesOfStates(String file, int status, String said) throws IOException {
    Outcome outcome =
        check("states: {file: '%s'}".formatted(FILES.resolve(file)), "position: [1, 0, 9]");
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(status);
    assertThat(outcome.err()).contains(said);
  }

  @Test
  void aSemicolonInALabelDropsNoUser() {
    assertThat(solve(FILES.resolve("15-semicolon-channels.csv"), "").out())
        .contains("3 users x 2 elements");
  }

  @Test
  void readsHdf5AsNumPyDoes() throws IOException {
    double expectedDbm = objectiveDbm(FILES.resolve("19-growable.npy"), "");
    assertThat(expectedDbm).isCloseTo(9.15, within(0.02));
    assertThat(objectiveDbm(FILES.resolve("19-growable.h5"), "")).isEqualTo(expectedDbm);
    assertThat(objectiveDbm(FILES.resolve("20-named-type.h5"), "")).isEqualTo(expectedDbm);
  }

  /** No shape tells these axes, so the refusals ask, and offer nothing that could be pasted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "21-hops-with-trials.mat | | with --incident | --variable G --axes users,elements,trials --incident H --incident-axes elements,antennas,trials --direct D | -55.50",
        "21-hops-with-trials.mat | --variable G --incident H | with --axes | --axes elements,trials | -55.54",
        "22-paths.npy | | paths (summed) | --axes users,elements,paths | -0.40"
      })
  void asksForTheAxesOfOtherSimulators(
      String file, String tried, String question, String answer, double dbm) throws IOException {
    Outcome refused = solve(FILES.resolve(file), tried);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(question).doesNotContain("as in");
    assertThat(objectiveDbm(FILES.resolve(file), Strings.nullToEmpty(tried) + " " + answer))
        .isCloseTo(dbm, within(0.01));
  }

  /** Two elements of amplitude 1 and 2 give 9 W, or 39.54 dBm. */
  @ParameterizedTest
  @CsvSource({"1j/2, --axes elements", "1j/2/0/0, --axes elements"})
  void theAdviceOnAColumnOfChannelsWorks(String rows, String advice) throws IOException {
    Path file = Files.writeString(folder.resolve("G.csv"), rows.replace('/', '\n'));
    assertThat(solve(file, "").err()).contains(advice);
    assertThat(objectiveDbm(file, advice)).isCloseTo(39.54, within(0.01));
  }

  /**
   * Each message that names an option, with the answer to it where it asks. Then the node is at x =
   * 3 m at 1 s. A bar ends a line.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "0 7 2 5|2 7 4 6 # # --columns time=N,node=N,x=N,y=N # --columns time=1,node=2,x=3,y=4",
        "time,who,x,y|0,7,2,5|0,8,40,9|2,7,4,6 # # --columns node=N # --columns node=who",
        "time,Local_X,Local_Y,id|0,2,5,7|2,4,6,7 # # --columns x=Local_X,y=Local_Y #",
        "time,x,X,y|0,2,0,5|2,4,0,6 # # --columns x=2 #",
        "time,x,X,y|0,0,2,5|2,0,4,6 # # --columns x=3 #",
        "id,time,x,y|1,0,2,5|2,2,4,6 # # --columns node=none #",
        "frame,x,y|0,2,5|60,4,6 # # --time-unit RATE # --time-unit 30Hz",
        "time (ticks),x,y|0,2,5|20,4,6 # # --time-unit UNIT # --time-unit 0.1s",
        "time,x (yd),y (yd)|0,4,5|2,8,6 # # --length-unit UNIT # --length-unit 0.5m",
        "time,x,y|1900000000000000,2,5|1900000002000000,4,6 # --time-shift -1900000000 # --time-unit us #",
        "time,x,y|30:00,2,5|30:02,4,6 # --time-shift -1800 # --time-unit s #",
        "time,x,y|30:00,2,5|30:01,62,6 # --time-shift -108000 # --time-unit min #",
        "time,x,y|05/06/2024 23:59:59,2,5|06/06/2024 00:00:01,4,6 # # --date-format dd/MM/yyyy #",
        "time,x,y|06/05/2024 23:59:59,2,5|06/06/2024 00:00:01,4,6 # # --date-format MM/dd/yyyy #",
        "time,x,y|24/05/18 23:59:59,2,5|24/05/19 00:00:01,4,6 # # --date-format yy/MM/dd #",
        "day,time,x,y|wet,00:00:00,2,5|dry,00:00:02,4,6 # # --columns day=none #",
        "time,x,y,born|0:00:00,2,5,2001-01-05|0:00:02,4,6,2002-03-04 # # --columns day=none #",
        "time;id;x;y|0;a;2;5|2;a;4;6 # --format sumo-csv # --format csv #",
        "0 9 0 9 1 9 2 3|0 3 5 1 # # --format bonnmotion #",
        "1 3 0 5 4 0|2 7 7 6 7 9|3 1 1 9 1 1 # # --format bonnmotion #",
        "0 9 0 9 1 9 2 3|1 5 3 2 # # --format one #",
        "$node_(0) set X_ 2|$ns_ at 0 \"$node_(0) setdest 9 0 1 0\" # # 'dimensions' to 3 or 2 # --dimensions 2",
        "0 2 1 2 4 3 5 6 7 8 9 9 # # 'dimensions' to 2 or 3 # --dimensions 2",
        "now=+0ns node=0 pos=2:0:0 vel=1:0:0 # # --until TIME # --until 5",
      })
  void followsTheAdviceOnATrace(String text, String tried, String advice, String answer)
      throws IOException {
    Path file = Files.writeString(folder.resolve("trace"), text.replace('|', '\n'));
    String before = Strings.nullToEmpty(tried);
    assertThat(command(before, "trace", file).err()).contains(advice);
    String kept = before.startsWith("--format") ? "" : before;
    Outcome outcome =
        command(kept + " " + (answer == null ? advice : answer), "trace", file, "--at=1");
    assertThat(outcome.out()).as(outcome.err()).containsPattern("\n1,\\w+,3\\.000000,");
  }

  @Test
  void namesAnNmeaLogAlsoIfItsColumnsAreNamed() throws IOException {
    String fix = "$GPGGA,12351%s,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\n";
    Path log = Files.writeString(folder.resolve("walk.nmea"), fix.formatted(8) + fix.formatted(9));
    for (String options : new String[] {"", "--columns time=2,x=3,y=5"}) {
      assertThat(command(options, "trace", log).err())
          .contains("NMEA log", "gpsbabel")
          .doesNotContain("--columns");
    }
  }
}
