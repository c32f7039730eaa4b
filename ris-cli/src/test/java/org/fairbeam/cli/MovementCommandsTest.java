package org.fairbeam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.trace.Trace;
import org.fairbeam.mobility.trace.TraceReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MovementCommandsTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("fairbeam.root"), "sim-examples", "scenarios");
  private static final String PLAZA = EXAMPLES.resolve("plaza.yaml").toString();

  private record Result(int status, String out, String err) {}

  @TempDir Path folder;

  private static Result fairbeam(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Result(status, out.toString(), err.toString());
  }

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("walk.csv"), text).toString();
  }

  @Test
  void traceSummarisesAndWarns() throws IOException {
    Result result =
        fairbeam("trace", file("time,node,x,y,rssi\n1,a,0,0,1\n2,a,3,4,1\n6,a,3,4,1\n"));
    assertThat(result.out)
        .contains(
            "nodes    1",
            "1.00 to 6.00 s",
            "y        0.00 to 4.00 m",
            "mean 1.00 m/s, max 5.00 m/s");
    assertThat(result.err).contains("warning: ", "walk.csv:1: ignored columns");
  }

  @Test
  void theOptionThatAnErrorAsksForServesTraceAndExport() throws IOException {
    String table = file("0\t1.0\t0\t5\n50\t1.0\t10\t5\n");
    Result refused = fairbeam("trace", table);
    assertThat(refused.status).isEqualTo(2);
    assertThat(refused.err).contains("--columns time=N,node=N,x=N,y=N");
    String columns = "--columns=time=1,node=2,x=3,y=4";
    String rate = "--time-unit=25Hz";
    String feet = "--length-unit=ft";
    assertThat(fairbeam("trace", table, columns, rate, feet, "--at=1").out)
        .endsWith("\n1,1,1.524000,1.524000,0.000000\n");
    assertThat(fairbeam("export", table, columns, rate, feet, "--format=csv").out)
        .endsWith("\n0,1,0,1.524,0\n1,1,1.524,1.524,0\n2,1,3.048,1.524,0\n");
    assertThat(fairbeam("export", table, columns, "--out", table).err).contains("is an input");
    assertThat(fairbeam("export", PLAZA, rate).err).contains("mobility.time_unit");
    assertThat(fairbeam("trace", table, "--time-unit=25").err).contains("--time-unit: ", "25Hz");
  }

  @Test
  void unixTimesCanBeCountedFromADate() throws IOException {
    String table = file("t,x,y\n1900000000000,0,0\n1900000002000,4,0\n");
    String unit = "--time-unit=ms";
    assertThat(fairbeam("trace", table, unit).out).contains("first    2030-03-17T17:46:40Z");
    assertThat(fairbeam("trace", table, unit, "--time-origin=2030-03-17T17:46:39Z", "--at=2").out)
        .contains("\n2,0,2.000000,");
    assertThat(fairbeam("export", table, unit, "--format=csv").out).endsWith("\n2,0,4,0,0\n");
  }

  @Test
  void atPrintsThePresentNodesWithNamesAsText() throws IOException {
    String trace = file("time,node,x,y\n0,=A1,0,0\n2,=A1,3,4\n1,-7,5,5\n2,-7,5,6\n");
    assertThat(
            fairbeam("trace", trace, "--at", "-1,0.5,9", "--time-shift", "-1s", "--offset", "0,0,2")
                .out)
        .isEqualTo(
            """
            time_s,node,x_m,y_m,z_m
            -1,'=A1,0.000000,0.000000,2.000000
            0.5,'=A1,2.250000,3.000000,2.000000
            0.5,-7,5.000000,5.500000,2.000000
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--at=soon|--at",
        "--node=b|its nodes are a",
        "--format=gpx|walk.csv:1: ",
        "--format=kml|sumo-fcd",
        "--origin=91,0|latitude",
        "--offset=1,2|X,Y,Z",
        "--dimensions=4|2 or 3"
      })
  void badInputExitsWithTwo(String option, String cause) throws IOException {
    Result result = fairbeam("trace", file("time,node,x,y\n0,a,0,0\n1,a,1,1\n"), option);
    assertThat(result.status).isEqualTo(2);
    assertThat(result.err).contains(cause);
    assertThat(result.out).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"walk.csv", "walk.ns_movements"})
  void exportGivesTheWalkOfARunAndSparesItsResults(String name) throws IOException {
    String small = "--set=surfaces.ris.rows=1";
    String rare = "--set=surfaces.ris.control.every=1min";
    Path target = folder.resolve(name);
    assertThat(
            fairbeam(
                    "run",
                    PLAZA,
                    small,
                    rare,
                    "--set=seed=9",
                    "--no-report",
                    "--out",
                    folder.toString())
                .status)
        .isZero();
    assertThat(fairbeam("export", PLAZA, "--set=seed=9", "--out", target.toString()).status)
        .isZero();
    Trace logged = TraceReader.create().read(folder.resolve("power.csv"));
    Trace exported = TraceReader.create().read(target);
    assertThat(exported.nodes()).hasSize(8);
    assertThat(exported.track(exported.nodes().get(7)).position(9))
        .isEqualTo(new Vector3(-30, 60, 20));
    for (int user = 0; user < 7; user++) {
      for (int t = 0; t <= 60; t++) {
        Vector3 expected = logged.track(logged.nodes().get(user)).position(t);
        assertThat(exported.track(exported.nodes().get(user)).position(t).distanceTo(expected))
            .isLessThan(1e-5);
      }
    }
  }

  @Test
  void exportNeverReplacesItsInputs() throws IOException {
    String text = "time,node,x,y\n0,a,0,9\n1,a,1,9\n";
    String trace = file(text);
    String scenario = EXAMPLES.resolve("sumo-crossing.yaml").toString();
    Result result =
        fairbeam(
            "export", scenario, "--set", "users.traffic.mobility.file=" + trace, "--out", trace);
    assertThat(result.status).isEqualTo(2);
    assertThat(Path.of(trace)).hasContent(text);
    assertThat(fairbeam("export", scenario, "--format", "csv").out)
        .startsWith("time_s,node,x_m,y_m,z_m\n0,east.0,0,18.4,1.5\n");
  }
}
