package org.fairbeam.channel.internal;

import org.fairbeam.mobility.Vector3;

/** One end of a link. The amplitude is {@code sqrt(Pt Gt)} or {@code sqrt(Gr)}. */
public record Antenna(Vector3 position, double amplitude) {}
