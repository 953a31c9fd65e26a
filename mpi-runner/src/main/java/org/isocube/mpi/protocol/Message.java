package org.isocube.mpi.protocol;

import java.util.List;
import org.isocube.run.Frontier;
import org.isocube.run.Outcome.RankStats;
import org.isocube.run.Tally;

/**
 * What the hub and an agent say to each other.
 *
 * @param <N> the nodes
 */
public sealed interface Message<N> {
  /** The nodes that it carries. */
  default List<N> nodes() {
    return List.of();
  }

  /** From the hub to an agent. */
  sealed interface Order<N> extends Message<N> {}

  /** Expand these. Answers a want. */
  record Work<N>(List<N> nodes) implements Order<N> {}

  /** Another rank is idle: report at once, with some nodes if you can spare any. */
  record Share<N>() implements Order<N> {}

  /** This many of the nodes that you sent are dealt with. */
  record Credit<N>(int count) implements Order<N> {}

  /** Send your state, and go on. */
  record Save<N>() implements Order<N> {}

  /** Say goodbye, with the nodes that you have left if they are wanted. */
  record Stop<N>(boolean withNodes) implements Order<N> {}

  /** An agent's first message, with a digest of its plan. */
  record Hello<N>(String plan) implements Message<N> {}

  /**
   * An agent's news.
   *
   * @param nodes results, and nodes for other ranks
   * @param want how many threads lack work; said once, until work comes
   * @param spareLevel the level of the nodes that it could give away
   * @param answersShare whether this is the answer to a {@link Share}
   * @param idleAfter if it holds no node, how many {@link Work} messages it has had; else -1
   */
  record Report<N>(List<N> nodes, int want, int spareLevel, boolean answersShare, long idleAfter)
      implements Message<N> {}

  /** An agent's counts so far. */
  record Progress<N>(Tally tally) implements Message<N> {}

  /** The answer to {@link Save}: a copy of all that the agent holds. */
  record State<N>(Frontier<N> frontier) implements Message<N> {}

  /** An agent's last message. */
  record Bye<N>(Frontier<N> frontier, RankStats stats) implements Message<N> {}
}
