/** What a comparison's report and its table on the terminal have in common. */
@NullMarked
package org.fairbeam.io.internal.compare;

import org.jspecify.annotations.NullMarked;
