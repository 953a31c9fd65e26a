package org.isocube.run;

import java.util.List;
import java.util.function.Predicate;
import org.isocube.tree.Tree;

/**
 * Where the children of an expanded node go.
 *
 * @param ordered whether results must leave in depth-first order
 * @param stays which of the children that are not results are expanded in this process
 * @param <N> the nodes
 */
public record Routing<N>(Tree<N> tree, Delivery delivery, boolean ordered, Predicate<N> stays) {
  /** Everything stays in this process. */
  static <N> Routing<N> local(Tree<N> tree, Delivery delivery) {
    return new Routing<>(tree, delivery, delivery == Delivery.ORDERED, node -> true);
  }

  /** Counts one expansion, and puts each child on the stack, among those leaving, or nowhere. */
  public void route(
      N parent, long generated, List<N> children, Tally tally, NodeStack<N> stack, List<N> out) {
    tally.countExpansion(tree.level(parent), generated);
    int first = 0;
    // Results in front of all other children are next in order, and need not pass the stack.
    for (; ordered && first < children.size() && tree.isResult(children.get(first)); first++) {
      tally.countChild(tree.level(children.get(first)));
      out.add(children.get(first));
    }
    for (int i = children.size() - 1; i >= first; i--) {
      N child = children.get(i);
      int level = tree.level(child);
      tally.countChild(level);
      if (ordered) {
        stack.push(child);
      } else if (!tree.isResult(child)) {
        if (stays.test(child)) {
          stack.place(child, tree);
        } else {
          out.add(child);
        }
      } else if (delivery == Delivery.COUNT) {
        tally.countResult(level);
      } else {
        out.add(child);
      }
    }
  }
}
