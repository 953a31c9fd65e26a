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

  @Override
  default void close() {}
}
