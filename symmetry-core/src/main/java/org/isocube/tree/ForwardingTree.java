package org.isocube.tree;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A tree with the nodes of another, which it expands in its own way.
 *
 * @param <N> the nodes
 */
public interface ForwardingTree<N> extends Tree<N> {
  /** The tree that answers whatever is not overridden. */
  Tree<N> inner();

  @Override
  default N root() {
    return inner().root();
  }

  @Override
  default boolean isResult(N node) {
    return inner().isResult(node);
  }

  @Override
  default int level(N node) {
    return inner().level(node);
  }

  @Override
  default int depth() {
    return inner().depth();
  }

  @Override
  default void write(N node, DataOutput out) throws IOException {
    inner().write(node, out);
  }

  @Override
  default N read(DataInput in) throws IOException {
    return inner().read(in);
  }

  @Override
  default String identity() {
    return inner().identity();
  }
}
