package org.fairbeam.desmoj;

import static com.google.common.base.Preconditions.checkState;

import desmoj.core.simulator.Model;
import desmoj.core.statistic.Count;
import desmoj.core.statistic.Histogram;
import desmoj.core.statistic.Tally;
import desmoj.core.statistic.TimeSeries;
import java.util.Optional;
import org.fairbeam.channel.Decibels;
import org.fairbeam.mobility.Track;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.internal.OutageRule;
import org.fairbeam.simulation.Handover;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * A user of a {@link RisModel}, with the statistics of its samples. Samples show the beams even
 * during a dead time; {@link RisModel#metrics} counts the darkness, by its length.
 */
public final class UserEntity extends NodeEntity {
  private final Tally powerDbm = tally("received power", "dBm");
  private final Count outages = count("samples in outage");
  private final Tally sinrDb = tally("SINR", "dB");
  private final Tally throughputBps = tally("throughput", "bit/s");
  private final Count handovers = count("handovers");
  private final Histogram powerHistogram;
  private @Nullable TimeSeries powerSeries;
  private boolean hasBeenSampled;

  UserEntity(Model owner, String name, Simulation simulation) {
    super(owner, name, simulation);
    powerHistogram =
        new Histogram(
            owner, chartTitle("power histogram"), -130, -20, 22, owner.reportIsOn(), false);
    powerHistogram.setUnit("dBm");
    powerHistogram.setCondensed(true);
    powerHistogram.reset();
    Scenario scenario = simulation.scenario();
    if (!scenario.isNetwork()) {
      sinrDb.reportOff();
      throughputBps.reportOff();
      if (scenario.surfaces().size() == 1) {
        handovers.reportOff();
      }
    }
  }

  /** Returns the sampled powers. Samples with no signal at all count only as outages. */
  public Tally powerDbm() {
    return powerDbm;
  }

  /**
   * Returns the samples of {@link #powerDbm} in cells of 5 dB from -130 to -20 dBm. Before the
   * first sample, {@link Histogram#changeParameters} sets other cells.
   *
   * @since 0.2.0
   */
  public Histogram powerHistogram() {
    return powerHistogram;
  }

  /**
   * Returns the samples of {@link #powerDbm} with their times on the experiment's clock. A series
   * grows with the run, so it is kept only on request: by a call of this method before the user's
   * first sample, or by {@link RisModel#keepTimeSeries}.
   *
   * @throws IllegalStateException if samples have passed without such a request
   * @since 0.2.0
   */
  public TimeSeries powerSeries() {
    if (powerSeries == null) {
      checkState(
          !hasBeenSampled,
          "the samples of user '%s' were not kept; call RisModel.keepTimeSeries() before the start",
          key);
      powerSeries = new OpenSeries(getModel(), chartTitle("power series"));
      powerSeries.setGroup("Received power in dBm");
    }
    return powerSeries;
  }

  /** Returns the number of samples below the scenario's outage threshold. Dead time adds none. */
  public Count outages() {
    return outages;
  }

  /**
   * Returns the sampled SINRs, of those samples that have a signal and noise or interference. The
   * report shows it if the scenario is a network.
   *
   * @since 0.2.0
   */
  public Tally sinrDb() {
    return sinrDb;
  }

  /**
   * Returns the samples of {@link Reading#throughputBps}, if the scenario has a bandwidth. The
   * report shows it if the scenario is a network.
   *
   * @since 0.2.0
   */
  public Tally throughputBps() {
    return throughputBps;
  }

  /**
   * Returns the number of changes of cell plus that of changes of surface.
   *
   * @since 0.2.0
   */
  public Count handovers() {
    return handovers;
  }

  @Override
  Optional<Track> track() {
    return simulation.userTrack(key);
  }

  void sampled(Reading reading) {
    hasBeenSampled = true;
    seenAt(reading.position());
    double sampleDbm = reading.powerDbm();
    if (Double.isFinite(sampleDbm)) {
      powerDbm.update(sampleDbm);
      powerHistogram.update(sampleDbm);
      if (powerSeries != null) {
        powerSeries.update(sampleDbm);
      }
    }
    if (OutageRule.of(simulation.scenario())
        .isOutage(reading.powerW(), Decibels.toRatio(reading.sinrDb()))) {
      outages.update();
    }
    if (Double.isFinite(reading.sinrDb())) {
      sinrDb.update(reading.sinrDb());
    }
    reading.throughputBps().ifPresent(throughputBps::update);
    if (isTraced()) {
      note(whereabouts() + " and receives " + describe(reading));
    }
  }

  void handedOver(Handover handover) {
    handovers.update();
    String kind = handover.isOfCell() ? "cell" : "surface";
    note("is handed over from " + kind + " " + handover.from() + " to " + handover.to());
  }

  private String describe(Reading reading) {
    if (reading.powerW() == 0) {
      return "no signal";
    }
    StringBuilder text = new StringBuilder(dbm(reading.powerDbm()));
    if (simulation.scenario().isNetwork()) {
      reading.cell().ifPresent(cell -> text.append(" from cell ").append(cell));
      if (Double.isFinite(reading.sinrDb())) {
        text.append(", SINR ").append(number(reading.sinrDb(), "dB"));
      }
      reading
          .throughputBps()
          .ifPresent(bps -> text.append(", throughput ").append(number(bps / 1e6, "Mbit/s")));
    }
    return text.toString();
  }

  private String chartTitle(String what) {
    return Html.chartText(key) + ": " + what;
  }
}
