/** The solvers' hot loops, in plain and in vector form. Not part of the API. */
@NullMarked
package org.fairbeam.solver.internal;

import org.jspecify.annotations.NullMarked;
