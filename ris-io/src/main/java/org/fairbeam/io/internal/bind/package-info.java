/** Reads a tree by the declarations of its keys, with all mistakes at once; and their schema. */
@NullMarked
package org.fairbeam.io.internal.bind;

import org.jspecify.annotations.NullMarked;
