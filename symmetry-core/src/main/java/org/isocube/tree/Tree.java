package org.isocube.tree;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A search as its schedulers see it: a fixed, ordered tree of immutable nodes, some of whose leaves
 * are results. The order of the results is that of a depth-first walk. Safe from many threads.
 *
 * @param <N> the nodes
 */
public interface Tree<N> {
  /** The root, which may itself be a result. */
  N root();

  /** Whether the node is for the output. Every other node is for expanding. */
  boolean isResult(N node);

  /** The node's level, from 0 to {@link #depth}: the number of variables that it assigns. */
  int level(N node);

  /** The largest level. */
  int depth();

  /**
   * Whether a run that keeps no order should put the node behind all others. Such nodes take turns,
   * so that a hard one starves no easy one.
   */
  default boolean canWait(N node) {
    return false;
  }

  /** A workspace for one thread. */
  Expander<N> newExpander();

  void write(N node, DataOutput out) throws IOException;

  N read(DataInput in) throws IOException;

  /**
   * The plan and the version of the canonical rule, as text. For one input and one set of options,
   * nodes of two trees mean the same exactly when this is equal.
   */
  String identity();
}
