/**
 * The keys of a scenario, each declared once. The Java API's defaults, the checks of ranges, the
 * reader of files, the JSON Schema and the tables of the manual all follow these declarations.
 * Start at {@link org.fairbeam.scenario.internal.key.ScenarioKeys}.
 */
@NullMarked
package org.fairbeam.scenario.internal.key;

import org.jspecify.annotations.NullMarked;
