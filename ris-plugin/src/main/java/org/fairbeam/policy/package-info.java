/**
 * How a surface is controlled: when to update ({@link org.fairbeam.policy.TriggerPolicy}), whom to
 * favour ({@link org.fairbeam.policy.WeightPolicy}) and where to point ({@link
 * org.fairbeam.policy.AimPolicy}). A policy sees reports up to now, never the future of a track.
 */
@NullMarked
package org.fairbeam.policy;

import org.jspecify.annotations.NullMarked;
