package org.fairbeam.mobility.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.mobility.trace.Traces.READER;
import static org.fairbeam.mobility.trace.Traces.assertRefused;
import static org.fairbeam.mobility.trace.Traces.read;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every format. */
class TraceReaderTest {
  /** In each, the first node goes from 0, 0 to 4, 2 within two seconds. */
  enum Sample {
    NS2(
        "$node_(0) set X_ 0\n$node_(0) set Y_ 0\n$ns_ at 0 \"$node_(0) setdest 4 2 2.23606797749979\"\n$ns_ at 3 \"$node_(0) set X_ 1\"\n"),
    BONNMOTION("0 0 0 2 4 2 3 1.5 1\n0 9 9 5 8 8\n"),
    SUMO_FCD(
        "<?xml version='1.0' encoding='UTF-8'?>\n<fcd-export>\n<timestep time='0'><person id='é' x='0' y='0'/></timestep>\n<timestep time='00:00:02'><person id='é' x='4' y='2'/></timestep>\n</fcd-export>\n"),
    ONE("0 2 0 4 0 2\n0 é 0 0\n2 é 4 2\n"),
    GPX(
        "<gpx><trk><name>é</name><trkseg>\n<trkpt lat='0' lon='0'><ele>0</ele><time>2024-01-01T00:00:00Z</time></trkpt>\n<trkpt lat='0.0000180874' lon='0.0000359326'><time>2024-01-01T00:00:02Z</time></trkpt>\n</trkseg></trk></gpx>\n"),
    CSV("time;node;x;y\n0;é;0;0\n2;é;4,0;2\n"),
    SUMO_CSV(
        "timestep_time;vehicle_id;vehicle_speed;vehicle_x;vehicle_y\n0.00;é;2.2;0.00;0.00\n2.00;é;2.2;4.00;2.00\n3.00;;;;\n"),
    PLT(
        "Track\nWGS 84\nAltitude is in Feet\nReserved 3\n0,2,255,é,0,0,2,255\n0\n0,0,0,0,45292,2024-01-01,00:00:00\n0.0000180874,0.0000359326,0,-777,45292.0000231\n"),
    NS3_LOG(
        "now=+0ns node=0 pos=0.000:0.000:0.000 vel=2.000:1.000:0.000\nnow=+2e+09ns node=0 pos=4.000:2.000:0.000 vel=0.000:0.000:0.000\n");

    final String text;

    Sample(String text) {
      this.text = text;
    }
  }

  private static final List<String> SPLINTERS =
      List.of(
          "-",
          "1e308",
          "1e-320",
          "NaN",
          "\n",
          "\"",
          "'",
          "<",
          ">",
          "&",
          "#",
          ";",
          ",",
          " ",
          "\0",
          ":",
          "(",
          "0",
          "9",
          "<!DOCTYPE a [\1",
          "\ud800",
          "%s");

