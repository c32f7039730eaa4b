package org.fairbeam.policy.internal;

/**
 * A policy that reasons about powers, and has another form for {@code objective: sum-rate}, whose
 * weights multiply rates.
 */
public interface HasRateForm<P> {
  /** Returns that form. */
  P rateForm();
}
