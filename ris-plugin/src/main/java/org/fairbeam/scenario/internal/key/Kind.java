package org.fairbeam.scenario.internal.key;

/** The forms that are not built from others: quantities with their units, and plain values. */
public enum Kind implements Form {
  NUMBER(""),
  LENGTH("m"),
  TIME("s"),
  SPEED("m/s"),
  ANGLE("deg"),
  FREQUENCY("Hz"),
  POWER("dBm"),
  GAIN("dBi"),
  DECIBELS("dB"),
  WHOLE(""),
  FLAG(""),
  TEXT(""),
  /** Text that may look like a number. */
  LABEL(""),
  /** A model of motion, whose keys are those of one of {@link MobilityKeys#MODELS}. */
  MOTION("");

  private final String unit;

  Kind(String unit) {
    this.unit = unit;
  }

  /** Returns the unit of defaults and ranges. */
  public String unit() {
    return unit;
  }

  public boolean isQuantity() {
    return this == NUMBER || !unit.isEmpty();
  }
}
