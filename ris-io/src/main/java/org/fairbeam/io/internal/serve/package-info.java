/**
 * The protocol of {@code fairbeam serve}: a line of JSON in, a line of JSON out. Policies in Python
 * speak it too, with Fairbeam as the one that asks.
 */
@NullMarked
package org.fairbeam.io.internal.serve;

import org.jspecify.annotations.NullMarked;
