package org.isocube.mpi.protocol;

import org.isocube.run.Delivery;
import org.isocube.run.Mode;
import org.isocube.run.Routing;
import org.isocube.tree.Tree;

/**
 * Which rank expands which nodes. Workers and levels fall into the classes {@link #LOW} and {@link
 * #HIGH}; all are high unless the mode is hierarchical and has two workers or more.
 *
 * @param splitLevel the first level of the high class
 */
public record Layout(Mode mode, int ranks, int splitLevel) {
  static final int LOW = 0;
  static final int HIGH = 1;

  /** Rank 0 works only in the dynamic mode, or when it is alone. */
  public boolean works(int rank) {
    return rank > 0 || mode == Mode.DYNAMIC || ranks == 1;
  }

  /** Where a rank puts the children that it finds. */
  public <N> Routing<N> routing(Tree<N> tree, Delivery delivery, int rank) {
    int own = classOfRank(rank);
    return new Routing<>(
        tree,
        delivery,
        false,
        node -> mode != Mode.MASTER && classOfLevel(tree.level(node)) == own);
  }

  int workers() {
    return works(0) ? ranks : ranks - 1;
  }

  int classOfRank(int rank) {
    return isSplit() && rank == 1 ? LOW : HIGH;
  }

  int classOfLevel(int level) {
    return isSplit() && level < splitLevel ? LOW : HIGH;
  }

  private boolean isSplit() {
    return mode == Mode.HIERARCHICAL && ranks > 2;
  }
}
