package org.fairbeam.policy;

/** One of the three kinds of policy, as a {@link PolicyProvider} returns it. */
public sealed interface Policy permits WeightPolicy, AimPolicy, TriggerPolicy {}
