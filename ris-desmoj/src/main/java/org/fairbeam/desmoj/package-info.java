/** The simulation as a DESMO-J model, alone or inside another. Start at {@link RisModel}. */
@NullMarked
package org.fairbeam.desmoj;

import org.jspecify.annotations.NullMarked;
