package org.isocube.job;

import java.util.List;
import org.isocube.tree.Expander;
import org.isocube.tree.ForwardingTree;
import org.isocube.tree.Tree;

/**
 * A tree that shows each expansion to an observer, on the thread that made it.
 *
 * @param <N> the nodes
 */
record ObservedTree<N>(Tree<N> inner, Observer<N> observer) implements ForwardingTree<N> {
  interface Observer<N> {
    void expanded(N node, List<N> children, long steps);
  }

  @Override
  public Expander<N> newExpander() {
    Expander<N> expander = inner.newExpander();
    return new Expander<>() {
      @Override
      public long expand(N node, List<N> children) {
        int before = children.size();
        long steps = expander.steps();
        long generated = expander.expand(node, children);
        observer.expanded(
            node, children.subList(before, children.size()), expander.steps() - steps);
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
}
