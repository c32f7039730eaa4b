/** The search for a surface's best facade: it chooses the variants, and a sweep runs them. */
@NullMarked
package org.fairbeam.io.internal.place;

import org.jspecify.annotations.NullMarked;
