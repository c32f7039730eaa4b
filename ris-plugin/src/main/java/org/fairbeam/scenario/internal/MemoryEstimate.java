package org.fairbeam.scenario.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fairbeam.channel.Hop;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.ScenarioException;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.fairbeam.solver.internal.model.Algorithm;
import org.fairbeam.solver.internal.network.NetworkSolvers;

/**
 * A coarse estimate of the heap that a run needs, with the key behind its largest part. It refuses
 * what surely cannot fit, and explains a heap that fills all the same. Sizes are in bytes, lie a
 * little below those measured, and leave out what is kept only to save time.
 *
 * <p>What is sure is above all 8 bytes for each element and user, or 24 with pilots or a codebook.
 * Several surfaces, obstacles, anchors, the admission floor and triggers make the need depend on
 * how the run goes, and temporary data and the report take up to two thirds as much again.
 */
public final class MemoryEstimate {
  private static final double COMPLEX = 16;
  private static final double BASE = 5e6;
  private static final double REPORT = 60e6;

  /** A user's track, its metrics once it has been present, and its readings while it is. */
  private static final double TRACK = 400;

  private static final double METRICS = 1200;
  private static final double READINGS = 600;
  private static final double RANDOM_FIELD = 4100;

  /** A solver's workspace for each element, beside its rows in single precision. */
  private static final double WORKSPACE = 150;

  /** The most that {@code aim: path} gives a node. */
  private static final int ANCHORS = 64;

  /** Up to this part of the heap, it is not worth finding out who is present when. */
  private static final double NEGLIGIBLE = 1.0 / 64;

  private record Part(double bytes, String key, String what, String remedy) {}

  private final Scenario scenario;
  private final PresenceCounter counter;
  private final long heapBytes;

  /** For each surface that has a control of its own, the elements under it. */
  private final Map<Surface, Long> controllers = new LinkedHashMap<>();

  private RunSize size;

  public MemoryEstimate(Scenario scenario, PresenceCounter counter, long heapBytes) {
    this.scenario = scenario;
    this.counter = counter;
    this.heapBytes = heapBytes;
    scenario.surfaces().stream()
        .filter(Surface::isEnabled)
        .forEach(s -> controllers.merge(scenario.leaderOf(s), RunSize.elements(s), Long::sum));
    size = RunSize.inAll(scenario);
    if (bytesAtEase() >= NEGLIGIBLE * heapBytes) {
      size = RunSize.atOnce(scenario, counter);
    }
  }

  /** Returns the estimate for a run from time 0 in this JVM. */
  public static MemoryEstimate of(Scenario scenario) {
    return new MemoryEstimate(
        scenario, PresenceCounter.of(scenario, 0), Runtime.getRuntime().maxMemory());
  }

  public RunSize size() {
    return size;
  }

  /** Returns the need if users get many anchors, and triggers fire in every period. */
  public double mostBytes() {
    return bytes(parts(false));
  }

  /** Returns what the heap has beyond that need. */
  public double spareBytes() {
    return Math.max(0, heapBytes - mostBytes());
  }

  /** Returns what a run adds to the heap if it also keeps all its legs and rows. */
  public double bytesAtEase() {
    // Rows in double precision take twice what the solver's own do.
    return 3 * (mostBytes() - BASE) + size.points() * legBytes();
  }

  /** Returns what it takes to keep all legs from the surfaces to one point of a user. */
  public double legBytes() {
    return legBytes(Hop.FROM_SURFACE);
  }

  /** Refuses a run that surely needs more than the heap. */
  public void check() {
    if (mostBytes() > heapBytes) {
      List<Part> least = parts(true);
      if (bytes(least) > heapBytes) {
        throw refusal(least, "the run needs at least %.0f MB of memory, but the heap has %d MB");
      }
    }
  }

  /**
   * Explains a full heap by the key that drives the scenario's need. If that need is too small to
   * be the cause, the error goes on.
   */
  public ScenarioException explain(OutOfMemoryError error) {
    if (3 * mostBytes() + REPORT <= heapBytes) {
      throw error;
    }
    ScenarioException refusal =
        refusal(
            parts(false),
            "the run holds up to %.0f MB of memory, and with its temporary data did not fit in the heap of %d MB");
    refusal.initCause(error);
    return refusal;
  }

  private ScenarioException refusal(List<Part> parts, String bytesAndHeap) {
    Part largest = Collections.max(parts, Comparator.comparingDouble(Part::bytes));
    return new ScenarioException(
        largest.key,
        String.format(
            Locale.ROOT,
            bytesAndHeap + "; %.0f MB are for %s; %s, or allow more, as with JAVA_OPTS=-Xmx%.0fg",
            Math.ceil(bytes(parts) / 0x1p20),
            heapBytes >> 20,
            largest.bytes / 0x1p20,
            largest.what,
            largest.remedy,
            Math.ceil(1.5 * Math.max(bytes(parts), (double) heapBytes) / 0x1p30)));
  }

  private static double bytes(List<Part> parts) {
    return BASE + parts.stream().mapToDouble(Part::bytes).sum();
  }

