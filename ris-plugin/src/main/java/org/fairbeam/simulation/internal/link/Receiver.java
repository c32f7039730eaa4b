package org.fairbeam.simulation.internal.link;

import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.internal.world.Cell;

/**
 * One user at one instant, with the fields that reach it in its own slot.
 *
 * @param directCell its cell in the same scene without surfaces
 */
public record Receiver(
    String user,
    Vector3 position,
    double share,
    Cell cell,
    Cell directCell,
    Service service,
    FieldParts fields) {
  /** A user whose cell does not depend on the surfaces. */
  public Receiver(
      String user, Vector3 position, double share, Cell cell, Service service, FieldParts fields) {
    this(user, position, share, cell, cell, service, fields);
  }

  Receiver withoutSurfaces() {
    return new Receiver(user, position, share, directCell, Service.PLAIN, fields.direct());
  }
}
