/** Where a surface could hang, and a cheap estimate of what it would do there. */
@NullMarked
package org.fairbeam.simulation.internal.site;

import org.jspecify.annotations.NullMarked;
