/** The programs that need DESMO-J. They are compiled only when its jar is found. */
@NullMarked
package org.fairbeam.examples.desmoj;

import org.jspecify.annotations.NullMarked;
