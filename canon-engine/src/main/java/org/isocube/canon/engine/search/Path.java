package org.isocube.canon.engine.search;

import org.isocube.canon.engine.refine.Partition;
import org.isocube.canon.engine.refine.Refiner;
import org.isocube.canon.engine.refine.SimpleGraph;
import org.isocube.canon.engine.refine.Trace;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Scratch;

/** A walk in the search tree: the node that the one partition shows, and the way to it. */
public final class Path {

  public final Partition partition = new Partition();
  final Trace trace = new Trace();
  public final Budget budget;
  public SimpleGraph graph = new SimpleGraph();
  public TargetRule rule = TargetRule.NESTED;
  int depth;

  // By depth: the vertex that was chosen, the cell that it was in, and the number of cells then.
  public int[] vertices = Scratch.NO_INTS;
  int[] targetStarts = Scratch.NO_INTS;
  int[] targetEnds = Scratch.NO_INTS;
  int[] cellCounts = Scratch.NO_INTS;

  /** By depth: the nearest smaller depth whose target cell contains this one's, or -1. */
  private int[] enclosing = Scratch.NO_INTS;

  private final Refiner refiner;

  public Path(Budget budget) {
    this.budget = budget;
    refiner = new Refiner(partition, trace, budget);
  }

  /** Goes to the root of a coloured graph's tree. */
  public void start(SimpleGraph graph, int[] colours) {
    this.graph = graph;
    depth = 0;
    refiner.start(graph, colours);
  }

  /** Goes to a child, unless its trace rules it out: then stays, and returns false. */
  boolean descend(int vertex, Trace.Mode mode) {
    if (depth == vertices.length) {
      vertices = Scratch.keep(vertices, depth + 1);
      targetStarts = Scratch.keep(targetStarts, vertices.length);
      targetEnds = Scratch.keep(targetEnds, vertices.length);
      cellCounts = Scratch.keep(cellCounts, vertices.length);
      enclosing = Scratch.keep(enclosing, vertices.length);
    }
    int cell = partition.cellOf[vertex];
    int outer = depth - 1;
    while (outer >= 0 && (cell < targetStarts[outer] || cell >= targetEnds[outer])) {
      outer = enclosing[outer];
    }
    enclosing[depth] = outer;
    vertices[depth] = vertex;
    targetStarts[depth] = cell;
    targetEnds[depth] = cell + partition.sizeOf[cell];
    cellCounts[depth] = partition.cells;
    trace.begin(mode, depth);
    if (refiner.individualise(vertex) && trace.end(depth, partition.cells)) {
      depth++;
      return true;
    }
    partition.undo(cellCounts[depth]);
    return false;
  }

  void backTo(int ancestorDepth) {
    if (ancestorDepth < depth) {
      depth = ancestorDepth;
      partition.undo(cellCounts[depth]);
    }
  }

  /** The depth of the last common node with another path, which agrees up to {@code from}. */
  int fork(int[] other, int from, int length) {
    int common = from;
    while (common < depth && common < length && vertices[common] == other[common]) {
      common++;
    }
    return common;
  }

  /** Goes to the node with these vertices, which agree with the current ones up to {@code from}. */
  void goTo(int[] other, int from, int length) {
    backTo(fork(other, Math.min(from, depth), length));
    while (depth < length) {
      descend(other[depth], Trace.Mode.DIGEST);
    }
  }

  /** The target cell of a node that is no leaf. */
  int targetCell() {
    return switch (rule) {
      case NESTED -> nestedTarget();
      case LARGEST -> largestCell(0, partition.vertices, -1);
      case SMALLEST, MOST_JOINED -> smallestCell(rule == TargetRule.MOST_JOINED);
    };
  }

  private int smallestCell(boolean ofMostJoined) {
    budget.spend(partition.cells);
    int target = -1;
    long best = Long.MIN_VALUE;
    for (int cell = 0; cell < partition.vertices; cell += partition.sizeOf[cell]) {
      int size = partition.sizeOf[cell];
      if (size > 1) {
        long key = (ofMostJoined ? (long) refiner.cellsSplitBy(cell) << Integer.SIZE : 0) - size;
        target = key > best ? cell : target;
        best = Math.max(best, key);
      }
    }
    return target;
  }

  /**
   * The first of the largest cells inside the latest target cell that is not yet all singletons, or
   * else of all cells. The rule is Piperno's. Large cells keep the tree shallow, and staying inside
   * them finishes one part before the next.
   */
  private int nestedTarget() {
    int inner = -1;
    for (int outer = depth - 1; ; outer = enclosing[outer]) {
      int from = outer < 0 ? 0 : targetStarts[outer];
      int to = outer < 0 ? partition.vertices : targetEnds[outer];
      int target = inner < 0 ? -1 : nextOfEqualSize(inner, to);
      target = target < 0 ? largestCell(from, to, inner) : target;
      if (target >= 0) {
        return target;
      }
      inner = outer;
    }
  }

  /** A finished target was the first of the largest in its range, and cells only get smaller. */
  private int nextOfEqualSize(int finished, int to) {
    int size = targetEnds[finished] - targetStarts[finished];
    int cell = targetEnds[finished];
    int scanned = 0;
    for (; cell + size <= to && partition.sizeOf[cell] != size; scanned++) {
      cell += partition.sizeOf[cell];
    }
    budget.spend(scanned);
    return cell + size <= to ? cell : -1;
  }

  /** Skips the target of depth {@code finished}, if any. Returns -1 if all are singletons. */
  private int largestCell(int from, int to, int finished) {
    int[] sizeOf = partition.sizeOf;
    int skipped = finished < 0 ? -1 : targetStarts[finished];
    int target = -1;
    int largest = 1;
    int scanned = 0;
    for (int cell = from; cell + largest < to; scanned++) {
      if (sizeOf[cell] > largest) {
        largest = sizeOf[cell];
        target = cell;
      }
      cell = cell == skipped ? targetEnds[finished] : cell + sizeOf[cell];
    }
    budget.spend(scanned);
    return target;
  }
}
