/** Comparisons of a scenario's variants over replications. Start at {@link Sweep}. */
@NullMarked
package org.fairbeam.io.sweep;

import org.jspecify.annotations.NullMarked;
