package org.fairbeam.scenario.internal;

import org.fairbeam.scenario.Access;

/**
 * What an {@link Access} means for a cell. Code asks for the trait that it depends on, so a new way
 * of access is one more line here.
 *
 * @param schedulesUsers whether each user has a signal of its own, and so depends on the others
 * @param dividesTime whether the users get their signals one after another, in slots
 * @param precodes whether they get them at once, as streams that interfere
 */
public record AccessScheme(boolean schedulesUsers, boolean dividesTime, boolean precodes) {
  public static AccessScheme of(Access access) {
    return switch (access) {
      case BROADCAST -> new AccessScheme(false, false, false);
      case TDMA -> new AccessScheme(true, true, false);
      case SDMA -> new AccessScheme(true, false, true);
    };
  }

  /** Returns whether a transmitter drives each of its antennas apart, to follow its users. */
  public boolean steers(long antennas) {
    return precodes || (schedulesUsers && antennas > 1);
  }
}
