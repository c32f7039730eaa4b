package org.fairbeam.desmoj;

import desmoj.core.report.TraceNote;
import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Model;
import desmoj.core.statistic.Count;
import desmoj.core.statistic.Tally;
import java.util.Locale;

/** What surfaces, users and transmitters share: statistics and trace notes under their name. */
abstract class RisEntity extends Entity {
  private final String title;

  RisEntity(Model owner, String name) {
    super(owner, Html.text(name), true);
    title = Html.text(name);
  }

  final Count count(String what) {
    Count count = new Count(getModel(), title + ": " + what, getModel().reportIsOn(), false);
    count.reset(); // The report needs a reset time, which DESMO-J sets only at certain moments.
    return count;
  }

  /** DESMO-J rounds to five decimals, which would turn watts into 0. */
  final Tally tallyDbm(String what) {
    Tally tally = new Tally(getModel(), title + ": " + what, getModel().reportIsOn(), false);
    tally.setUnit("dBm");
    tally.reset();
    return tally;
  }

  final boolean isTraced() {
    return getModel().traceIsOn() && currentlySendTraceNotes();
  }

  final void note(String text) {
    if (isTraced()) {
      sendMessage(new TraceNote(getModel(), Html.text(text), presentTime(), this, currentEvent()));
    }
  }

  static String dbm(double powerDbm) {
    return String.format(Locale.ROOT, "%.2f dBm", powerDbm);
  }
}
