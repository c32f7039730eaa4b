/** Channel matrices as NumPy and MATLAB save them, and phase files. */
@NullMarked
package org.fairbeam.io.internal.channels;

import org.jspecify.annotations.NullMarked;
