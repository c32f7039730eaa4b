package org.fairbeam.simulation.internal.link;

import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.internal.world.Cell;

/**
 * One user at one instant, with the fields that reach it in its own slot.
 *
 * @param directCell its cell in the same scene without surfaces
 * @param isInSight whether no fixed obstacle hides all the transmitters of its cell
 * @param known those fields as precoders know them: the same object unless they lag behind
 */
public record Receiver(
    String user,
    Vector3 position,
    double share,
    Cell cell,
    Cell directCell,
    Service service,
    FieldParts fields,
    FieldParts known,
    boolean isInSight) {
  /** A user whose cell does not depend on the surfaces, and whose fields are known as they are. */
  public Receiver(
      String user, Vector3 position, double share, Cell cell, Service service, FieldParts fields) {
    this(user, position, share, cell, cell, service, fields, fields, true);
  }

  Receiver withoutSurfaces() {
    FieldParts direct = fields.direct();
    FieldParts knownDirect = known.equals(fields) ? direct : known.direct();
    return new Receiver(
        user,
        position,
        share,
        directCell,
        directCell,
        Service.PLAIN,
        direct,
        knownDirect,
        isInSight);
  }
}
