/** What all readers of users' files share. */
@NullMarked
package org.fairbeam.io;

import org.jspecify.annotations.NullMarked;
