package org.fairbeam.simulation.internal.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.fairbeam.simulation.internal.world.TransmitterNode;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/** Who is there at one instant, and with what claim to airtime. */
final class Roles {
  final List<UserNode> users;
  final List<TransmitterNode> transmitters;
  private final double[] claims;

  Roles(World world, long timeNs) {
    users = world.present(timeNs);
    transmitters = world.sending(timeNs);
    claims = new double[users.size()];
    for (int k = 0; k < claims.length; k++) {
      claims[k] = users.get(k).isInterrupted(timeNs) ? 0 : users.get(k).share(timeNs);
    }
  }

  boolean areLike(Roles other) {
    return Objects.equals(users, other.users)
        && Objects.equals(transmitters, other.transmitters)
        && Arrays.equals(claims, other.claims);
  }
}
