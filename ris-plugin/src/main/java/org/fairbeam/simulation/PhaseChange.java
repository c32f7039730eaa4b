package org.fairbeam.simulation;

/** A surface switches to the phases of an earlier update. */
public final class PhaseChange {
  private final String surface;
  private final Setting setting;

  PhaseChange(String surface, Setting setting) {
    this.surface = surface;
    this.setting = setting;
  }

  public long timeNs() {
    return setting.dueNs();
  }

  public double timeS() {
    return Times.seconds(setting.dueNs());
  }

  public String surface() {
    return surface;
  }

  /** Returns when the dead time is over. */
  public double reflectsFromS() {
    return Times.seconds(setting.readyNs());
  }

  /** Returns a copy of the phases, row after row, in [0, 2 pi). */
  public double[] phasesRad() {
    return setting.phasesRad();
  }
}
