/** Reports as single offline HTML files: a small page kit, and the pages of run and solve. */
@NullMarked
package org.fairbeam.io.internal.report;

import org.jspecify.annotations.NullMarked;
