/**
 * The search that all objectives share: starts, tracking, line search and the search on a grid.
 * Start at {@code SearchDriver}.
 */
@NullMarked
package org.fairbeam.solver.internal.search;

import org.jspecify.annotations.NullMarked;
