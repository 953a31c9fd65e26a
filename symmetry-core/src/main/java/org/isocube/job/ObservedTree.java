package org.isocube.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.isocube.tree.Expander;
import org.isocube.tree.Tree;

/**
 * A tree that shows each expansion to an observer, on the thread that made it.
 *
 * @param <N> the nodes
 */
record ObservedTree<N>(Tree<N> tree, BiConsumer<N, List<N>> observer) implements Tree<N> {
  @Override
  public Expander<N> newExpander() {
    Expander<N> expander = tree.newExpander();
    return new Expander<>() {
      @Override
      public long expand(N node, List<N> children) {
        int before = children.size();
        long generated = expander.expand(node, children);
        observer.accept(node, children.subList(before, children.size()));
        return generated;
      }

      @Override
      public void cancel() {
        expander.cancel();
      }

      @Override
      public void close() {
        expander.close();
      }
    };
  }

  @Override
  public N root() {
    return tree.root();
  }

  @Override
  public boolean isResult(N node) {
    return tree.isResult(node);
  }

  @Override
  public int level(N node) {
    return tree.level(node);
  }

  @Override
  public int depth() {
    return tree.depth();
  }

  @Override
  public void write(N node, DataOutput out) throws IOException {
    tree.write(node, out);
  }

  @Override
  public N read(DataInput in) throws IOException {
    return tree.read(in);
  }

  @Override
  public String identity() {
    return tree.identity();
  }
}
