package org.fairbeam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands write of a network whose figures follow from Friis's law alone. */
class NetworkOutputsTest {
  /** The surface faces away from everyone. The car passes the border at 1.6 s. */
  private static final String ROAD =
      """
      frequency: 3 GHz
      duration: 3 s
      sample_every: 1 s
      measure_every: samples
      handover: {every: 1 s}
      bandwidth: 10 MHz
      noise_figure: 0 dB
      direct_path: true
      access: tdma
      surfaces: [{name: ris, rows: 2, columns: 2, position: [0, 9, 0], normal: [0, 1, 0]}]
      transmitters:
        - {name: a, cell: west, power: 30 dBm, position: [0, 0, 0]}
        - {name: b, cell: "=east", power: 30 dBm, position: [100, 0, 0]}
      users:
        - {name: near, position: [10, 0, 0]}
        - {name: far, position: [80, 0, 0]}
        - name: car
          mobility:
            model: waypoints
            points: [{time: 0, position: [18, 0, 0]}, {time: 3, position: [78, 0, 0]}]
      """;

  private static final String ONE_CELL =
      "transmitters=[{name: a, power: 30 dBm, position: [-5, 15, 0]}]";
  private static final String IN_FRONT =
      "users=[{name: u, position: [3, 15, 0]}, {name: v, position: [9, 15, 0]}]";
  private static final String RELEASED = "time_s,user,x_m,y_m,z_m,power_dbm,";
  private static final double NOISE_W = 1.380649e-23 * 290 * 10e6;

  @TempDir Path directory;

  private static double friisW(double metres) {
    return Math.pow(299_792_458 / 3e9 / (4 * Math.PI * metres), 2);
  }

  private static double sinr(double ownM) {
    return friisW(ownM) / (friisW(100 - ownM) + NOISE_W);
  }

  private static double rateBps(double ownM) {
    return 10e6 * Math.log(1 + sinr(ownM)) / Math.log(2);
  }

  private static double db(double ratio) {
    return 10 * Math.log10(ratio);
  }