  /** Returns the parts of the need: only what is sure, or else what it may well come to. */
  private List<Part> parts(boolean sure) {
    List<Part> parts = new ArrayList<>();
    parts.add(
        new Part(
            TRACK * scenario.users().size()
                + METRICS * size.usersEver()
                + READINGS * size.users()
                + COMPLEX * size.points() * size.sources() * (3.5 + pathsApart(sure)),
            "users",
            "the readings and metrics of " + size.usersEver() + " users",
            "use fewer users"));
    parts.add(
        new Part(
            (sure ? 0.5 : 1.5) * size.antennas() * legBytes(Hop.TO_SURFACE),
            "transmitters",
            "the legs from " + size.antennas() + " antennas to " + size.elements() + " elements",
            "use fewer antennas or elements"));
    int effects = (scenario.fading().isEmpty() ? 0 : 1) + (scenario.shadowing().isEmpty() ? 0 : 1);
    parts.add(
        new Part(
            RANDOM_FIELD * effects * size.points() * scenario.surfaces().size(),
            scenario.fading().isEmpty() ? "shadowing" : "fading",
            "the random fields between " + size.points() + " user points and each surface",
            "use fewer users or surfaces"));
    // Crowds gather, so each controller may get twice its part of the users.
    double users = sure ? usersInSight() : Math.min(1, 2.0 / controllers.size()) * size.users();
    controllers.forEach(
        (leader, elements) -> addParts(leader, elements, (long) Math.ceil(users), sure, parts));
    return parts;
  }

  /** Returns how many paths each user keeps apart, of surfaces that go dark or take turns. */
  private double pathsApart(boolean sure) {
    double paths = 0;
    for (Surface leader : controllers.keySet()) {
      boolean turns =
          !sure && controllers.size() > 1 && leader.control().sharing() != Sharing.SPLIT;
      paths +=
          turns
              ? (double) size.users() / controllers.size()
              : leader.control().deadTime().isZero() ? 0 : 1;
    }
    return paths;
  }

  private void addParts(Surface leader, long elements, long users, boolean sure, List<Part> parts) {
    Control control = leader.control();
    String key = "surfaces." + leader.name() + ".";
    boolean hasWorkspace = Algorithm.keepsWorkspace(control.solver());
    double configuration = elements * (2 * COMPLEX + (hasWorkspace ? WORKSPACE : 0));
    parts.add(
        new Part(
            3 * COMPLEX * elements + Math.min(1, users) * configuration,
            key + "rows",
            "the phases and the solver of its " + elements + " elements",
            "use fewer elements or surfaces"));
    boolean turns =
        control.sharing() == Sharing.TURNS || (!sure && control.sharing() == Sharing.AUTO);
    parts.add(
        new Part(
            turns ? users * configuration : 0,
            key + "control.sharing",
            "the configurations and solvers of " + users + " users that take turns",
            "use fewer users or elements, or `split`"));
    boolean anchored =
        !sure
            && !isLike(control.aim(), AimPolicy.reported())
            && !isLike(control.aim(), AimPolicy.predicted());
    long rows =
        sure
            ? users
            : users
                * size.points()
                / Math.max(1, size.users())
                * size.sources()
                * (anchored ? ANCHORS : 1);
    double copies =
        (hasWorkspace ? 0.5 : 0) * (!sure && control.admissionFloorDbm().isPresent() ? 3 : 1)
            + (recomputesRows(control) ? 0 : 1);
    parts.add(
        new Part(
            copies * COMPLEX * rows * elements,
            anchored ? key + "control.aim" : "users",
            rows + " channel rows of " + elements + " elements",
            "use fewer users or elements" + (anchored ? ", or a shorter period" : "")));
    long queued =
        !sure || isLike(control.trigger(), TriggerPolicy.periodic()) ? queued(control) : 0;
    parts.add(
        new Part(
            COMPLEX * queued * elements * (turns ? users : Math.min(1, users)),
            key + "control.latency",
            "the phases of " + queued + " updates on their way",
            "shorten it or update less often"));
  }

  /** Returns whether a controller's rows can be computed again, and so need not be kept. */
  public static boolean recomputesRows(Control control) {
    Knowledge.Method method = control.knowledge().method();
    // The baselines, and perhaps a user's own solver, read rows element by element.
    return NetworkSolvers.serves(control.solver())
        && (method == Knowledge.Method.POSITIONS || method == Knowledge.Method.PERFECT);
  }

  /** Returns how many users a controller surely has at once; none if they may hide or choose. */
  private long usersInSight() {
    Surface surface = scenario.surfaces().get(0);
    if (controllers.size() > 1
        || !surface.isEnabled()
        || !scenario.obstacles().isEmpty()
        || surface.mobility().isPresent()) {
      return 0;
    }
    double timeS = counter.peak(scenario.users(), User::mobility, user -> 1).timeS();
    return scenario.users().stream()
        .map(user -> user.mobility().track(scenario.seed(), user.name()))
        .filter(
            track ->
                track.isPresent(timeS)
                    && track.position(timeS).minus(surface.position()).dot(surface.normal()) > 0)
        .count();
  }

  /** Phases that would fall due after the end are not kept. */
  private long queued(Control control) {
    double periodS = control.period().toNanos() / 1e9;
    double latencyS = control.latency().toNanos() / 1e9;
    double everyS =
        periodS * Math.max(1, Math.ceil(control.minInterval().toNanos() / 1e9 / periodS));
    double leftS = counter.untilS() - counter.fromS() - latencyS;
    return (long) (Math.max(0, Math.min(latencyS, leftS)) / everyS);
  }

  /** With multipath a leg has its plane waves too, and a controller's model of it beside it. */
  private double legBytes(Hop hop) {
    return (Sight.scatteredHops(scenario).contains(hop) ? 4 : 1) * COMPLEX * size.elements()
        + 200.0 * scenario.surfaces().size();
  }

  private static boolean isLike(Object value, Object example) {
    return value.getClass().equals(example.getClass());
  }
}
