/** The bytes of an HDF5 data set, in the layouts that jHDF misreads or cannot read. */
@NullMarked
package org.fairbeam.io.internal.hdf5;

import org.jspecify.annotations.NullMarked;
