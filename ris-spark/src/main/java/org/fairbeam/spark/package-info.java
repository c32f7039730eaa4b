/** Runs a sweep's jobs on Apache Spark. What the jobs are and what they mean is ris-io's affair. */
@NullMarked
package org.fairbeam.spark;

import org.jspecify.annotations.NullMarked;
