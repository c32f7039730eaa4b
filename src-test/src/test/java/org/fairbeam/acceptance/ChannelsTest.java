package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code solve --channels}, from the command line to the files. */
class ChannelsTest {
  private static final Path FILES = Outcome.ROOT.resolve("src-test/cases/channels");
  private static final Path NETWORK = Outcome.ROOT.resolve("src-test/cases/network");

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private Outcome attempt(Path file, String options) {
    return Outcome.of(
        Stream.concat(
                Stream.of("solve", "--channels", file, "--out", out()),
                Splitter.on(' ')
                    .omitEmptyStrings()
                    .splitToStream(Strings.nullToEmpty(options))
                    .map(word -> word.replace("@", folder + "/")))
            .toArray());
  }

  private Outcome solve(Path file, String options) {
    Outcome outcome = attempt(file, options);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome;
  }

  private double figure(String key) throws IOException {
    return Outcome.summary(out()).get(key).getAsDouble();
  }

  private static double db(double ratio) {
    return 10 * Math.log10(ratio);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wrong-variable.mat | --variable channel.G | -31.94 | channel.G as 2 users x 8 elements",
        "struct.mat | | -45.92 | channel.cascade as 2 users x 16",
        "axes-of-one.npy | | -28.42 | 2 users x 12 elements",
        "two-hops.mat | --variable Hr --incident G | -51.94 | The incident path is G",
        "two-hops.mat | --incident G | -51.94 | Solving Hr",
        "two-hops.mat | --variable Hr | 8.06 | add --incident G",
        "v73.mat | | -31.94 | G as 2 users x 8",
        "row-numbers.csv | | 45.89 | column 0 (from 0) is taken for row numbers",
        "uint8.mat | | 73.52 | G as 2 users x 4"
      })
  void solvesFilesAsPeopleSaveThem(String file, String options, double dbm, String said)
      throws IOException {
    Outcome outcome = solve(FILES.resolve(file), options);
    assertThat(figure("objective_dbm")).isCloseTo(dbm, within(0.01));
    assertThat(outcome.out() + outcome.err()).contains(said);
  }

  @Test
  void solvesNoArrayUnasked() {
    Outcome outcome = attempt(FILES.resolve("wrong-variable.mat"), "");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("channel.G (2, 8)", "snr_db (1, 7)");
    assertThat(out()).doesNotExist();
  }

  @Test
  void theAdviceOfAnErrorWorks() throws IOException {
    String file = "two-hops.mat";
    String error = attempt(FILES.resolve(file), "").err().strip();
    solve(FILES.resolve(file), error.substring(error.indexOf("as in ") + "as in ".length()));
    assertThat(figure("objective_dbm")).isCloseTo(-51.94, within(0.01));
  }

  @Test
  void solvesEveryTrial() throws IOException {
    solve(FILES.resolve("trials.mat"), "--axes users,elements,trials");
    assertThat(out().resolve("trials.csv")).content().startsWith("trial,objective_dbm\n0,");
    assertThat(
            Outcome.rows(out().resolve("trials.csv")).stream()
                .mapToDouble(row -> Double.parseDouble(row[1]))
                .toArray())
        .containsExactly(new double[] {-31.94, -25.92, -19.90}, within(0.01));
    // Steps of 6.02 dB, and Student's t with 2 degrees of freedom.
    assertThat(figure("objective_high_dbm"))
        .isCloseTo(-25.92 + 4.303 * 6.0206 / Math.sqrt(3), within(0.01));
    assertThat(Outcome.rows(out().resolve("phases.csv")))
        .hasSize(24)
        .last()
        .satisfies(row -> assertThat(row[4]).isEqualTo("2"));
  }

  /** Adds an array whose entries, down its columns, are given by their position. */
  private static void add(
      ZipOutputStream npz, String name, IntFunction<Complex_F64> entries, int... shape)
      throws IOException {
    String header =
        "{'descr': '>c16', 'fortran_order': True, 'shape': (" + Ints.join(",", shape) + ")}";
    npz.putNextEntry(new ZipEntry(name + ".npy"));
    DataOutputStream data = new DataOutputStream(npz);
    data.writeBytes("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header);
    for (int i = 0; i < IntStream.of(shape).reduce(1, Math::multiplyExact); i++) {
      data.writeDouble(entries.apply(i).real);
      data.writeDouble(entries.apply(i).imaginary);
    }
  }

  private static Complex_F64 turned(double size, int quarters) {
    return new Complex_F64(
        size * Math.cos(quarters * Math.PI / 2), size * Math.sin(quarters * Math.PI / 2));
  }

  /**
   * Two users with orthogonal channels from 4 antennas. User 0 hears only antennas 0 and 1, by way
   * of the surface: 8 from each at best, and 2 more directly. User 1 hears 5 from antenna 2,
   * directly. The second trial doubles the first hop.
   */
  private Path orthogonal() throws IOException {
    try (ZipOutputStream file =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("other.npz")))) {
      add(file, "Hr", i -> turned(1 - i % 2, i / 2), 2, 8);
      add(file, "G", i -> turned(i < 16 ? 1 : 0, i % 8 / 2), 8, 4);
      add(file, "Gt", i -> turned(i % 4 < 2 ? 1 : 0, i / 8), 4, 8);
      add(file, "Gs", i -> turned(i % 32 < 16 ? 1 + i / 32 : 0, i % 8 / 2), 8, 4, 2);
      add(file, "Hd", i -> turned(i == 0 || i == 2 ? 2 : i == 5 ? 5 : 0, 1), 2, 4);
    }
    Files.writeString(folder.resolve("d.csv"), "2j,2j,0,0\n0,0,5j,0\n");

    return Files.copy(folder.resolve("other.npz"), folder.resolve("hops.npz"));
  }

  static Stream<Arguments> closedForms() {
    // The gains are 200 and 25 by maximum ratio, and 100 and 6.25 for a beam from all four
    // antennas.
    double level = (1 + 1 / 200.0 + 1 / 25.0) / 2;
    String sdma = "--access sdma --objective sinr --noise 1W";
    return Stream.of(
        Arguments.of("--shares 100,1", "objective_dbm", 30.0),
        Arguments.of("--power 1mW", "objective_dbm", db(6.25)),
        Arguments.of("--access tdma --shares 100,1 --power 2W", "objective_dbm", 30 + db(4)),
        Arguments.of("--access tdma --shares 100,1 --phase-bits 2", "upper_bound_dbm", 30 + db(2)),
        Arguments.of(
            "--access tdma --shares 100,1 --objective sinr --noise 20dBm", "objective_db", db(20)),
        Arguments.of(
            "--access tdma --shares 100,1 --objective sinr --noise 20dBm",
            "upper_bound_db",
            db(20)),
        Arguments.of(
            "--access tdma --objective sum-rate --noise 1W --shares 2,1",
            "objective_bps_per_hz",
            Math.log(201 * 201 * 26) / Math.log(2)),
        Arguments.of(
            "--objective sum-rate --noise 1W",
            "objective_bps_per_hz",
            Math.log(101 * 7.25) / Math.log(2)),
        Arguments.of("--access sdma", "objective_dbm", 30 - db(1 / 200.0 + 1 / 25.0)),
        Arguments.of(sdma, "objective_db", -db(1 / 200.0 + 1 / 25.0)),
        Arguments.of(
            sdma + " --phase-bits 2 --effort 2 --seed 5",
            "objective_db",
            -db(1 / 200.0 + 1 / 25.0)),
        Arguments.of(sdma + " --shares 8,1 --power 40dBm", "objective_db", 10 - db(2 / 25.0)),
        Arguments.of(
            "--access sdma --objective sum-rate --noise -90dBm --power -90dBm",
            "objective_bps_per_hz",
            Math.log(200 * level * 25 * level) / Math.log(2)));
  }

  @ParameterizedTest
  @MethodSource("closedForms")
  void reachesTheClosedForm(String options, String key, double expected) throws IOException {
    solve(orthogonal(), "--variable Hr --incident G --direct Hd " + options);
    assertThat(figure(key)).isCloseTo(expected, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"broadcast, 100, 0.25", "tdma, 200, 0.5"})
  void writesEachUsersBeamAtTheFullPower(String access, double gain, double firstPart)
      throws IOException {
    solve(
        orthogonal(),
        "--variable Hr --incident G --direct Hd --shares 100,1 --power 4W --access " + access);
    String[] first = Outcome.rows(out().resolve("precoder.csv")).get(0);
    assertThat(Math.pow(Math.hypot(Double.parseDouble(first[2]), Double.parseDouble(first[3])), 2))
        .isCloseTo(4 * firstPart, within(1e-6));
    assertThat(
            Outcome.summary(out())
                .getAsJsonObject("users")
                .getAsJsonObject("0")
                .get("power_dbm")
                .getAsDouble())
        .isCloseTo(30 + db(4 * gain), within(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--incident Gt --direct @d.csv",
        "--incident @other.npz:G --direct @other.npz:Hd",
        "--incident Gt --incident-axes antennas,elements --direct Hd --direct-axes users,antennas",
        "--incident G --direct Hd --axes users,elements,antennas"
      })
  void findsTheFurtherArraysAnywhere(String options) throws IOException {
    solve(orthogonal(), "--variable Hr --access tdma --shares 100,1 " + options);
    assertThat(figure("objective_dbm")).isCloseTo(30 + db(2), within(0.01));
    assertThat(Outcome.summary(out()).getAsJsonObject("source").getAsJsonObject("sha256").size())
        .isEqualTo(options.contains("@") ? 2 : 1);
  }

  @Test
  void trialsOfOneHopShareTheOthers() throws IOException {
    solve(
        orthogonal(),
        "--variable Hr --incident Gs --direct Hd --axes users,elements,antennas,trials --access sdma --objective sinr --noise 1W");
    assertThat(out().resolve("trials.csv")).content().startsWith("trial,objective_db\n");
    assertThat(Double.parseDouble(Outcome.rows(out().resolve("trials.csv")).get(1)[1]))
        .isCloseTo(-db(1 / 648.0 + 1 / 25.0), within(0.01));
    assertThat(out().resolve("precoder.csv"))
        .content()
        .startsWith("antenna,user,real,imag,trial\n")
        .hasLineCount(17);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--objective sinr | --noise",
        "--objective snr | use one of power, sinr, sum-rate",
        "--access fdma | --access",
        "--power 3 | --power: '3' needs a unit",
        "--noise 0W | --noise",
        "--power 1e9dBm | --power",
        "--access sdma --solver sdr | cannot serve --access sdma",
        "--objective sum-rate --noise 1W --solver ma-paper | cannot serve --objective sum-rate",
        "--axes users,time | --axes: there is no axis 'time'",
        "--axes users,users | named twice",
        "--incident Hd | --incident: Hd (2, 4) does not fit",
        "--direct Hd | 2 users x 1 antenna",
        "--incident Hr | is the array that is solved",
        "--direct gone | neither an array here nor a file",
        "--direct @other.npz | other.npz:NAME",
        "--direct-axes users | needs --direct",
        "--incident G --incident-axes antennas,elements | check the order",
        "--incident G --incident-axes elements,users | has no users",
        "--incident G --axes users,elements,antennas,trials | --incident-axes elements,antennas or",
        "--incident G --axes users,elements,paths | elements,antennas or --incident-axes elements,paths",
        "--shares 1,2,3 | give 2 numbers",
        "--phase-bits 9 | --phase-bits"
      })
  void refusesByName(String options, String cause) throws IOException {
    Outcome outcome = attempt(orthogonal(), "--variable Hr " + options);
    assertThat(outcome.err()).contains(cause);
    assertThat(outcome.status()).isEqualTo(2);
  }

  /** The two elements' paths sum to j and 3 in the second hop, and to 2 and 1 in the first. */
  @Test
  void eachHopSumsItsOwnPaths() throws IOException {
    Path second = Files.writeString(folder.resolve("second.csv"), "1j,1j,-1j\n2,0,1\n");
    Files.writeString(folder.resolve("first.csv"), "1,1,1,-1\n1j,-1j,0,1\n");
    String options = "--axes elements,paths --incident @first.csv ";
    String advice = "--incident-axes elements,paths";
    assertThat(attempt(second, options).err()).contains(advice);
    solve(second, options + advice);
    assertThat(figure("objective_dbm"))
        .isCloseTo(30 + db(Math.pow(1 * 2 + 3 * 1, 2)), within(1e-6));
  }

  /** Without noise, K users of M antennas can each have an SINR of M / (K - M). */
  @ParameterizedTest
  @ValueSource(strings = {"-60dBm", "-90dBm", "-170dBm"})
  void reachesTheLimitOfAnOverloadedArray(String noise) throws IOException {
    Outcome outcome =
        solve(
            NETWORK.resolve("k6-n64-m4-overloaded.npz"),
            "--variable cascade --axes users,elements,antennas --access sdma --objective sinr --effort 0 --noise "
                + noise);
    assertThat(figure("objective_db")).isCloseTo(db(4 / 2.0), within(1e-4));
    assertThat(outcome.err()).isEmpty();
  }

  /** At phases of 0 the field is 2j - 1 by the surface, and 1 + 2j past it. */
  @Test
  void conjugatesNoPath() throws IOException {
    Files.writeString(folder.resolve("first.csv"), "2\n1j\n");
    Files.writeString(folder.resolve("past.csv"), "1+2j\n");
    solve(
        Files.writeString(folder.resolve("second.csv"), "1j,1j\n"),
        "--incident @first.csv --direct @past.csv --solver fixed");
    assertThat(figure("objective_dbm")).isCloseTo(30 + db(16), within(1e-6));
  }

  @Test
  void refusesOneBeamThatMissesAUser() throws IOException {
    Path opposed = Files.writeString(folder.resolve("opposed.csv"), "1j,-1j\n2,-2\n");
    assertThat(attempt(opposed, "--axes elements,antennas").err())
        .contains("cancel at user 0", "use tdma");
    solve(opposed, "--axes elements,antennas --access tdma");
    assertThat(figure("objective_dbm")).isCloseTo(30 + db(2 * 9), within(0.01));
  }

  @Test
  void noResultReplacesTheDirectPath() throws IOException {
    Path direct =
        Files.writeString(
            Files.createDirectory(out()).resolve("precoder.csv"), "2j,2j,0,0\n0,0,5j,0\n");
    assertThat(
            attempt(orthogonal(), "--variable Hr --incident G --direct @out/precoder.csv").status())
        .isEqualTo(2);
    assertThat(direct).content().startsWith("2j");
  }

  @Test
  void theBoundCanBeSkipped() throws IOException {
    assertThat(solve(FILES.resolve("struct.mat"), "--no-bound").out())
        .contains("Objective -45.92 dBm.");
    assertThat(Outcome.summary(out()).get("upper_bound_dbm").isJsonNull()).isTrue();
    assertThat(Outcome.ok("solve", Outcome.MOVING_USER, "--no-bound", "--out", out()).out())
        .contains("Objective")
        .doesNotContain("beat");
    assertThat(Outcome.summary(out()).get("upper_bound_dbm").isJsonNull()).isTrue();
  }

  static Stream<String[]> peerResults() throws IOException {
    return Outcome.rows(NETWORK.resolve("expected.csv")).stream()
        .filter(row -> row[0].endsWith(".npz"));
  }

  @ParameterizedTest
  @MethodSource("peerResults")
  void theWrittenPhasesAndPrecoderReachThePeer(
      String file, String objective, String unit, double peerMean) throws IOException {
    solve(
        NETWORK.resolve(file),
        "--variable cascade --direct direct --axes users,elements,antennas --access sdma --power 1W --noise 1W --objective "
            + objective);
    double[] sinrs = sinrs(NETWORK.resolve(file));
    double reached =
        objective.equals("sinr")
            ? db(Doubles.min(sinrs))
            : Arrays.stream(sinrs).map(sinr -> Math.log1p(sinr) / Math.log(2)).sum();
    assertThat(reached)
        .isGreaterThanOrEqualTo(peerMean - 0.05)
        .isCloseTo(
            figure(unit.equals("dB") ? "objective_db" : "objective_bps_per_hz"), within(1e-6));
  }

  /** Recomputes each user's SINR at a noise of 1 W, with none of Fairbeam's code. */
  private double[] sinrs(Path npz) throws IOException {
    double[] phases =
        Outcome.rows(out().resolve("phases.csv")).stream()
            .mapToDouble(row -> Double.parseDouble(row[3]))
            .toArray();
    List<String[]> rows = Outcome.rows(out().resolve("precoder.csv"));
    int antennas = Integer.parseInt(rows.get(rows.size() - 1)[0]) + 1;
    int users = rows.size() / antennas;
    ZMatrixRMaj precoder = new ZMatrixRMaj(antennas, users);
    rows.forEach(
        row ->
            precoder.set(
                Integer.parseInt(row[0]),
                Integer.parseInt(row[1]),
                Double.parseDouble(row[2]),
                Double.parseDouble(row[3])));
    assertThat(Arrays.stream(precoder.data).map(x -> x * x).sum()).isCloseTo(1, within(1e-9));
    FloatBuffer cascade = floats(npz, "cascade");
    FloatBuffer direct = floats(npz, "direct");
    double[] sinrs = new double[users];
    for (int k = 0; k < users; k++) {
      Complex_F64[] streams =
          Stream.generate(Complex_F64::new).limit(users).toArray(Complex_F64[]::new);
      for (int m = 0; m < antennas; m++) {
        Complex_F64 field = entry(direct, k * antennas + m);
        for (int n = 0; n < phases.length; n++) {
          field =
              field.plus(
                  entry(cascade, (k * phases.length + n) * antennas + m)
                      .times(new Complex_F64(Math.cos(phases[n]), Math.sin(phases[n]))));
        }
        for (int j = 0; j < users; j++) {
          streams[j] =
              streams[j].plus(
                  field.times(new Complex_F64(precoder.getReal(m, j), precoder.getImag(m, j))));
        }
      }
      double own = streams[k].getMagnitude2();
      sinrs[k] =
          own / (1 + Arrays.stream(streams).mapToDouble(Complex_F64::getMagnitude2).sum() - own);
    }
    return sinrs;
  }

  private static Complex_F64 entry(FloatBuffer pairs, int index) {
    return new Complex_F64(pairs.get(2 * index), pairs.get(2 * index + 1));
  }

  /** Returns the data of a complex64 array, which follow a header of 128 bytes. */
  private static FloatBuffer floats(Path npz, String name) throws IOException {
    try (ZipFile zip = new ZipFile(npz.toFile())) {
      byte[] bytes = zip.getInputStream(zip.getEntry(name + ".npy")).readAllBytes();
      return ByteBuffer.wrap(bytes).position(128).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    }
  }
}
