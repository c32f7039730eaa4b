/** Reads maps of buildings: SUMO's polygons, OpenStreetMap XML and GeoJSON. Not public API. */
@NullMarked
package org.fairbeam.io.internal.buildings;

import org.jspecify.annotations.NullMarked;
