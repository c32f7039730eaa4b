package org.fairbeam.desmoj;

import desmoj.core.simulator.Model;
import desmoj.core.statistic.Count;
import desmoj.core.statistic.Tally;
import org.fairbeam.simulation.Reading;

/** A user of a {@link RisModel}, with the statistics of what it has received. */
public final class UserEntity extends RisEntity {
  private final Tally powerDbm = tallyDbm("received power");
  private final Count outages = count("samples in outage");
  private final double outageThresholdDbm;

  UserEntity(Model owner, String name, double outageThresholdDbm) {
    super(owner, name);
    this.outageThresholdDbm = outageThresholdDbm;
  }

  /** Returns the sampled powers. Samples with no signal at all count only as outages. */
  public Tally powerDbm() {
    return powerDbm;
  }

  /** Returns the number of samples below the scenario's outage threshold. */
  public Count outages() {
    return outages;
  }

  void sampled(Reading reading) {
    double sampleDbm = reading.powerDbm();
    if (Double.isFinite(sampleDbm)) {
      powerDbm.update(sampleDbm);
    }
    if (sampleDbm < outageThresholdDbm) {
      outages.update();
    }
    if (isTraced()) {
      note("receives " + (reading.powerW() > 0 ? dbm(sampleDbm) : "no signal"));
    }
  }
}
