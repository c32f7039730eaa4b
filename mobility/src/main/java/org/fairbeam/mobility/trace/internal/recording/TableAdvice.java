package org.fairbeam.mobility.trace.internal.recording;

/**
 * What a table's reader knows about the options that would read it otherwise.
 *
 * @param unitsPerSecond what its times were divided by
 * @param oneNode the option that makes all rows one node
 * @param severalNodes the option that names the column of ids
 * @param latitudeFirst the option that takes x as latitude and y as longitude
 */
public record TableAdvice(
    double unitsPerSecond, String oneNode, String severalNodes, String latitudeFirst) {}
