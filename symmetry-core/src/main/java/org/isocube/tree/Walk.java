package org.isocube.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bounded piece of a depth-first walk. */
public final class Walk {
  /** A walk may generate this many candidates for each result that it wants. */
  private static final long CANDIDATES_A_RESULT = 256;

  private Walk() {}

  /** All results of a tree; null if there are more than so many, or they are slow to come. */
  public static <N> @Nullable List<N> all(Tree<N> tree, int most) {
    Deque<N> stack = new ArrayDeque<>(List.of(tree.root()));
    try (Expander<N> expander = tree.newExpander()) {
      List<N> results = take(tree, expander, stack, most + 1);
      return stack.isEmpty() && results.size() <= most ? results : null;
    }
  }

  /**
   * Walks on from the nodes on a stack until it has enough results, or has generated too many
   * candidates. The stack then holds what is left of the tree.
   */
  public static <N> List<N> take(Tree<N> tree, Expander<N> expander, Deque<N> stack, int wanted) {
    List<N> results = new ArrayList<>();
    List<N> children = new ArrayList<>();
    for (long left = CANDIDATES_A_RESULT * wanted;
        !stack.isEmpty() && results.size() < wanted && left > 0; ) {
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
