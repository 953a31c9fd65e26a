package org.isocube.run;

import java.util.List;

/**
 * The threads of one process, as whoever feeds them sees them. No method waits for an expansion.
 *
 * @param <N> the nodes
 */
public interface Workers<N> {
  /** The level of the spare nodes when there are none: deeper than any. */
  int NO_SPARE = Integer.MAX_VALUE;

  int threads();

  /** Adds nodes, which come before all those here already. */
  void add(List<N> nodes);

  /** Removes the nodes that are ready to leave: results, and children not to be expanded here. */
  List<N> drain();

  /** How many threads lack work for want of nodes. */
  int hungry();

  /** Whether no node is left to expand. Some may be left to {@link #drain}. */
  boolean isIdle();

  /** The level of the nodes that {@link #giveAway} would return, or {@link #NO_SPARE}. */
  int spareLevel();

  /** Removes some shallow nodes that no thread needs yet; possibly none. */
  List<N> giveAway();

  /** A copy of all that is here. A node counts as not done until its expansion has ended. */
  Frontier<N> frontier();

  Tally tally();

  /** The time that threads have had work for, summed. */
  long busyNanos();
}
