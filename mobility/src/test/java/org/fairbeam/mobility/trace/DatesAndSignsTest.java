package org.fairbeam.mobility.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.fairbeam.mobility.trace.Traces.READER;
import static org.fairbeam.mobility.trace.Traces.assertAt;
import static org.fairbeam.mobility.trace.Traces.assertRefused;
import static org.fairbeam.mobility.trace.Traces.assertWarns;
import static org.fairbeam.mobility.trace.Traces.read;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The times of tables, and the columns that change what others mean. A bar ends a line. */
class DatesAndSignsTest {
  private static String lines(String text) {
    return text.replace('|', '\n');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-05-18T15:59:00+02:00",
        "2024-05-18 13:59",
        "2024/5/18 13:59:00,000",
        "18.05.2024 13:59:00",
        "18/05/2024, 13:59:00",
        "5/18/24 1:59 PM",
        "05-18-2024 01:59:00\u202fp.m.",
        "18-May-24 13:59",
        "Sat, 18 May 2024 13:59:00 GMT",
        "May 18, 2024 8:59:00 AM UTC-5",
        "2024.05.18_13.59.00",
        "2024-05-18_13-59-00",
        "20240518T135900Z",
        "20240518135900",
        "2024-05-18 13:59:00:000"
      })
  void readsDatesAsTheyAreWritten(String date) {
    assertThat(read("time;x;y\n" + date + ";1;2\n").firstDate())
        .contains(Instant.parse("2024-05-18T13:59:00Z"));
  }

  /** In each, a node goes from x = 0 to 20 in the 20 s around the midnight after 12 June 2024. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,x,y|12/06/2024 23:59:50,0,0|13/06/2024 00:00:10,20,0",
        "time,x,y|06/12/2024 11:59:50 PM,0,0|06/13/2024 12:00:10 AM,20,0",
        "time,x,y|06/13/2024 00:00:10,20,0|06/12/2024 23:59:50,0,0",
        "time x y|6/12/2024 11:59:50 PM 0 0|6/13/2024 12:00:10 AM 20 0",
        "date time x y|6/12/2024 11:59:50 PM 0 0|6/13/2024 12:00:10 AM 20 0",
        "Fecha,x,y,time,p|12/06/2024,0,0,11:59:50,pm|13/06/2024,20,0,12:00:10,am",
        "pvm;time;x;y|12.6.2024;23.59.50;0;0|13.6.2024;00.00.10;20;0",
        "date,time,x,y|,,-,-|45455,23:59:50,0,0|45456,00:00:10,20,0",
        "date,time,x,y|2024-06-12 00:00:00,23:59:50,0,0|2024-06-13 00:00:00,00:00:10,20,0",
        "date,x,y,Uhrzeit|20240612,0,0,23:59:50|20240613,20,0,00:00:10",
        "time,x,y|2024-06-12 23:59:50,0,0|2024-06-13,10,0|13/06/2024 00:00:10,20,0"
      })
  void anyRowAndAnyColumnMaySettleTheDay(String text) {
    Trace trace = read(lines(text));
    assertAt(trace, "0", 15, 15, 0, 0);
    assertThat(trace.firstDate()).contains(Instant.parse("2024-06-12T23:59:50Z"));
    assertThat(trace.warnings()).noneMatch(w -> w.contains("ignored") || w.contains("date_format"));
  }

  @Test
  void aRowFarDownSettlesTheOrder() {
    StringBuilder text = new StringBuilder("time,x,y\n06/11/2024 10:00:00.1,0,0\n");
    text.append("06/12/2024 10:00:00.2,5,0\n".repeat(20_000)).append("06/13/2024 10:00:00.3,9,0\n");
    Trace trace = read(text.toString());
    assertAt(trace, "0", 86_400.1, 5, 0, 0);
    assertThat(trace.summary().endS()).isEqualTo(172_800.2);
  }

  @Test
  void asksForTheOrderOnlyWhereTheTimesDependOnIt() {
    String text = "time,x,y\n05/06/2024 23:59:50,0,0\n%s,9,0\n";
    Trace oneDay = read(text.formatted("05/06/2024 23:59:59"));
    assertAt(oneDay, "0", 4, 4, 0, 0);
    assertWarns(oneDay, 2, "the first day is taken as 2024-06-05");
    String twoDays = text.formatted("06/06/2024 00:00:00");
    assertRefused(twoDays, 2, "date_format");
    for (String format : List.of("dd/MM/yyyy", "%d.%m.%Y %H:%M:%S", "dmy")) {
      assertThat(read(READER.withDateFormat(format), twoDays).summary().endS()).isEqualTo(10);
    }
    assertThat(read(READER.withDateFormat("M/d/y"), twoDays).summary().endS())
        .isEqualTo(30 * 86_400 + 10);
    assertThatIllegalArgumentException().isThrownBy(() -> READER.withDateFormat("HH:mm dd/MM"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "a,23:59:50|a,00:00:10 # 86390 # 86410",
        "a,00:00:10|a,00:00:00|a,23:59:50 # 86390 # 86410",
        "a,00:00:05|a,23:59:50|a,00:00:10|a,23:59:55 # 86390 # 86410",
        "a,23:59:50|a,23:59:55|b,00:00:05|b,00:00:10 # 86390 # 86410",
        "a,10:00:00|a,22:00:00|a,03:00:00|a,12:00:00|a,23:00:00|a,01:00:00 # 36000 # 176400",
        "a,59:50.0|a,00:10.0 # 3590 # 3610",
        "a,00:00:00|a,23:59:59|b,00:00:00|b,23:59:59 # 0 # 86399",
        "a,06:00:00|a,19:00:00 # 21600 # 68400",
        "a,20:00:00|a,06:00:00|a,12:00:00|a,11:00:00 # 21600 # 72000",
        "a,23:59:50|a,24:00:10 # 86390 # 86410"
      })
  void aClockStartsAnewOnlyWhereTheRowsShowIt(String rows, double startS, double endS) {
    TraceSummary span = read("node,time,x,y\n" + rows.replace("|", ",0,0\n") + ",0,0\n").summary();
    assertThat(List.of(span.startS(), span.endS())).containsExactly(startS, endS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,lat,lon|0,20.5S,40.25 W",
        "t;lat;lon|0;S 20,5\u00b0;W40,25",
        "t,lat,a,lon,b|0,20.5,S,40.25,W",
        "t,lat,lon,lat_dir,lon_dir|0,-20.5,40.25,South,west",
        "E/W,lon,N/S,lat,t|W,40.25,S,20.5,0",
        "t,lat,lon,heading|0,-20.5,-40.25,E"
      })
  void readsHemispheres(String text) {
    assertThat(read(lines(text)).origin()).contains(new GeoPoint(-20.5, -40.25));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "t,lat,lon,heading|0,20,40,W # 1 # column 'heading' is not read",
        "time,x,y,tz|2:59:00,0,0,CEST|2:59:30,1,0,CET # 1 # column 'tz' is not read",
        "time,node,x,y|0,anna,0,0|1,Anna.,1,0 # 3 # 'anna' and 'Anna.'",
        "time,x,y,unit|0,0,0,km # 1 # column 'unit' is not read",
        "date,time,x,y|240518,135950,0,0 # 0 # without the days in column 'date'",
        "day,time,x,y|1,86390,0,0|2,10,9,0 # 0 # without the days in column 'day'",
        "time,x,y|12:59:50,0,0|01:00:06,9,0 # 3 # the clock goes far back"
      })
  void whatMayChangeTheMeaningIsNotMerelyIgnored(String text, int line, String cause) {
    Trace trace = read(lines(text));
    assertWarns(trace, line, cause);
    assertThat(trace.warnings()).noneMatch(w -> w.contains("ignored columns"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "time,x,y|13/05/2024 1:00,0,0|05/13/2024 2:00,0,0 # 3 # another order",
        "time,x,y|2024-02-30 10:00:00,0,0 # 2 # 2024-02-30",
        "time,x,y|2024-02-03 135950123,0,0 # 2 # 135950123",
        "time,x,y|2024-02-03 13:00 AM,0,0 # 2 # 13:00 AM",
        "time,x,y|2024-02-03 10:00:00,0,0|10:00:01,0,0 # 3 # mixes dates",
        "day,time,x,y|Mon,23:59:50,0,0|Tue,00:00:10,9,0 # 3 # column 'day' changes",
        "t,lat,ns,lon|0,-20,N,40 # 2 # hemisphere 'N'",
        "t,lat,ns,lon|0,20,S,40|1,20,,40 # 3 # hemisphere ''",
        "t,lat,ns,lon,ew|0,4807.038,N,1131.0,E # 2 # degrees and minutes"
      })
  void refusesWhatContradictsItself(String text, int line, String cause) {
    assertRefused(lines(text), line, cause);
  }
}
