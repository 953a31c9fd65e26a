package org.isocube.bench.jmh;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.tree.Expander;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The average expansion: each call expands the next node of a depth-first walk that goes round. */
@SuppressWarnings("NullAway.Init")
public class ExpansionBenchmark extends TreeBenchmark {
  private final Deque<Node> stack = new ArrayDeque<>();
  private final List<Node> children = new ArrayList<>();
  private ClassTree tree;
  private Expander<Node> expander;
  private long results;

  /** Goes round once, so that even the shortest run checks its count. */
  @Setup
  public void start() throws IOException {
    tree = plan();
    expander = tree.newExpander();
    do {
      expand();
    } while (!stack.isEmpty());
  }

  @Benchmark
  public long expand() {
    if (stack.isEmpty()) {
      stack.push(tree.root());
      results = 0;
    }
    children.clear();
    long generated = expander.expand(stack.pop(), children);
    for (Node child : children) {
      if (tree.isResult(child)) {
        results++;
      } else {
        stack.push(child);
      }
    }
    if (stack.isEmpty()) {
      check(CLASSES, problem, results);
    }
    return generated;
  }

  @TearDown
  public void finish() {
    expander.close();
  }
}
