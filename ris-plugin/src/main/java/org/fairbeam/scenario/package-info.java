/**
 * Immutable descriptions of what to simulate, and their one validation. Each setting's Javadoc
 * opens with its key in a scenario file.
 */
@NullMarked
package org.fairbeam.scenario;

import org.jspecify.annotations.NullMarked;
