/** How the command line finds Spark, which it is built without. */
@NullMarked
package org.fairbeam.io.internal.cluster;

import org.jspecify.annotations.NullMarked;
