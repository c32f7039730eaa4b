/** Scenario files; start at {@link org.fairbeam.io.scenario.ScenarioFile}. */
@NullMarked
package org.fairbeam.io.scenario;

import org.jspecify.annotations.NullMarked;
