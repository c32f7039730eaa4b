package org.fairbeam.scenario.internal.key;

import static org.fairbeam.scenario.internal.key.Form.abridged;
import static org.fairbeam.scenario.internal.key.Form.anyOf;
import static org.fairbeam.scenario.internal.key.Form.mapping;
import static org.fairbeam.scenario.internal.key.Form.range;
import static org.fairbeam.scenario.internal.key.Form.vector;
import static org.fairbeam.scenario.internal.key.Form.words;
import static org.fairbeam.scenario.internal.key.Forms.LOSSES;
import static org.fairbeam.scenario.internal.key.Forms.POINT;
import static org.fairbeam.scenario.internal.key.Forms.SPACINGS;
import static org.fairbeam.scenario.internal.key.Key.choice;
import static org.fairbeam.scenario.internal.key.Key.key;
import static org.fairbeam.scenario.internal.key.Key.optional;
import static org.fairbeam.scenario.internal.key.Key.required;
import static org.fairbeam.scenario.internal.key.Kind.ANGLE;
import static org.fairbeam.scenario.internal.key.Kind.DECIBELS;
import static org.fairbeam.scenario.internal.key.Kind.FLAG;
import static org.fairbeam.scenario.internal.key.Kind.LABEL;
import static org.fairbeam.scenario.internal.key.Kind.MOTION;
import static org.fairbeam.scenario.internal.key.Kind.NUMBER;
import static org.fairbeam.scenario.internal.key.Kind.TEXT;
import static org.fairbeam.scenario.internal.key.Kind.WHOLE;

import org.fairbeam.channel.ElementPattern;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Idle;
import org.fairbeam.solver.ElementStates;
import org.fairbeam.solver.PhaseAmplitude;

/** The keys of an item of {@code surfaces}. */
public final class SurfaceKeys {
  public static final int MAX_ELEMENTS = 1 << 20;

  public static final Key<String> NAME = required("name", LABEL, "Unique among the surfaces");
  public static final Key<Boolean> ENABLED =
      key(
          "enabled",
          FLAG,
          true,
          "`false` is [the baseline without it](network.md#without-a-surface)");
  public static final Key<Integer> ROWS =
      required("rows", range(WHOLE, 1, MAX_ELEMENTS), "One row makes a linear surface");
  public static final Key<Integer> COLUMNS =
      required("columns", range(WHOLE, 1, MAX_ELEMENTS), "The elements along x'");
  public static final Key<Double> SPACING =
      optional("spacing", SPACINGS, "half a wavelength", "Between elements");
  public static final Key<Vector3> POSITION =
      key("position", POINT, Vector3.ZERO, "The centre. Later surfaces may use `{r, theta, phi}`");
  public static final Key<Mobility> MOBILITY =
      optional(
          "mobility",
          MOTION,
          "none",
          "[Moves it](radio.md#moving-surfaces-and-obstacles), in place of `position`");
  public static final Key<Boolean> TURNS =
      key("turns", FLAG, false, "Whether a moving surface turns with its heading");
  public static final Key<Vector3> NORMAL =
      key("normal", vector(NUMBER), new Vector3(0, 0, 1), "The way it faces, of any length");
  public static final Key<Double> EXPONENT =
      required("element.exponent", range(NUMBER, 0, 100), "q in `cos^q`");
  public static final Key<ElementPattern> ELEMENT =
      key(
          "element",
          anyOf(words(ElementPattern.class), mapping(EXPONENT)),
          ElementPattern.COSINE,
          "The element's power pattern; `isotropic` is the paper's");

  private static final Form STATE =
      mapping(required("phase", ANGLE, "Of one state"), key("loss", DECIBELS, 0, "In that state"));
  private static final Form STATE_FILE =
      mapping(required("file", TEXT, "Or a table with the columns `phase_deg` and `loss_db`"));
  public static final Key<ElementStates> STATES =
      optional(
          "states",
          anyOf(new Form.Items(STATE, 2, 256), STATE_FILE),
          "none",
          "[Measured reflections](radio.md#the-cells-of-a-surface), in place of `phase_bits` and `amplitude`");
  public static final Key<Integer> PHASE_BITS =
      key(
          "phase_bits",
          anyOf(words("continuous"), range(WHOLE, 1, 8)),
          0,
          "The resolution of the phases");
  public static final Key<Double> REFLECTION_LOSS =
      key("reflection_loss", LOSSES, 0.0, "Lost in every reflection");
  public static final Key<PhaseAmplitude> AMPLITUDE =
      key(
          "amplitude",
          abridged(
              key(
                  "name",
                  words("ideal", "phase-dependent"),
                  "phase-dependent",
                  "It may stand alone"),
              key("minimum", range(NUMBER, 0, 1), 0.2, "The least amplitude"),
              key("offset", ANGLE, 77.4, "p in [the model](model.md#optional-parts)"),
              key("steepness", range(NUMBER, 0, Double.POSITIVE_INFINITY), 1.6, "Its exponent a")),
          PhaseAmplitude.IDEAL,
          "How an element's amplitude depends on its phase");
  public static final Key<Idle> IDLE =
      choice("idle", Idle.HOLD, "Without users, it keeps its phases or reflects nothing");
  public static final Key<Control> CONTROL =
      key(
          "control",
          ControlKeys.ALL,
          Control.every(ControlKeys.EVERY.fallback().orElseThrow()),
          "How its phases are chosen");

  public static final Form ALL =
      new Form.Shared(
          "surface",
          mapping(
              NAME,
              ENABLED,
              ROWS,
              COLUMNS,
              SPACING,
              POSITION,
              MOBILITY,
              TURNS,
              NORMAL,
              ELEMENT,
              STATES,
              PHASE_BITS,
              REFLECTION_LOSS,
              AMPLITUDE,
              IDLE,
              CONTROL));

  private SurfaceKeys() {}
}
