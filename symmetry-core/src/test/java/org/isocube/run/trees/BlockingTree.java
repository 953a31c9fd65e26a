package org.isocube.run.trees;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.isocube.run.CostlyTree;
import org.isocube.tree.Expander;

/**
 * Like a run of a solver: a root over cubes. Cube 0 is expanded until that is cancelled; the others
 * have no children, but for one that may have a model.
 */
public final class BlockingTree extends SyntheticTree implements CostlyTree<SyntheticTree.Node> {
  /** Expanders made and not closed. */
  public final AtomicInteger open = new AtomicInteger();

  /** Cubes other than cube 0 that have been expanded. */
  public final AtomicInteger solved = new AtomicInteger();

  public BlockingTree(int cubes, int satisfiable) {
    super(
        2,
        (node, children) -> {
          for (int i = 0; node.level() == 0 && i < cubes; i++) {
            children.add(new Node(1, i, false));
          }
          if (node.level() == 1 && node.id() == satisfiable) {
            children.add(new Node(2, satisfiable, true));
          }
        });
  }

  @Override
  public boolean isCostly(Node node) {
    return node.level() == 1;
  }

  @Override
  public Expander<Node> newExpander() {
    open.incrementAndGet();
    Semaphore cancelled = new Semaphore(0);
    return new Expander<>() {
      @Override
      public long expand(Node node, List<Node> children) {
        if (node.level() == 1 && node.id() == 0) {
          cancelled.acquireUninterruptibly();
          throw new CancellationException();
        }
        solved.addAndGet(node.level());
        return BlockingTree.this.expand(node, children);
      }

      @Override
      public void cancel() {
        cancelled.release();
      }

      @Override
      public void close() {
        open.decrementAndGet();
      }
    };
  }
}
