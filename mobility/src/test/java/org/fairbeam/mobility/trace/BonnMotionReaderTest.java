package org.fairbeam.mobility.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.mobility.trace.Traces.READER;
import static org.fairbeam.mobility.trace.Traces.assertAt;
import static org.fairbeam.mobility.trace.Traces.assertRefused;
import static org.fairbeam.mobility.trace.Traces.assertWarns;
import static org.fairbeam.mobility.trace.Traces.read;

import org.junit.jupiter.api.Test;

class BonnMotionReaderTest {
  private static final String FITS_BOTH = "0 1 2 3 4 5 6 7 8 9 10 11\n";

  @Test
  void timesAreArrivalsAndNodesHoldStillOutside() {
    Trace trace = read("10 0 0 20 10 30 25 10 30");
    assertThat(trace.format()).isEqualTo(TraceFormat.BONNMOTION);
    assertAt(trace, "0", 0, 0, 0, 0);
    assertAt(trace, "0", 15, 5, 15, 0);
    assertAt(trace, "0", 22, 10, 30, 0);
    assertAt(trace, "0", 99, 10, 30, 0);
  }

  @Test
  void commentsAndBlankLinesAreNoNodes() {
    Trace trace = read("#3D\n\n" + FITS_BOTH + "# pause\n0 5 5 9\n");
    assertThat(trace.nodes()).containsExactly("0", "1");
    assertAt(trace, "0", 0, 1, 2, 3);
    assertAt(trace, "1", 0, 5, 5, 9);
  }

  @Test
  void theOptionComesBeforeTheMarker() {
    assertAt(read(READER.withDimensions(2), "#3D\n" + FITS_BOTH), "0", 3, 4, 5, 0);
  }

  @Test
  void infersTheDimensionFromAllLinesOrFromRisingTimes() {
    assertRefused(FITS_BOTH, 1, "both 2D");
    assertAt(read(FITS_BOTH + "0 1 1 5 2 2\n"), "0", 3, 4, 5, 0);
    assertAt(read(FITS_BOTH + "0 1 1 1\n"), "0", 4, 5, 6, 7);
    assertAt(read("0 50 50 10 60 60 20 40 40 30 0 0"), "0", 10, 60, 60, 0);
    assertAt(read("0 50 50 2 10 60 60 2 20 1 1 2"), "0", 10, 60, 60, 2);
  }

  @Test
  void sortsABackDatedPointAcceptsARepeatAndRefusesAConflict() {
    Trace trace = read("0 0 0 10 10 0 5 0 8 10 10 0 12 1 1");
    assertWarns(trace, 1, "out of time order");
    assertAt(trace, "0", 5, 0, 8, 0);
    assertRefused("0 0 0\n0 0 0 5 1 1 5 2 2", 2, "two positions at time 5");
  }

  @Test
  void readsDisasterAreasOneNumberALine() {
    Trace trace = read("0 1 2 0 10 11 2 0 0 5 5 1 10 5 25 1".replace(' ', '\n'));
    assertAt(trace, "0", 5, 6, 2, 0);
    assertAt(trace, "1", 5, 5, 15, 0);
    assertWarns(trace, 4, "status");
  }

  @Test
  void namesTheLineThatBreaksTheGroups() {
    assertRefused("0 0 0 1 1 1\n0 0 0 1 1 1\n0 0 0 1 1\n", 3, "5 numbers");
    assertRefused("0 0 0\n0 1,5 0\n", 2, "'1,5'");
  }

  @Test
  void shortLinesAreNotTakenForTheOne() {
    assertAt(read("0 0 0 10 100 100\n0 5 5 10 7 7\n"), "1", 5, 6, 6, 0);
    assertAt(read("0 1 2 3 10 4 5 6\n0 5 5 1\n"), "1", 5, 5, 5, 1);
    assertAt(read("0 1.5 2 10 3.5 4\n0 5 6.5 4 7 8\n"), "1", 2, 6, 7.25, 0);
    assertRefused("0 9 0 9 1 9 2 3\n0 5 5 1\n", 1, "fits both bonnmotion and one");
  }
}
