package org.fairbeam.scenario.internal.key;

import static org.fairbeam.scenario.internal.key.Form.anyOf;
import static org.fairbeam.scenario.internal.key.Form.mapping;
import static org.fairbeam.scenario.internal.key.Form.positive;
import static org.fairbeam.scenario.internal.key.Form.range;
import static org.fairbeam.scenario.internal.key.Form.vector;
import static org.fairbeam.scenario.internal.key.Key.key;
import static org.fairbeam.scenario.internal.key.Key.required;
import static org.fairbeam.scenario.internal.key.Kind.ANGLE;
import static org.fairbeam.scenario.internal.key.Kind.DECIBELS;
import static org.fairbeam.scenario.internal.key.Kind.LENGTH;
import static org.fairbeam.scenario.internal.key.Kind.POWER;
import static org.fairbeam.scenario.internal.key.Kind.TIME;

/** The forms that keys of several parts of a scenario take. */
final class Forms {
  static final Form XYZ = new Form.Shared("vector", vector(LENGTH));
  static final Form POINT =
      new Form.Shared(
          "point",
          anyOf(
              XYZ,
              mapping(
                  required("r", LENGTH, "From the centre of the first surface"),
                  required("theta", ANGLE, "From its normal"),
                  key("phi", ANGLE, 0, "From its x' axis towards y'"))));

  static final Form PLACE =
      mapping(required("latitude", ANGLE, ""), required("longitude", ANGLE, ""));
  static final Form PERIOD = positive(TIME, 1e9);
  static final Form POWERS = range(POWER, -300, 300);
  static final Form LOSSES = range(DECIBELS, 0, 300);
  static final Form SPACINGS = range(LENGTH, 1e-9, 1e6);

  private Forms() {}
}
