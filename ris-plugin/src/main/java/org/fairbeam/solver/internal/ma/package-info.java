/** The default solver's steps for the least power. Start at {@code PowerSearch}. */
@NullMarked
package org.fairbeam.solver.internal.ma;

import org.jspecify.annotations.NullMarked;
