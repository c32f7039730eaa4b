/**
 * Where a node is at a given time. Lengths are metres, times seconds and speeds metres per second;
 * z is up.
 */
@NullMarked
package org.fairbeam.mobility;

import org.jspecify.annotations.NullMarked;
