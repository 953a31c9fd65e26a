package org.isocube.solve;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.isocube.tree.Expander;
import org.isocube.tree.Tree;

/** A bounded piece of a depth-first walk. */
final class Walk {
  private Walk() {}

  /**
   * Walks on from the nodes on a stack until it has enough results, or has generated too many
   * candidates. The stack then holds what is left of the tree.
   */
  static <N> List<N> take(
      Tree<N> tree, Expander<N> expander, Deque<N> stack, int wanted, long candidates) {
    List<N> results = new ArrayList<>();
    List<N> children = new ArrayList<>();
    for (long left = candidates; !stack.isEmpty() && results.size() < wanted && left > 0; ) {
      N node = stack.pop();
      if (tree.isResult(node)) {
        results.add(node);
      } else {
        children.clear();
        left -= 1 + expander.expand(node, children);
        for (int i = children.size() - 1; i >= 0; i--) {
          stack.push(children.get(i));
        }
      }
    }
    return results;
  }
}
