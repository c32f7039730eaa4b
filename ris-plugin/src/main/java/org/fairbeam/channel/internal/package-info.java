/** The field equation and its kernels. They know geometry but not time. Not public API. */
@NullMarked
package org.fairbeam.channel.internal;

import org.jspecify.annotations.NullMarked;
