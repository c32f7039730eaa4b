/** The commands. They are thin: the work is done by the library and by ris-io. */
@NullMarked
package org.fairbeam.cli;

import org.jspecify.annotations.NullMarked;
