/** Typed reading of a tree: units, defaults, and all mistakes at once. */
@NullMarked
package org.fairbeam.io.internal.bind;

import org.jspecify.annotations.NullMarked;
