package org.fairbeam.desmoj;

import desmoj.core.simulator.Model;

/** A transmitter of a {@link RisModel}. The trace shows when it joins and leaves. */
final class TransmitterEntity extends RisEntity {
  TransmitterEntity(Model owner, String name) {
    super(owner, name);
  }
}