  /** Runs a command on the road; options that hold a '=' but no dashes are set. */
  private String fairbeam(String command, String... options) throws IOException {
    Path file = Files.writeString(directory.resolve("road.yaml"), ROAD);
    List<String> args = new ArrayList<>(List.of(command, file.toString(), "--no-report"));
    args.add("--out=" + directory.resolve("out"));
    for (String option : options) {
      args.add(option.startsWith("--") ? option : "--set=" + option);
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));
    assertThat(exit).as("%s", err).isZero();
    return out.toString();
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(directory.resolve("out").resolve(name));
  }

  private String cell(String name, int row, String column) throws IOException {
    List<String> lines = lines(name);
    return lines.get(row).split(",", -1)[List.of(lines.get(0).split(",")).indexOf(column)];
  }

  private double number(String name, int row, String column) throws IOException {
    return Double.parseDouble(cell(name, row, column));
  }

  private double summary(String... path) throws IOException {
    JsonObject at =
        JsonParser.parseString(String.join("", lines("summary.json"))).getAsJsonObject();
    for (int i = 0; i < path.length - 1; i++) {
      at = at.getAsJsonObject(path[i]);
    }
    return at.get(path[path.length - 1]).getAsDouble();
  }

  @Test
  void usersPresentForNoTimeAreNotAmongTheWorst() throws IOException {
    StringBuilder trace = new StringBuilder("time,node,x,y,z\n1,blink,10,0,0\n");
    for (int i = 10; i < 30; i++) {
      trace.append("0,at%1$s,%1$s,0,0\n3,at%1$s,%1$s,0,0\n".formatted(i));
    }
    Files.writeString(directory.resolve("crowd.csv"), trace);
    String crowd = "users=[{name: all, mobility: {model: trace, file: crowd.csv}}]";

    assertThat(fairbeam("run", crowd, "measure_every=auto"))
        .containsSubsequence("at29", "at10", "These 20 of 21 fare worst")
        .doesNotContain("blink");
  }

  @Test
  void aRunLogsEachLinkAndHandover() throws IOException {
    String terminal = fairbeam("run");

    assertThat(lines("power.csv").get(0))
        .isEqualTo(
            RELEASED
                + "snr_db,rate_bps,direct_dbm,"
                + "cell,surface,interference_dbm,sinr_db,airtime,throughput_bps");
    assertThat(cell("power.csv", 2, "cell")).isEqualTo("'=east");
    assertThat(number("power.csv", 1, "interference_dbm"))
        .isCloseTo(db(friisW(90)) + 30, within(1e-4));
    assertThat(number("power.csv", 1, "sinr_db")).isCloseTo(db(sinr(10)), within(1e-4));
    assertThat(cell("power.csv", 1, "airtime")).isEqualTo("0.5");
    assertThat(number("power.csv", 1, "throughput_bps")).isCloseTo(rateBps(10) / 2, within(10.0));
    assertThat(lines("handovers.csv"))
        .containsExactly("time_s,user,kind,from,to", "2,car,cell,west,'=east");

    // The car takes half of each cell's airtime for half of the samples.
    double carBps = (rateBps(18) + rateBps(38) + rateBps(42) + rateBps(22)) / 8;
    double sumBps = 0.75 * (rateBps(10) + rateBps(20)) + carBps;
    assertThat(summary("users", "near", "mean_sinr_db")).isCloseTo(db(sinr(10)), within(1e-4));
    assertThat(summary("users", "car", "p5_sinr_db")).isCloseTo(db(sinr(42)), within(0.03));
    assertThat(summary("users", "car", "mean_throughput_bps")).isCloseTo(carBps, within(10.0));
    assertThat(summary("users", "car", "handovers")).isOne();
    assertThat(summary("overall", "least_throughput_bps")).isCloseTo(carBps, within(10.0));
    assertThat(summary("overall", "sum_throughput_bps")).isCloseTo(sumBps, within(30.0));
    assertThat(summary("overall", "carried_throughput_bps")).isCloseTo(sumBps, within(30.0));
    assertThat(terminal)
        .containsPattern("over direct dB +SINR dB +5% SINR +Mbit/s +handovers")
        .containsPattern("car .* %.2f +1\\R".formatted(carBps / 1e6).replace(',', '.'))
        .doesNotContain("broadcast");
  }

  @Test
  void withoutABandwidthThereIsAnSirAndNoThroughput() throws IOException {
    String terminal = fairbeam("run", "bandwidth=null", "noise_figure=null");

    assertThat(lines("power.csv").get(0)).endsWith("interference_dbm,sinr_db,airtime");
    assertThat(number("power.csv", 1, "sinr_db")).isCloseTo(db(81), within(1e-4));
    assertThat(String.join("", lines("summary.json"))).doesNotContain("throughput");
    assertThat(terminal).contains("SIR dB").doesNotContain("Mbit/s");
  }

  @Test
  void otherScenariosKeepTheirColumnsAndAreToldThatRatesAreBroadcast() throws IOException {
    String terminal = fairbeam("run", "access=null", ONE_CELL);

    assertThat(lines("power.csv").get(0)).isEqualTo(RELEASED + "snr_db,rate_bps,direct_dbm");
    assertThat(lines("updates.csv").get(0)).endsWith(",elements_changed");
    assertThat(directory.resolve("out/handovers.csv")).doesNotExist();
    assertThat(String.join("", lines("summary.json"))).doesNotContain("sinr", "handovers");
    assertThat(terminal).contains("broadcast rate", "access");
  }

  @Test
  void ofSeveralSurfacesTheLogNamesTheOneThatServes() throws IOException {
    String surface = "{name: %s, rows: 2, columns: 2, position: [%s, 14, 0], normal: [0, 1, 0]}";
    String both =
        "surfaces=[%s, %s]".formatted(surface.formatted("p", 2), surface.formatted("q", 9));
    fairbeam("run", "access=null", ONE_CELL, IN_FRONT, both);

    assertThat(lines("power.csv").get(0)).endsWith("direct_dbm,surface");
    assertThat(cell("power.csv", 1, "surface")).isEqualTo("p");
    assertThat(cell("power.csv", 2, "surface")).isEqualTo("q");
  }

  @Test
  void updatesTellOfTheirObjectiveAndConfigurations() throws IOException {
    fairbeam("run", ONE_CELL, IN_FRONT, "surfaces.ris.control={objective: sinr, sharing: turns}");

    assertThat(lines("updates.csv").get(0))
        .endsWith("elements_changed,objective_db,configurations");
    assertThat(cell("updates.csv", 1, "configurations")).isEqualTo("2");
    assertThat(number("updates.csv", 1, "objective_db"))
        .isCloseTo(number("power.csv", 2, "sinr_db"), within(1e-3));
  }

  @Test
  void aSolveSaysWhenItsPhasesAreOnlyTheFirstOfSeveral() throws IOException {
    fairbeam("solve", ONE_CELL, IN_FRONT, "surfaces.ris.control.sharing=turns");
    assertThat(String.join("", lines("summary.json")))
        .contains("'ris' runs through 2 configurations in a frame, and phases.csv holds only");

    fairbeam("solve", ONE_CELL, IN_FRONT);
    assertThat(String.join("", lines("summary.json"))).doesNotContain("phases.csv");
  }

  @Test
  void aSolveTellsOfEachLinkAndOfItsOwnObjective() throws IOException {
    String lossy = "surfaces.ris.reflection_loss=40 dB";
    String terminal =
        fairbeam("solve", ONE_CELL, IN_FRONT, lossy, "surfaces.ris.control.objective=sinr");

    // So lossy a surface adds next to nothing to the direct path.
    double snr = friisW(14) / NOISE_W;
    assertThat(summary("objective_db")).isCloseTo(db(snr), within(0.02));
    assertThat(summary("users", "v", "sinr_db")).isCloseTo(db(snr), within(0.02));
    assertThat(summary("users", "v", "airtime")).isEqualTo(0.5);
    assertThat(summary("users", "v", "throughput_bps"))
        .isCloseTo(5e6 * Math.log(1 + snr) / Math.log(2), within(4e4));
    assertThat(terminal)
        .contains("over direct dB", "airtime %", "the least weighted SINR")
        .doesNotContain("no phases can beat");

    fairbeam("solve", ONE_CELL, IN_FRONT, lossy, "surfaces.ris.control.objective=sum-rate");
    assertThat(summary("objective_bps_per_hz"))
        .isCloseTo(Math.log((1 + snr) * (1 + friisW(8) / NOISE_W)) / Math.log(2), within(0.02));
    assertThat(String.join("", lines("summary.json"))).doesNotContain("\"objective_db\"");
  }

  @Test
  void theMapHasEachPointWithAndWithoutTheSurfaces() throws IOException {
    fairbeam("solve", "--map");

    List<String> lines = lines("map.csv");
    assertThat(lines.get(0))
        .isEqualTo("x_m,y_m,z_m,power_dbm,direct_dbm,cell,interference_dbm,sinr_db");
    assertThat(lines).hasSizeGreaterThan(1000);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      double x = Double.parseDouble(cells[0]);
      double y = Double.parseDouble(cells[1]);
      double ownW = friisW(Math.hypot(Math.min(x, 100 - x), y));
      double otherW = friisW(Math.hypot(Math.max(x, 100 - x), y));
      assertThat(cells[5]).isEqualTo(x < 50 ? "west" : "'=east");
      assertThat(Double.parseDouble(cells[4])).isCloseTo(db(ownW) + 30, within(1e-3));
      assertThat(Double.parseDouble(cells[7]))
          .isCloseTo(db(ownW / (otherW + NOISE_W)), within(1e-3));
    }

    fairbeam("solve", "--map", "access=null", "direct_path=false", ONE_CELL, IN_FRONT);
    assertThat(lines("map.csv").get(0)).endsWith("power_dbm,direct_dbm");
    assertThat(lines("map.csv").subList(1, 1000)).allMatch(line -> line.endsWith(",-Inf"));
    assertThat(lines("map.csv")).anyMatch(line -> line.matches(".*,-\\d+\\.\\d+,-Inf"));
  }
}
