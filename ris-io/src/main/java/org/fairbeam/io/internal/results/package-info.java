/** The files that a run or a solve writes. */
@NullMarked
package org.fairbeam.io.internal.results;

import org.jspecify.annotations.NullMarked;
