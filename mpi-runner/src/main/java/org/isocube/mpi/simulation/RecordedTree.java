package org.isocube.mpi.simulation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.isocube.mpi.protocol.Layout;
import org.isocube.run.Delivery;
import org.isocube.run.RunOptions;
import org.isocube.tree.Expander;
import org.isocube.tree.Tree;

/**
 * The shape of a tree and the measured time of each expansion, so that one search serves many
 * simulations. It takes 20 bytes for each inner node, and keeps only the number of results.
 */
public final class RecordedTree implements Tree<Integer> {
  /** Stands for every result. */
  private static final Integer RESULT = -1;

  /** A longer expansion is timed again: collecting the record's own arrays can pause a second. */
  private static final long SUSPECT_NANOS = 1_000_000;

  private record Visit<N>(N node, int index) {}

  private final int depth;
  private final IntArrayList levels = new IntArrayList();
  private final IntArrayList firstChild = new IntArrayList();
  private final IntArrayList innerChildren = new IntArrayList();
  private final IntArrayList results = new IntArrayList();
  private final IntArrayList nanos = new IntArrayList();

  private RecordedTree(int depth) {
    this.depth = depth;
  }

  /** Walks the tree on this thread. An expansion counts as two seconds at most. */
  public static <N> RecordedTree record(Tree<N> tree) {
    RecordedTree recorded = new RecordedTree(tree.depth());
    Deque<Visit<N>> stack = new ArrayDeque<>();
    if (!tree.isResult(tree.root())) {
      stack.push(new Visit<>(tree.root(), recorded.addNode(tree.level(tree.root()))));
    }
    List<N> children = new ArrayList<>();
    try (Expander<N> expander = tree.newExpander()) {
      while (!stack.isEmpty()) {
        Visit<N> visit = stack.pop();
        long nanos = time(expander, visit.node, children);
        if (nanos > SUSPECT_NANOS) {
          nanos = Math.min(nanos, time(expander, visit.node, children));
        }
        recorded.nanos.set(visit.index, (int) Math.min(nanos, Integer.MAX_VALUE));
        int first = recorded.size();
        for (N child : children) {
          if (!tree.isResult(child)) {
            stack.push(new Visit<>(child, recorded.addNode(tree.level(child))));
          }
        }
        recorded.firstChild.set(visit.index, first);
        recorded.innerChildren.set(visit.index, recorded.size() - first);
        recorded.results.set(visit.index, children.size() - (recorded.size() - first));
      }
    }
    return recorded;
  }

  private static <N> long time(Expander<N> expander, N node, List<N> children) {
    children.clear();
    long start = System.nanoTime();
    expander.expand(node, children);
    return System.nanoTime() - start;
  }

  private int addNode(int level) {
    levels.add(level);
    firstChild.add(0);
    innerChildren.add(0);
    results.add(0);
    nanos.add(0);
    return size() - 1;
  }

  /** The number of inner nodes, which are numbered from 0. */
  public int size() {
    return levels.size();
  }

  /** The measured time to expand an inner node. */
  public long nanos(int node) {
    return nanos.getInt(node);
  }

  /** Simulates a run with the measured times, and drops its results. */
  public Simulation.Result simulate(Layout layout, Machine machine, Delivery delivery)
      throws IOException {
    RunOptions options = RunOptions.of(1, delivery);
    return Simulation.run(this, this::nanos, layout, machine, 0, result -> true, options);
  }

  @Override
  public Integer root() {
    return size() == 0 ? RESULT : Integer.valueOf(0);
  }

  @Override
  public boolean isResult(Integer node) {
    return node < 0;
  }

  @Override
  public int level(Integer node) {
    return node < 0 ? depth : levels.getInt(node);
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public Expander<Integer> newExpander() {
    return (node, children) -> {
      for (int i = 0; i < innerChildren.getInt(node); i++) {
        children.add(firstChild.getInt(node) + i);
      }
      for (int i = 0; i < results.getInt(node); i++) {
        children.add(RESULT);
      }
      return children.size();
    };
  }

  @Override
  public void write(Integer node, DataOutput out) throws IOException {
    out.writeInt(node);
  }

  @Override
  public Integer read(DataInput in) throws IOException {
    return in.readInt();
  }

  @Override
  public String identity() {
    return "recorded, " + size() + " nodes";
  }
}
