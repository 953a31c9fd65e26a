package org.isocube.run;

/** What a run does with its results. */
public enum Delivery {
  /** The sink gets them all; in one process, in depth-first order. */
  ORDERED,
  /** The sink gets whichever is found first, and that stops the run. */
  FIRST,
  /** They are counted in the tally where they are found. The sink gets none. */
  COUNT
}
