package org.fairbeam.simulation.internal.metrics;

import org.fairbeam.channel.Decibels;
import org.fairbeam.scenario.internal.OutageRule;
import org.fairbeam.simulation.internal.link.LinkState;

/**
 * The quantities of one link that are summed over time. Those named direct are of the same scene
 * without surfaces.
 */
record PowerReading(
    double powerW,
    double dbm,
    double perShareW,
    double directW,
    double rateBps,
    double sinr,
    double throughputBps,
    double perShareBps,
    boolean outage,
    boolean directOutage,
    boolean isInSight) {
  static PowerReading of(LinkState link, OutageRule rule) {
    double share = link.receiver().share();
    double dbm = Decibels.toDbm(link.powerW());
    double throughputBps = link.slotThroughputBps();
    LinkState.Direct direct = link.direct().get();
    return new PowerReading(
        link.powerW(),
        dbm,
        link.powerW() / share,
        direct.powerW(),
        link.hasData() ? link.broadcastRateBps() : 0,
        link.sinr(),
        throughputBps,
        throughputBps / share,
        rule.isOutage(link.powerW(), link.sinr()),
        rule.isOutage(direct.powerW(), direct.sinr()),
        link.receiver().isInSight());
  }

  /** Takes each quantity on its own: the user with the least power may have the best SINR. */
  PowerReading worse(PowerReading other) {
    return new PowerReading(
        Math.min(powerW, other.powerW),
        Math.min(dbm, other.dbm),
        Math.min(perShareW, other.perShareW),
        Math.min(directW, other.directW),
        Math.min(rateBps, other.rateBps),
        Math.min(sinr, other.sinr),
        Math.min(throughputBps, other.throughputBps),
        Math.min(perShareBps, other.perShareBps),
        outage || other.outage,
        directOutage || other.directOutage,
        isInSight && other.isInSight);
  }
}
