package org.isocube.job;

import java.util.IdentityHashMap;
import java.util.List;
import org.isocube.run.Tally;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.tree.Tree;

/**
 * Estimates how much of a search is done.
 *
 * <p>The classes of the plan's last step but one cover all assignments, and unlike results they
 * always know their orders. So the share that the expanded ones cover is the measure.
 *
 * <p>Pruning or a threshold keeps most assignments from that step. Then the root weighs 1 and a
 * node's children share its weight equally, as in Knuth's estimate of a backtrack tree's size. That
 * is rough for lopsided trees, and unknown after a resume.
 */
final class Coverage {
  /** A lighter node counts as done once it is expanded, which bounds the book-keeping. */
  private static final double LIGHT = 1e-7;

  private final ClassTree tree;
  private final boolean exhaustive;
  private final int shards;
  private final int lastInnerLevel;
  private final IdentityHashMap<Node, Double> weights = new IdentityHashMap<>();
  private double done;
  private long results;
  private boolean sawRoot;

  /** A search is exhaustive if it has neither pruning nor a threshold. */
  Coverage(ClassTree tree, boolean exhaustive, int shards) {
    this.tree = tree;
    this.exhaustive = exhaustive;
    this.shards = shards;
    int[] boundaries = tree.boundaries();
    lastInnerLevel = boundaries.length < 2 ? 0 : boundaries[boundaries.length - 2];
  }

  /** What to walk, in place of the class tree or a part of it, for {@link #share} to move. */
  Tree<Node> observed(Tree<Node> walked) {
    return new ObservedTree<>(walked, exhaustive ? this::cover : this::weigh);
  }

  /** From 0 to 1, or else it is unknown. */
  synchronized double share(Tally tally) {
    if (sawRoot) {
      return shards * done;
    }
    // The classes from before a resume count like those since.
    return exhaustive ? shards * done * (double) tally.results() / (double) results : Double.NaN;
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

  private synchronized void weigh(Node node, List<Node> children) {
    sawRoot |= node.level() == 0;
    Double weight = node.level() == 0 ? Double.valueOf(1) : weights.remove(node);
    if (weight == null) {
      return;
    }
    List<Node> inner = children.stream().filter(child -> !tree.isResult(child)).toList();
    if (inner.isEmpty() || weight < LIGHT) {
      done += weight;
    } else {
      inner.forEach(child -> weights.put(child, weight / inner.size()));
    }
  }
}
