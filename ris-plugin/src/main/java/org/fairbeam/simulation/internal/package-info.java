/** Service providers. Not public API. */
@NullMarked
package org.fairbeam.simulation.internal;

import org.jspecify.annotations.NullMarked;
