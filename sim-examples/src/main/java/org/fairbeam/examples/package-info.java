/** Short programs that use the plugin. docs/embedding.md gives the command for each. */
@NullMarked
package org.fairbeam.examples;

import org.jspecify.annotations.NullMarked;
