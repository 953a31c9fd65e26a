package org.isocube.run;

import org.isocube.tree.Tree;

/**
 * A tree in which some expansions are the real work, such as calls of a SAT solver.
 *
 * <p>Every shard expands the top of a tree to find its part, but never a costly node: that goes to
 * one shard whole. So only the children of the other nodes have to be the same in every process.
 *
 * @param <N> the nodes
 */
public interface CostlyTree<N> extends Tree<N> {
  boolean isCostly(N node);
}
