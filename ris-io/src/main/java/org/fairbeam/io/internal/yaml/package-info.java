/** YAML and JSON text as a tree that remembers line numbers. */
@NullMarked
package org.fairbeam.io.internal.yaml;

import org.jspecify.annotations.NullMarked;
