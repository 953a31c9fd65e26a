package org.isocube.tree;

import java.util.List;

/**
 * One thread's means of expanding nodes.
 *
 * @param <N> the nodes
 */
public interface Expander<N> extends AutoCloseable {
  /**
   * Appends the node's children, in an order that depends on the node alone.
   *
   * @return how many candidates were generated to find them
   */
  long expand(N node, List<N> children);

  /**
   * Called from any thread to end a long {@link #expand} early, which then throws {@link
   * java.util.concurrent.CancellationException}: its node is not done.
   */
  default void cancel() {}

  /**
   * The work so far, in steps of some tens of nanoseconds that are the same on every machine. Only
   * trees that are to be {@link Sample}d count it.
   */
  default long steps() {
    return 0;
  }

  @Override
  default void close() {}
}
