package org.isocube.classify;

/**
 * How long a solver stays in one part before that is split. It decides the speed, never the
 * results.
 *
 * @param conflicts the most for one part
 * @param steps likewise
 * @param pieces how many a split makes
 */
record Pace(long conflicts, long steps, int pieces) {
  /**
   * A split also helps one thread, as it settles the first rows, on which the search for larger
   * images depends. A part is short enough to share among threads and to lose to a kill.
   */
  static final Pace RUN = new Pace(1_000, 10_000_000, 8);

  /** A sample goes down to the leaves, so it must not linger on the way. */
  static final Pace SAMPLE = new Pace(100, 1_000_000, 8);

  /** About what such a sample costs for each unit of its width. */
  static final long STEPS_A_WIDTH = 700_000;
}
