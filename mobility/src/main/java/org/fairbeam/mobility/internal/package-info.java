/** Parts shared within Fairbeam. They are no API and may change in any release. */
@NullMarked
package org.fairbeam.mobility.internal;

import org.jspecify.annotations.NullMarked;
