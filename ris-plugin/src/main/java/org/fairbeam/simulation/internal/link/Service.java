package org.fairbeam.simulation.internal.link;

import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.ScheduledPhases;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;
import org.jspecify.annotations.Nullable;

/**
 * How the surfaces treat one user at one instant.
 *
 * @param attached the aperture that it belongs to, if any
 * @param serving the aperture whose phases in force are meant for it, if any
 * @param turn the number of its configuration if that aperture takes turns, and else -1
 * @param weight the controller's weight on its power; 0 if there is none
 * @param admitted false if the admission floor or a weight of 0 has turned it away
 * @param interrupted whether a handover keeps it from getting data
 * @param duty the part of the control period that is neither dead time nor training
 */
public record Service(
    @Nullable Aperture attached,
    @Nullable Aperture serving,
    int turn,
    double weight,
    boolean admitted,
    boolean interrupted,
    double duty)
    implements FieldSurvey.Turns {
  /** In place of a configuration's number: any will do, or none is in step with this user. */
  static final int ANY_TURN = -1;

  /** That of a user to whom its cell sends, and for whom no surface does anything. */
  public static final Service PLAIN = new Service(null, null, ANY_TURN, 0, true, false, 1);

  static final Service ABSENT = new Service(null, null, ANY_TURN, 0, false, false, 0);

  static Service of(World world, UserNode user, long timeNs) {
    String name = user.aperture.current();
    Aperture attached = name == null ? null : world.aperture(name);
    // A user that its aperture has turned away gets no slot, but still hears a broadcast.
    boolean interrupted = user.isInterrupted(timeNs);
    boolean admitted =
        !world.access.schedulesUsers()
            || attached == null
            || !attached.phases.at(timeNs).plan().refuses(user.name);
    double training = attached == null ? 0 : attached.overhead.trainingShare(timeNs);
    Aperture serving = serving(world, user, attached, timeNs);
    if (serving == null) {
      return new Service(
          attached, null, ANY_TURN, 0, admitted, interrupted, Math.max(0, 1 - training));
    }
    ScheduledPhases phases = serving.phases.at(timeNs);
    return new Service(
        attached,
        serving,
        phases.takesTurns() ? phases.plan().configuration(user.name) : ANY_TURN,
        phases.plan().weight(user.name),
        admitted,
        interrupted,
        Math.max(0, 1 - (training + serving.overhead.deadShare(timeNs))));
  }

  /** After a handover, the old aperture serves on until the new one's phases are in force. */
  private static @Nullable Aperture serving(
      World world, UserNode user, @Nullable Aperture attached, long timeNs) {
    if (attached != null && attached.phases.at(timeNs).plan().serves(user.name)) {
      return attached;
    }
    for (Aperture aperture : world.apertures) {
      if (aperture.phases.at(timeNs).plan().serves(user.name)) {
        return aperture;
      }
    }
    return null;
  }

  /** Returns whether its cell sends to it. */
  boolean scheduled() {
    return admitted && !interrupted;
  }

  /** Returns the aperture that has a turn for it, if any. */
  @Nullable Aperture turning() {
    return turn == ANY_TURN ? null : serving;
  }

  @Override
  public int turnOf(Aperture aperture) {
    return aperture.equals(serving) ? turn : ANY_TURN;
  }
}
