/** What all solvers work on: the problem, as given and scaled, the hardware, and the candidate. */
@NullMarked
package org.fairbeam.solver.internal.model;

import org.jspecify.annotations.NullMarked;
