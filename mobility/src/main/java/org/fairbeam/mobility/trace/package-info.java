/**
 * Recorded movement: {@link org.fairbeam.mobility.trace.TraceReader} reads the files of ns-2,
 * BonnMotion, SUMO, the ONE, GPS loggers and spreadsheets.
 */
@NullMarked
package org.fairbeam.mobility.trace;

import org.jspecify.annotations.NullMarked;
