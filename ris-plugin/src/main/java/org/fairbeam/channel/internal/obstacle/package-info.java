/** What lies on a hop: the shapes of obstacles, and their shadows. Not public API. */
@NullMarked
package org.fairbeam.channel.internal.obstacle;

import org.jspecify.annotations.NullMarked;
