/**
 * Solvers of the max-min beam allocation problem. They know matrices, not geometry: start from
 * {@link org.fairbeam.solver.Problem} and {@link org.fairbeam.solver.Solvers}.
 */
@NullMarked
package org.fairbeam.solver;

import org.jspecify.annotations.NullMarked;
