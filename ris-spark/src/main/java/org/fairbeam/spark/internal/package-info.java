/** The Spark application behind {@code fairbeam compare --spark}. */
@NullMarked
package org.fairbeam.spark.internal;

import org.jspecify.annotations.NullMarked;
