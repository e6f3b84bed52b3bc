package org.fedevs.model;

/** How events at the same time are handled. The root model's choice holds for the whole tree. */
public enum Formalism {
  /** One imminent atomic at a time, chosen by Select; each value is one external transition. */
  CLASSIC,

  /** All imminent atomics at once; a receiver gets its values as one bag. */
  PARALLEL
}
