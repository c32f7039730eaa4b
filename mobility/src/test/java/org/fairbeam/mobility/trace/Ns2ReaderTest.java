package org.fairbeam.mobility.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.mobility.trace.Traces.READER;
import static org.fairbeam.mobility.trace.Traces.assertAt;
import static org.fairbeam.mobility.trace.Traces.assertRefused;
import static org.fairbeam.mobility.trace.Traces.assertWarns;
import static org.fairbeam.mobility.trace.Traces.read;

import org.fairbeam.mobility.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Ns2ReaderTest {
  private static final String START = "$node_(0) set X_ 10\n$node_(0) set Y_ 20\n";

  private static String at(double timeS, String command) {
    return "$ns_ at " + timeS + " \"$node_(0) " + command + "\"\n";
  }

  @Test
  void departsAtTheTimeStopsOnArrivalAndKeepsZ() {
    Trace trace = read(START + "$node_(0) set Z_ 2\n" + at(4, "setdest 40 60 5"));
    assertThat(trace.format()).isEqualTo(TraceFormat.NS2);
    assertAt(trace, "0", -1, 10, 20, 2);
    assertAt(trace, "0", 4, 10, 20, 2);
    assertAt(trace, "0", 9, 25, 40, 2);
    assertAt(trace, "0", 1e6, 40, 60, 2);
    assertThat(trace.track("0").velocity(5)).isEqualTo(new Vector3(3, 4, 0));
  }

  @Test
  void aSetdestInterruptsAndTheLaterOfTwoWins() {
    Trace trace =
        read(
            START + at(0, "setdest 110 20 1") + at(5, "setdest 0 0 9") + at(5, "setdest 15 120 2"));
    assertAt(trace, "0", 8, 15, 26, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"setdest 500 500 0", "setdest 15 20 3"})
  void speedZeroOrTheCurrentPointStopsTheNode(String stop) {
    assertAt(read(START + at(0, "setdest 110 20 1") + at(5, stop)), "0", 50, 15, 20, 0);
  }

  @Test
  void untimedPositionsApplyAtZeroFromAnywhereAndDefaultToZero() {
    Trace trace = read(at(1, "setdest 0 17 1") + "$node_(0) set Z_ 3\n$node_(0) set Y_ 7\n");
    assertAt(trace, "0", 0, 0, 7, 3);
    assertAt(trace, "0", 3, 0, 9, 3);
    assertWarns(read(at(1, "setdest 0 17 1")), 1, "no start position");
  }

  @Test
  void sortsByTime() {
    Trace trace = read(START + at(5, "setdest 15 120 2") + at(0, "setdest 110 20 1"));
    assertAt(trace, "0", 8, 15, 26, 0);
  }

  @Test
  void aJumpActsOnlyFromItsTime() {
    Trace trace = read(START + at(5, "set X_ 100") + at(5, "set Y_ 200"));
    assertAt(trace, "0", 4.999, 10, 20, 0);
    assertAt(trace, "0", 5, 100, 200, 0);
    assertThat(trace.summary().maxSpeedMps()).isZero();
  }

  @Test
  void aJumpAtTimeZeroReplacesTheStart() {
    Trace trace = read(at(0, "set X_ 100") + START);
    assertAt(trace, "0", 0, 100, 20, 0);
    assertThat(trace.summary().min()).isEqualTo(new Vector3(100, 20, 0));
  }

  @Test
  void aJumpChangesOneCoordinateAndTheNodeKeepsMoving() {
    Trace trace = read(START + at(0, "setdest 40 60 5") + at(2, "set X_ 34"));
    assertAt(trace, "0", 2, 34, 28, 0);
    assertAt(trace, "0", 3, 37, 32, 0);
    assertAt(trace, "0", 6, 40, 44, 0);
    assertAt(trace, "0", 60, 40, 60, 0);
  }

  @Test
  void toleratesWhatGeneratorsWrite() {
    Trace trace =
        read(
            "# nodes: 99\r\n\r\nset god_ [God instance]\r\n$god_ set-dist 0 1 2\r\n"
                + "$node_(7) set X_ -1e1; $node_(7) set Y_ 0 # start\r\n"
                + "$ns_ at 1 \"$god_ set-dist 0 1 1\"\r\n"
                + "# $ns_ at 1.5 \"$node_(7) setdest 0 0 0.0\"\r\n"
                + "$ns_ at 1.0E0 \"\\$node_(7) setdest 0 0 2 \";# go\r\n"
                + "$mobile(r1#1) set X_ 4\r\n");
    assertThat(trace.nodes()).containsExactly("7", "r1#1");
    assertThat(trace.warnings()).isEmpty();
    assertAt(trace, "7", 3, -6, 0, 0);
  }

  @Test
  void countsLinesThatAreNotMovement() {
    Trace trace = read(START + "$ns_ at 10.0 \"$g(0) start\"\nputs hello\n");
    assertWarns(trace, 3, "(2 times in all)");
  }

  @Test
  void followsSumosExportOneStepBehindAndParksAtBothEnds() {
    Trace trace =
        read(
            START
                + at(10, "setdest 10 20 8")
                + at(11, "setdest 18 20 8")
                + at(12, "setdest 26 20 8"));
    assertAt(trace, "0", 0, 10, 20, 0);
    assertAt(trace, "0", 12, 18, 20, 0);
    assertAt(trace, "0", 99, 26, 20, 0);
  }

  @Test
  void fourNumbersAre3dOrDisasterArea() {
    assertAt(read(START + at(0, "setdest 10 23 4 2.5")), "0", 1, 10, 21.5, 2);
    String doubtful = START + at(0, "setdest 10 23 4 1");
    assertRefused(doubtful, 3, "DisasterArea");
    assertAt(read(READER.withDimensions(3), doubtful), "0", 2.5, 10, 21.5, 2);
    assertAt(read(READER.withDimensions(2), doubtful), "0", 0.5, 10, 22, 0);
  }

  @Test
  void refusesBrokenMovement() {
    assertRefused(START + at(1, "setdest 1 2 -3"), 3, "speed must not be negative");
    assertRefused(START + at(1, "setdest 1 two 3"), 3, "'two'");
    assertRefused(START + at(1, "setdest 1 2"), 3, "needs x, y and a speed");
    assertRefused(START + at(1, "setdest NaN 2 1"), 3, "'NaN'");
    assertRefused(START + "$ns_ at 1 \"$node_(0) setdest 1 2 3", 3, "cut short");
    assertRefused(START + "$ns_ at 1 \"$node_(0) setd", 3, "cut short");
  }
}
