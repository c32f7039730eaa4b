package org.fairbeam.simulation.internal.control;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Attachment;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.simulation.internal.world.Coverage;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;
import org.jspecify.annotations.Nullable;

/** Attaches users to cells and apertures, and notes their handovers. All controllers share one. */
public final class Association {
  /** A user has left one cell or aperture for another. */
  public record Change(long timeNs, String user, boolean isOfCell, String from, String to) {}

  /**
   * A user that is present, with what it is attached to.
   *
   * @param position as reported for that time
   * @param aperture empty until its first report arrives, or if there is none for it
   * @param peakW the power that the whole of that aperture could give it
   */
  record Member(
      UserNode user, Cell cell, long reportNs, Vector3 position, String aperture, double peakW) {}

  private final World world;
  private final ReportErrors errors;
  private List<UserNode> measured = List.of();

  // All controllers ask at the same instants, and a network has many.
  private long measuredNs = Long.MIN_VALUE;
  private @Nullable List<Member> members;

  private final Deque<Change> fresh = new ArrayDeque<>();

  public Association(World world) {
    this.world = world;
    errors = new ReportErrors(world.scenario);
  }

  /** Has every user that is free to choose measure the cells. */
  public void measureCells(long nowNs) {
    if (nowNs == measuredNs) {
      return;
    }
    measuredNs = nowNs;
    members = null;
    for (UserNode user : measured) {
      if (!user.track.isPresent(Times.seconds(nowNs))) {
        user.detach();
      }
    }
    measured = world.present(nowNs);
    if (!world.hasNamedCells()) {
      return;
    }
    Function<UserNode, Coverage.CellSurveys> surveys =
        world.coverage.cells(world.cellsAt(nowNs), Times.seconds(nowNs));
    for (UserNode user : measured) {
      if (user.ownCell == null) {
        Coverage.CellSurveys found = surveys.apply(user);
        measure(user, true, found.real(), nowNs);
        if (world.scenario.hasDirectPath()) {
          Coverage.Survey direct = found.direct();
          user.directCell.measure(
              direct.best(), direct.bestW(), direct.currentW(), nowNs, world.scenario);
        }
      }
    }
  }

  /** Attaches each user to a cell, and by its latest report to an aperture. */
  List<Member> attach(long nowNs) {
    measureCells(nowNs);
    if (members == null) {
      ActiveCells cells = world.cellsAt(nowNs);
      List<Member> all = new ArrayList<>();
      for (UserNode user : measured) {
        all.add(attach(user, world.coverage.cellOf(user, cells, Times.seconds(nowNs)), nowNs));
      }
      members = all;
    }
    return members;
  }

  /** A user that no aperture can reach is left with its own, or the first. */
  private Member attach(UserNode user, Cell cell, long nowNs) {
    long reportNs = Math.max(nowNs - world.scenario.reportDelay().toNanos(), user.joinedNs);
    double reportS = Times.seconds(reportNs);
    if (!user.track.isPresent(reportS)) {
      return new Member(user, cell, reportNs, Vector3.ZERO, "", 0);
    }
    Vector3 position = errors.position(user.position(reportS), user, reportNs);
    Coverage.Survey survey =
        world.coverage.apertures(user, cell, position, reportS, Times.seconds(nowNs));
    measure(user, false, survey, nowNs);
    String own = Objects.requireNonNullElse(user.aperture.current(), survey.best());
    if (own.isEmpty()) {
      return new Member(user, cell, reportNs, position, own, 0);
    }
    Aperture aperture = world.aperture(own);
    Vector3 carried = world.coverage.carried(aperture, position, reportS, Times.seconds(nowNs));
    double peakW = world.coverage.peakPowerW(aperture, cell, user, carried, Times.seconds(nowNs));
    return new Member(user, cell, reportNs, position, own, peakW);
  }

  private void measure(UserNode user, boolean isOfCell, Coverage.Survey survey, long nowNs) {
    Attachment attachment = isOfCell ? user.cell : user.aperture;
    String left =
        attachment.measure(survey.best(), survey.bestW(), survey.currentW(), nowNs, world.scenario);
    if (left != null) {
      user.interruptedUntilNs = nowNs + world.scenario.interruption().toNanos();
      fresh.add(new Change(nowNs, user.name, isOfCell, left, survey.best()));
    }
  }

  /** Has everyone measure again when next asked, since a host may have changed the world. */
  public void lookAgain() {
    measuredNs = Long.MIN_VALUE;
  }

  /** Hands over the changes since the last call. */
  public void drainTo(Consumer<Change> receiver) {
    while (!fresh.isEmpty()) {
      receiver.accept(fresh.remove());
    }
  }
}
