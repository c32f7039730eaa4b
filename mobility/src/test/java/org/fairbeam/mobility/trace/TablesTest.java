package org.fairbeam.mobility.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.mobility.trace.Traces.READER;
import static org.fairbeam.mobility.trace.Traces.assertAt;
import static org.fairbeam.mobility.trace.Traces.assertNear;
import static org.fairbeam.mobility.trace.Traces.assertRefused;
import static org.fairbeam.mobility.trace.Traces.assertWarns;
import static org.fairbeam.mobility.trace.Traces.file;
import static org.fairbeam.mobility.trace.Traces.follow;
import static org.fairbeam.mobility.trace.Traces.read;
import static org.fairbeam.mobility.trace.Traces.readAsAdvised;
import static org.fairbeam.mobility.trace.Traces.readAsAsked;
import static org.fairbeam.mobility.trace.Traces.refusal;

import java.time.Instant;
import java.util.List;
import org.fairbeam.mobility.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as public data sets lay them out, and the advice that leads to reading them. */
class TablesTest {
  @Test
  void eightColumnsAreNotTheOne() {
    String text = file("table-as-one.txt");
    assertRefused(text, 1, "'6.0000000e+01 1.0000000e+00 2.0000000e+00");
    Trace trace = readAsAsked(text, "time=1,node=2,x=3,y=5");
    assertThat(trace.nodes()).containsExactly("1", "2");
    assertThat(trace.summary().min()).isEqualTo(new Vector3(2, 3, 0));
    assertThat(trace.summary().max()).isEqualTo(new Vector3(9, 7.4, 0));
  }

  @Test
  void aTaxisRowsAreOneNodeAndMayRunBackwards() {
    Trace trace = readAsAsked(file("rows-as-nodes.txt"), "lat=1,lon=2,time=4");
    assertThat(trace.isAnonymous()).isTrue();
    assertNear(trace, "0", 1_900_000_000, 0, 0, 0);
    assertNear(trace, "0", 1_900_000_180, -83.879, 111.058, 0);
    Instant start = Instant.ofEpochSecond(1_900_000_000);
    assertThat(trace.firstDate()).contains(start);
    assertNear(trace.withTimeOrigin(start), "0", 180, -83.879, 111.058, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,time,x,y|2024-02-29,23:59:50,0,0|2024-03-01,00:00:10,20,0",
        "x;Time;y;Day|20;00:00:10;0;2024/03/01|0;23:59:50;0;2024/02/29",
        "date time x y|2024-02-29 23:59:50 0 0|2024-03-01 00:00:10 20 0",
        "date,time,x,y|2024-02-29,23:59:50,0,0|2024-03-01,00:00:00,10,0|,00:00:10,20,0"
      })
  void aColumnOfDaysCarriesClockTimesOverMidnight(String rows) {
    Trace trace = read(rows.replace('|', '\n'));
    assertAt(trace, "0", 15, 15, 0, 0);
    assertThat(trace.summary().endS()).isEqualTo(20);
    assertThat(trace.firstDate()).contains(Instant.parse("2024-02-29T23:59:50Z"));
    assertThat(trace.warnings()).isEmpty();
  }

  @Test
  void clockTimesOfOneDayCountFromMidnightUnlessTheDayIsNamedAsTheTime() {
    String text = "date,time,x,y\n2024-02-29,08:00:00,0,0\n2024-02-29,08:00:10,10,0\n";
    assertAt(read(text), "0", 8 * 3600 + 5, 5, 0, 0);
    assertThat(read(text).firstDate()).isEmpty();
    Trace dated = read(READER.withColumns("time=date"), text);
    assertAt(dated, "0", 5, 5, 0, 0);
    assertThat(dated.warnings()).isEmpty();
  }

  @Test
  void saysThatLatitudesCannotBeMetres() {
    Trace trace = read(READER.withGeographic(false), "time,lat,lon\n0,50,7\n9,50.001,7\n");
    assertWarns(trace, 0, "'geographic' has no effect");
  }

