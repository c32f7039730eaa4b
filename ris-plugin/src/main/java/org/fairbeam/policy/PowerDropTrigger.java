package org.fairbeam.policy;

/** Fires when a user keeps no more than a fraction of the power planned for it. */
record PowerDropTrigger(double fraction) implements TriggerPolicy {
  @Override
  public boolean shouldUpdate(Situation now, Situation atLastUpdate) {
    if (now.isUpdatePending()) {
      return false;
    }
    for (int i = 0; i < now.users().size(); i++) {
      Report user = now.users().get(i);
      Report before = atLastUpdate.users().get(i);
      // A shadow that was there at the last update is no drop, or it would fire for ever.
      double knownLoss =
          before.measuredPowerW() > 0 && before.measuredPowerW() < before.expectedPowerW()
              ? before.measuredPowerW() / before.expectedPowerW()
              : 1;
      if (user.measuredPowerW() < fraction * knownLoss * user.plannedPowerW()) {
        return true;
      }
    }
    return false;
  }
}
