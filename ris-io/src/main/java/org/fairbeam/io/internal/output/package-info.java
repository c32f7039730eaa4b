/** CSV, and the directory that takes all of a command's files or none. */
@NullMarked
package org.fairbeam.io.internal.output;

import org.jspecify.annotations.NullMarked;
