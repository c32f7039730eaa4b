package org.fairbeam.mobility.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.mobility.trace.Traces.assertAt;
import static org.fairbeam.mobility.trace.Traces.assertRefused;
import static org.fairbeam.mobility.trace.Traces.assertWarns;
import static org.fairbeam.mobility.trace.Traces.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTraceReaderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,node,x,y,z\n0,a,0,0,1.5\n2,a,5,1,1.5\n",
        "Y;X;NODE;Time;Z\r\n0;0;a;0;1,5\r\n;;;;\r\n\r\n1,0;5;a;2;1,5\r\n",
        "Walk, time and place\n\ntime_s,user,x_m,y_m,z_m,power_dbm\n2,a,5,1,1.5,-Inf\n0,a,0,0,1.5,3\n",
        "sep=;\n\"time\";\"id\";\"x\";\"y\";\"z\"\n\"0\";\"a\";\"0\";\"0\";\"1,5\"\n2;a;5;1;1,5",
        "Time (ms)\tNode ID\tx [km]\ty (m)\tz\r0\ta\t0\t0\t1.5\r2000\ta\t0.005\t1\t1.5\r",
        "# t, node, x, y, z\n0, a, 0, 0, \"1,5\"\n# turn\n2 , a , 5 , 1 , \"1,5\",\n",
        "timestamp,name,x,y,z\n2024-01-01 23:59:59,a,0,0,1.5\n2024-01-02T00:00:01Z,a,5,1,1.5\n",
        "# t,node,x,y,z\n0,a,0,0,1.5\n# t,node,x,y,z\n2,a,5,1,1.5\n",
        "time,node,x,y,z\n0;a;0;0;1,5\n2;a;5;1;1,5\n",
        "time,node,x,y,z\n00:00:00,a,0,0,1.5\n00:00:02,a,5,1,1.5\n",
      })
  void readsTablesAsPeopleSaveThem(String text) {
    Trace trace = read(text);
    assertThat(trace.nodes()).containsExactly("a");
    assertAt(trace, "a", 1, 2.5, 0.5, 1.5);
    assertThat(trace.track("a").isPresent(2.001)).isFalse();
  }

  @Test
  void onlyACellThatStartsWithAQuoteIsQuoted() {
    assertThat(read("time,node,x,y\n0, \"a,\"\"b\"\"\" ,1,2\n0,5\" pipe,3,4\n").nodes())
        .containsExactly("a,\"b\"", "5\" pipe");
  }

  @Test
  void readsThousandsOnlyWhereTheyAreCertain() {
    assertAt(read("time;node;x;y\n0;a;1.234,5;2 000\n"), "a", 0, 1234.5, 2000, 0);
    assertAt(read("time;node;x;y\n0;a;1,234;2\n"), "a", 0, 1.234, 2, 0);
    assertAt(read("time;node;x;y\n0;a;1.234,5;1.215\n"), "a", 0, 1234.5, 1215, 0);
    assertRefused("time;node;x;y\n0;a;1,5;0\n1;a;1.234;0\n", 3, "decimal mark");
    assertRefused("time,node,x,y\n0,a,\"1,234\",0\n", 2, "decimals or thousands");
  }

  @Test
  void aRowWithoutAPositionIsAGap() {
    Trace trace = read("time,node,x,y\n0,a,0,0\n1,a,,\n2,a,4,4\n");
    assertThat(trace.track("a").isPresent(0.5)).isFalse();
    assertAt(trace, "a", 2, 4, 4, 0);
    assertWarns(trace, 3, "absent");
  }

  @Test
  void projectsLatitudeAndLongitude() {
    Trace trace = read("time,node,lat,lon\n0,a,0,179.9995\n1,a,0,-179.9995\n");
    assertThat(trace.track("a").position(1).x()).isCloseTo(111.3195, within(1e-3));
  }

  @Test
  void reportsWhatItLeavesOut() {
    Trace trace = read("My walk\ntime,node,x,y,rssi\n0,a,0,0,1\n");
    assertWarns(trace, 1, "'My walk'");
    assertWarns(trace, 2, "'rssi'");
    assertWarns(trace, 0, "single row");
    assertWarns(read("time,node,x,y\n0,a,1,2\n#1,a,1,2\n"), 3, "commented out");
  }

  @Test
  void refusesBrokenTablesWithTheirLine() {
    assertRefused("title\nnode,x,y\n0,1,2\n", 2, "no column 'time'");
    assertRefused("time,node,x,X,y\n", 1, "clash");
    assertRefused("time,node,x (yd),y\n", 1, "unit");
    assertRefused("time,node,x,y\n\n0,a,1,5,2,5\n", 3, "decimal commas");
    assertRefused("time,node,x,y\n0,a,1\n", 2, "ends before column 'y'");
    assertRefused("time,node,x,y,z\n0,a,1,2,3\n1,a,1,2\n", 3, "ends before column 'z'");
    assertRefused("time,node,x,y\n0,a,1,\n", 2, "column 'y'");
    assertRefused("time,node,x,y\n0,a,1f,2\n", 2, "'1f'");
    assertRefused("time,node,x,y\n0,,1,2\n", 2, "id");
    assertRefused("time,node,x,y\n1,a,1,2\n0,a,0,0\n1,a,3,2\n", 4, "the other is on line 2");
    assertRefused("time,node,x,y,note\n0,a,1,2,\"hm\n1,a,2,2,ok\n", 2, "close the quote");
    assertRefused("time,node,x,y\n#DIV/0!,a,1,2\n", 2, "'#DIV/0!'");
    assertRefused("0,a,1,2\n1,a,2,2\n", 1, "needs a header");
  }
}