  @Test
  void bothRemediesForPedestriansWork() {
    String text = file("bad-advice.txt");
    assertThat(refusal(READER, text)).contains("'time node x y'").doesNotContain("bonnmotion");
    for (Trace trace :
        List.of(
            readAsAsked(text, "time=1,node=2,x=3,y=4"),
            read("time node x y\n" + text),
            read("time,node,x,y\n" + text),
            read("# t id x y\n" + text))) {
      assertAt(trace, "2", 30, 7, 6, 0);
      assertThat(trace.track("1").isPresent(30)).isFalse();
    }
  }

  /** In each, node 7, or the only one, is at 3, 5.5 at 1 s. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "0 2 5|2 4 6|3 4 7| # time=1,x=2,y=3",
        "0,7,2,5|2,7,4,6| # time=1,node=2,x=3,y=4",
        "0;7;2,0;5|2;7;4,0;6,0| # time=1,node=2,x=3,y=4",
        "7 0 2 5|7 2 4 6|8 0 40 1|8 2 41 1| # node=1,time=2,x=3,y=4",
        "0 7 2 5 1 1|0 8 40 9 1 1|2 7 4 6 1 1|2 8 41 9 1 1|3 8 4 # time=1,node=2,x=3,y=4",
        "0 7 2 5 1 1 1 1 1|2 7 4 6 1 1 1 1 1| # time=1,node=2,x=3,y=4",
        "Survey 4|when,who,across,along|0,7,2,5|2,7,4,6| # time=when,node=who,x=across,y=along",
        "when who across along|0 7 2 5|2 7 4 6| # time=1,node=2,x=3,y=4",
        "Vehicle_ID,Elapsed Time,Local_X,Local_Y|7,0,2,5|7,2,4,6| # time=2,x=Local_X,y=Local_Y",
        "trackId,time,xVelocity,xCenter,yCenter|7,0,1,2,5|7,2,1,4,6| # x=xCenter,y=yCenter",
        "time,who,x,y|0,7,2,5|0,8,40,9|2,7,4,6|2,8,41,9| # node=who",
      })
  void aTableThatDoesNotTellItsColumnsAsksForThem(String rows, String columns) {
    String text = rows.replace('|', '\n');
    assertThat(refusal(READER, text)).containsPattern("--columns (time|node)=N");
    // A last row that is cut short is an error of its own.
    Trace trace = read(READER.withColumns(columns), text.substring(0, text.lastIndexOf('\n')));
    assertAt(trace, trace.isAnonymous() ? "0" : "7", 1, 3, 5.5, 0);
  }

  @Test
  void adviceOnUnitsColumnsAndFormatsWorks() {

    assertAt(readAsAdvised("time,x,y\n1900000000000000,1,2\n"), "0", 1.9e9, 1, 2, 0);
    assertAt(readAsAdvised("0 9 0 9 1 9 2 3\n0 5 5 1\n"), "1", 0, 5, 5, 1);
    String paths = "1 0 0 5 4 0\n2 7 7 6 7 9\n3 1 1 9 1 1\n";
    String error = refusal(READER, paths);
    assertAt(
        read(follow(READER, error.substring(error.indexOf("only if"))), paths), "0", 3, 2, 0, 0);
    String bare = "0 7 2 5\n2 7 4 6\n";
    for (TraceReader wrong :
        List.of(READER.withColumns("time=1"), READER.withFormat(TraceFormat.CSV))) {
      assertThat(refusal(wrong, bare)).contains("--columns time=N");
    }
    assertThat(refusal(READER.withColumns("time=t"), bare)).contains("give its number");
    TraceReader sumo = READER.withFormat(TraceFormat.SUMO_CSV);
    String plain = "time;id;x;y\n0;;;\n1;a;2;3\n";
    assertAt(read(follow(sumo, refusal(sumo, plain)), plain), "a", 1, 2, 3, 0);
  }

  @Test
  void choosesTheColumnOfIdsAndOfHeights() {
    assertAt(read(file("row-id.csv")), "ann", 2.5, 2.5, 10, 0);
    assertAt(read("id,name,t,x,y\n0,ann,0,0,0\n1,ann,2,2,0\n"), "ann", 1, 1, 0, 0);
    assertThat(read("id,user_id,t,x,y\n0,ann,0,0,0\n1,bob,0,2,0\n").nodes()).contains("bob");
    assertThat(read("id,vehicle,t,x,y\n1,car,0,0,0\n2,car,0,2,0\n").nodes()).contains("2");
    assertAt(read(file("box-height.csv")), "1", 1, 40, 20, 0);
    assertAt(read("t,x,y,height\n0,1,2,3\n"), "0", 0, 1, 2, 3);
    assertAt(read("t,x,y,length,height,alt\n0,1,2,3,4,5\n"), "0", 0, 1, 2, 5);
    assertAt(read(READER.withColumns("z=none"), "t,x,y,height\n0,1,2,3\n"), "0", 0, 1, 2, 0);
    assertAt(read(READER.withColumns("z=height"), file("box-height.csv")), "1", 1, 40, 20, 1.9);
  }

  @Test
  void readsTrackIdsOrNoIdsAtAll() {
    assertAt(read(file("node-column.csv")), "3", 0.15, 2.5, 11, 0);
    assertAt(read("timestamp_ms,x,y\n100,2,11\n200,3,11\n"), "0", 0.15, 2.5, 11, 0);
    assertAt(read(READER.withTimeUnit("2Hz"), file("node-column.csv")), "3", 0.75, 2.5, 11, 0);
  }

  @Test
  void readsUnitsInWordsAndFramesAtARate() {
    assertThat(read(file("unit-words.csv")).track("d").position(2).z())
        .isCloseTo(45.72, within(1e-9));
    assertRefused(file("frames.csv"), 1, "counts frames");
    for (String unit : List.of("25Hz", "25 fps", "0.04s", "40 ms")) {
      assertAt(read(READER.withTimeUnit(unit), file("frames.csv")), "1", 1.5, 1, 10, 0);
    }
    assertWarns(read(READER.withColumns("time=frame"), file("frames.csv")), 1, "--time-unit RATE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,node,x,y\nms,,km,cm\n0,a,0,0\n2000,a,0.004,200\n",
        "time;node;x;y;rssi\n[min];[-];[m];[m];[dBm]\n0;a;0;0;1\n0,5;a;60;30;1\n",
        "time node x y\n(ms) (km) (m)\n0 a 0 0\n2000 a 0.004 2\n",
        "time (ms) node x [m] y\n0 \"a\" 0 0\n2000 a 4 2\n",
        "time node x y\n2024-01-01 10:00:00 a 0 0\n2024/01/01 10:00:02 a 4 2\n",
        "time,node,x,y\n2,a,4,2\n0,a,0,0\n-1,a,NaN,NaN\n",
      })
  void readsARowOfUnitsAndOtherHabits(String text) {
    assertAt(read(text), "a", 1, 2, 1, 0);
  }

  @Test
  void aRowOfUnitsIsNeverGuessedAt() {
    assertRefused("time,x,y\ns,yd,yd\n0,1,2\n", 1, "'yd'");
    assertRefused("time_ms,x,y\ns,m,m\n0,1,2\n", 1, "contradicts");
    assertThat(read("time,x,y\ns,deg,deg\n0,11,48\n").origin()).contains(new GeoPoint(48, 11));
    assertAt(
        read(READER.withColumns("time=1,x=2,y=3"), "a,b,c\nms,km,m\n500,1,2\n"),
        "0",
        0.5,
        1000,
        2,
        0);
  }

  @Test
  void readsTheLayoutsThatTheManualLists() {
    String ngsim =
        "Vehicle_ID,Frame_ID,Total_Frames,Global_Time,Local_X,Local_Y,Global_X,Global_Y,v_Length\n"
            + "4,20,2,1100000002000,10,100,6000010,2000100,15\n"
            + "4,30,2,1100000003000,10,150,6000010,2000150,15\n";
    TraceReader feet = READER.withTimeUnit("10Hz").withLengthUnit("ft");
    assertAt(
        read(feet.withColumns("time=Frame_ID,node=Vehicle_ID,x=Local_X,y=Local_Y"), ngsim),
        "4",
        2.5,
        3.048,
        38.1,
        0);
    String bare = ngsim.substring(ngsim.indexOf('\n')).replace(",", "  ");
    assertAt(read(feet.withColumns("time=2,node=1,x=5,y=6"), bare), "4", 2.5, 3.048, 38.1, 0);
    String drive = "9,2008-02-02 15:00:00,116.5,39.9\n9,2008-02-02 15:10:00,116.5,39.901\n";
    // At 39.9 degrees, a degree of latitude is 111,032.7 m long.
    String taxi = "node=1,time=2,lon=3,lat=4";
    assertNear(readAsAsked(drive, taxi), "9", 600, 0, 111.0327, 0);
    Trace twice = readAsAsked(drive + "9,2008-02-02 15:10:00,116.5,39.902\n", taxi);
    assertNear(twice, "9", 600, 0, 111.0327, 0);
    assertWarns(twice, 3, "same time");
    assertNear(
        read(READER.withColumns("node=1,time=2,lon=4,lat=5"), drive.replace(',', ' ')),
        "9",
        600,
        0,
        111.0327,
        0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time=when|no column 'when'; the header has 't', 'a', 'b'",
        "x=2,y=9|no column 9, as the table has 3",
        "x=a,y=2|named for two parts",
      })
  void refusesColumnsThatTheTableLacks(String columns, String cause) {
    assertThat(refusal(READER.withColumns(columns), "t,a,b\n0,1,2\n")).contains(cause);
  }

  @Test
  void refusesOptionsThatMeanNothing() {
    for (String columns : List.of("", "time", "w=1", "x=0", "x=1,x=2", "x=1,lat=2", "time=none")) {
      assertThatIllegalArgumentException().isThrownBy(() -> READER.withColumns(columns));
    }
    for (String unit : List.of("", "25", "Hz", "0Hz", "-1s", "0s", "m", "1.2.3s")) {
      assertThatIllegalArgumentException().isThrownBy(() -> READER.withTimeUnit(unit));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> READER.withLengthUnit("25Hz"));
    assertWarns(read(READER.withColumns("time=1"), file("no-fix.gpx")), 0, "no effect on gpx");
  }

  @Test
  void realPathsAndStaticNetworksOfOneWidthAreStillRecognised() {
    assertThat(read("0 1 2\n0 3 4\n0 5 6\n").warnings()).isEmpty();
    for (String text :
        List.of("# t x y\n0 1 2\n0 3 4\n", "0 1 1 9 2 2\n4 3 3 9 4 4\n5 6 6 9 7 7\n")) {
      assertThat(read(text).format()).isEqualTo(TraceFormat.BONNMOTION);
    }
    assertThat(read("0 9 0 9 0 9\n0 1 2 2 0 0\n5 1 3 3 0 0\n").format()).isEqualTo(TraceFormat.ONE);
  }

  @Test
  void aTimeUnitIsSaidNotToScaleClockTimes() {
    Trace trace = read(READER.withTimeUnit("ms"), "time,x,y\n00:00:00,0,0\n00:00:10,20,0\n");

    assertAt(trace, "0", 5, 10, 0, 0);
    assertThat(trace.warnings().toString()).contains("no effect on clock times");
  }
}
