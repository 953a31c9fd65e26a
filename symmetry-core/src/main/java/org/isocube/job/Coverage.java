package org.isocube.job;

import java.util.List;
import org.isocube.run.Tally;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.tree.Tree;

/**
 * Tells how much of a search without pruning or a threshold is done. The classes of the plan's last
 * step but one cover all assignments, and unlike results they always know their orders. So the
 * share that the expanded ones cover is the measure.
 */
final class Coverage {
  private final ClassTree tree;
  private final int shards;
  private final int lastInnerLevel;
  private double done;
  private long results;
  private boolean sawRoot;

  Coverage(ClassTree tree, int shards) {
    this.tree = tree;
    this.shards = shards;
    int[] boundaries = tree.boundaries();
    lastInnerLevel = boundaries.length < 2 ? 0 : boundaries[boundaries.length - 2];
  }

  /** What to walk in place of the class tree, for {@link #share} to move. */
  Tree<Node> observed() {
    return new ObservedTree<>(tree, (node, children, steps) -> cover(node, children));
  }

  /** From 0 to 1, or else it is unknown. */
  synchronized double share(Tally tally) {
    // The classes from before a resume count like those since.
    return sawRoot ? shards * done : shards * done * (double) tally.results() / (double) results;
  }

  private void cover(Node node, List<Node> children) {
    boolean last = node.level() == lastInnerLevel;
    if (last || node.level() == 0) {
      double share = last ? tree.share(node) : 0;
      synchronized (this) {
        sawRoot |= node.level() == 0;
        done += share;
        results += last ? children.size() : 0;
      }
    }
  }
}
