/** Registers DESMO-J as an engine. Not part of the API. */
@NullMarked
package org.fairbeam.desmoj.internal;

import org.jspecify.annotations.NullMarked;
