package org.fairbeam.simulation.internal.link;

import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.internal.world.Cell;

/** One user at one instant, with the fields that reach it in its own slot. */
public record Receiver(
    String user, Vector3 position, double share, Cell cell, Service service, FieldParts fields) {}