  private static final List<String> TABLES =
      Stream.concat(
              Stream.of(
                      "table-as-one.txt",
                      "rows-as-nodes.txt",
                      "bad-advice.txt",
                      "row-id.csv",
                      "epoch-ms.csv",
                      "unit-words.csv",
                      "frames.csv",
                      "degrees-as-metres.csv",
                      "degrees-ns2.tcl")
                  .map(Traces::file),
              Stream.of(
                  "Datum,time,p,lat,ns,lon\n5/6/24,11:59:50,PM,20.5,S,4W\n5/13/24,12:00,AM,20.6,S,4W\n",
                  "time,x,y\n23:59:50,0,0\n00:00:10.5,4,2\n",
                  "time node x y\n(ms) (m) (m)\n0 \"a\" 0 0\n2 a 4 2\n",
                  "9,2008-02-02 15:00:00,116.5,39.9\n9,2008-02-02 15:10:00,116.5,39.901\n"))
          .toList();
  private static final List<TraceReader> READERS =
      List.of(
          READER,
          READER.withGeographic(true),
          READER.withColumns("time=1,node=2,x=3,y=4").withTimeUnit("25Hz"),
          READER.withColumns("time=4,lat=1,lon=2,z=3").withLengthUnit("ft"),
          READER.withColumns("node=1,time=2,lon=3,lat=4"),
          READER.withColumns("time=time,node=none"));

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Sample.class)
  void readsTheSameHoweverTheFileWasSaved(Sample sample) throws IOException {
    String windows = "\r\n" + sample.text.replace("\n", "\r\n\r\n");
    List<byte[]> forms =
        new ArrayList<>(
            List.of(
                windows.getBytes("windows-1252"), sample.text.replace('\n', '\r').getBytes(UTF_8)));
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      forms.add(sample.text.getBytes(Charset.forName(charset)));
      forms.add(("\ufeff" + windows).getBytes(Charset.forName(charset)));
    }
    for (byte[] bytes : forms) {
      for (Path file : List.of(Files.write(folder.resolve("plain"), bytes), gzip(bytes))) {
        Trace trace = READER.read(file);
        assertThat(trace.format().name()).isEqualTo(sample.name());
        assertThat(trace.nodes().get(0)).isIn("0", "é");
        assertThat(trace.track(trace.nodes().get(0)).position(1).distanceTo(new Vector3(2, 1, 0)))
            .isLessThan(1e-4);
      }
    }
  }

  @Property(tries = 6000, seed = "6")
  void mutatedTextEndsInAResultOrAClearError(
      @ForAll Sample sample, @ForAll long seed, @ForAll boolean forced) {
    SplittableRandom random = new SplittableRandom(seed);
    TraceFormat format = TraceFormat.values()[random.nextInt(TraceFormat.values().length)];
    assertResultOrClearError(forced ? READER.withFormat(format) : READER, sample.text, random);
  }

  @Property(tries = 2500, seed = "8")
  void mutatedTablesEndInAResultOrAClearErrorUnderAnyOptions(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    TraceReader reader = READERS.get(random.nextInt(READERS.size()));
    assertResultOrClearError(reader, TABLES.get(random.nextInt(TABLES.size())), random);
  }

  private static void assertResultOrClearError(
      TraceReader reader, String whole, SplittableRandom random) {
    StringBuilder text = new StringBuilder(whole);
    for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 40));
      switch (random.nextInt(3)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        default ->
            text.replace(
                from, Math.min(to, from + 1), SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
    }
    try {
      Trace trace = reader.read("f", new StringReader(text.toString()));
      for (String node : trace.nodes()) {
        assertThat(trace.track(node).position(random.nextDouble(-1, 5)).isFinite()).isTrue();
      }
      assertThat(trace.summary().maxSpeedMps()).isFinite();
      trace
          .firstDate()
          .ifPresent(
              date ->
                  assertThat(trace.withTimeOrigin(date).summary().startS())
                      .isCloseTo(0, within(1e-6)));
    } catch (TraceException e) {
      assertThat(e.getMessage()).matches("f(:\\d+)?: .{12,}").doesNotContain("Exception", "null");
    }
  }

  @Test
  void followsADeclaredCodePageAndWarnsOfAGuessedOne() throws IOException {
    String xml = Sample.SUMO_FCD.text.replace("UTF-8", "windows-1251").replace("é", "Юля");
    assertThat(READER.read(gzip(xml.getBytes("windows-1251"))).nodes()).containsExactly("Юля");
    assertThat(READER.read(gzip(Sample.CSV.text.getBytes("windows-1252"))).warnings())
        .singleElement()
        .asString()
        .contains(":2: the file is not UTF-8");
  }

  @Test
  void refusesBeyondEachLimit() throws IOException {
    String rows =
        IntStream.range(0, 40_000)
            .mapToObj(i -> i + ",n" + i % 50 + ",0,0\n")
            .collect(Collectors.joining());
    Path table = gzip(("time,node,x,y\n" + rows).getBytes(UTF_8));
    int ample = 1 << 30;
    assertLimit(table, new Limits(100_000, ample, ample, ample, ample), "larger than the limit");
    assertLimit(table, new Limits(ample, ample, ample, 49, ample), ":51: more nodes");
    assertLimit(table, new Limits(ample, ample, ample, ample, 9000), "more samples");
    Limits small = new Limits(ample, 100_000, 400_000, ample, ample);
    assertThat(READER.read(table, small).nodes()).hasSize(50);
    for (String start :
        List.of("0 0 0\n", "time,node,x,y\n", "<fcd-export>\n<!--", "<gpx>\n<trk a='")) {
      assertLimit(
          gzip((start + "1".repeat(200_000)).getBytes(UTF_8)), small, "longer than the limit");
    }
    assertLimit(
        gzip(("0 0 0" + "\n".repeat(500_000)).getBytes(UTF_8)), small, "no movement within");
    assertRefused("<gpx>" + "<a>".repeat(200), 1, "nested deeper");
  }

  private static void assertLimit(Path file, Limits limits, String cause) {
    assertThatThrownBy(() -> READER.read(file, limits))
        .isInstanceOf(TraceException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void explainsFilesThatCannotBeRead() throws IOException {
    assertLimit(folder.resolve("none"), Limits.standard(), "none: no such file");
    assertLimit(folder, Limits.standard(), "directory");
    assertLimit(Files.createFile(folder.resolve("empty")), Limits.standard(), "is empty");
    Path packed = gzip(Sample.CSV.text.getBytes(UTF_8));
    Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), 30));
    assertLimit(packed, Limits.standard(), "cut short");
  }

  @Test
  void summarisesSpanExtentAndSpeeds() {
    Trace trace = read("time,node,x,y\n1,a,0,0\n2,a,3,4\n6,a,3,4\n0,b,-2,9\n5,b,-2,-1\n");
    TraceSummary all = trace.shifted(new Vector3(0, 0, 2), 10).summary();
    assertThat(
            List.of(
                all.startS(), all.endS(), all.distanceM(), all.meanSpeedMps(), all.maxSpeedMps()))
        .containsExactly(10.0, 16.0, 15.0, 1.5, 5.0);
    assertThat(List.of(all.min(), all.max()))
        .containsExactly(new Vector3(-2, -1, 2), new Vector3(3, 9, 2));
    assertThat(trace.summary("b").samples()).isEqualTo(2);
  }

  @Property(tries = 1000, seed = "7")
  void numbersAreParsedExactly(@ForAll long digits, @ForAll byte scale) {
    String text = BigDecimal.valueOf(digits >> (scale & 63), scale % 18).toPlainString();
    assertThat(Words.number(text)).isEqualTo(Double.parseDouble(text));
  }

  private Path gzip(byte[] bytes) throws IOException {
    Path file = folder.resolve("packed");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(bytes);
    }
    return file;
  }
}
