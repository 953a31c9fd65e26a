package org.isocube.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.isocube.tree.Expander;

/** The plain depth-first walk of a tree. */
final class Walk {
  private Walk() {}

  static List<Node> results(ClassTree tree) {
    List<Node> results = new ArrayList<>();
    nodes(
        tree,
        node -> {
          if (tree.isResult(node)) {
            results.add(node);
          }
        });
    return results;
  }

  /** The number of nodes at each level from 0. */
  static long[] counts(ClassTree tree) {
    long[] counts = new long[tree.depth() + 1];
    nodes(tree, node -> counts[node.level()]++);
    return counts;
  }

  static void nodes(ClassTree tree, Consumer<Node> visitor) {
    visit(tree, tree.newExpander(), tree.root(), visitor);
  }

  private static void visit(
      ClassTree tree, Expander<Node> expander, Node node, Consumer<Node> visitor) {
    visitor.accept(node);
    if (!tree.isResult(node)) {
      List<Node> children = new ArrayList<>();
      expander.expand(node, children);
      for (Node child : children) {
        visit(tree, expander, child, visitor);
      }
    }
  }
}
