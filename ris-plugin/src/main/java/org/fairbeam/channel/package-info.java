/** What radio waves meet on their way: element patterns, obstacles, fading and shadowing. */
@NullMarked
package org.fairbeam.channel;

import org.jspecify.annotations.NullMarked;
