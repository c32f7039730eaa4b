package org.fairbeam.channel;

/** How an element's power gain depends on the angle from the normal. Both are 0 behind it. */
public enum ElementPattern {
  /** The cosine of the angle: the element's projected area. */
  COSINE,
  /** The same in all directions, as in the paper. */
  ISOTROPIC
}
