package org.isocube.canon.engine.search;

import org.isocube.canon.engine.refine.Marks;
import org.isocube.canon.engine.refine.Partition;
import org.isocube.canon.engine.refine.Trace;
import org.isocube.canon.group.Scratch;

/**
 * The path to the leaf that others are compared with. Its leaf stands for all its nodes: the cells
 * of a node are ranges of the leaf's positions.
 */
final class FirstPath {
  private static final int SHALLOW = 8;
  private static final int SHALLOW_EFFORT = 3;
  private static final int DEEP_EFFORT = 24;

  int depth;

  // By depth, as in Path.
  int[] vertices = Scratch.NO_INTS;
  int[] targetStarts = Scratch.NO_INTS;
  int[] targetEnds = Scratch.NO_INTS;

  // The leaf.
  int[] vertexAt = Scratch.NO_INTS;
  int[] positionOf = Scratch.NO_INTS;

  /** The depths at which all children with the first path's trace are known to be equivalent. */
  final Marks homogeneous = new Marks();

  boolean climbed;

  /** Counts the times that the first path was laid. */
  int version;

  /** By depth: the steps from there to the leaf. */
  private long[] costs = Scratch.NO_LONGS;

  private final Path path;

  FirstPath(Path path) {
    this.path = path;
  }

  /**
   * Lays the first path through the current node, whose trace must be written, and stays at the
   * leaf.
   */
  void lay() {
    Partition partition = path.partition;
    int from = path.depth;
    while (true) {
      costs = Scratch.keep(costs, path.depth + 1);
      costs[path.depth] = path.budget.spent();
      if (partition.discrete()) {
        break;
      }
      int cell = path.targetCell();
      path.descend(partition.vertexAt[cell + partition.sizeOf[cell] - 1], Trace.Mode.WRITE);
    }
    assert partition.consistent();
    depth = path.depth;
    for (int d = from; d <= depth; d++) {
      costs[d] = path.budget.spent() - costs[d];
    }
    version++;
    climbed = false;
    homogeneous.clear(depth);
    vertices = copy(path.vertices, vertices, depth);
    targetStarts = copy(path.targetStarts, targetStarts, depth);
    targetEnds = copy(path.targetEnds, targetEnds, depth);
    vertexAt = copy(partition.vertexAt, vertexAt, partition.vertices);
    positionOf = copy(partition.positionOf, positionOf, partition.vertices);
  }

  /** Whether it is cheap to lay the first path anew at each level below a node. */
  boolean shallowBelow(int nodeDepth) {
    return depth - nodeDepth <= SHALLOW;
  }

  /**
   * The steps worth spending on one match below a node, at or below the one through which the first
   * path was last laid. On a deep first path a missed automorphism costs far more than a long
   * match.
   */
  long matchEffort(int nodeDepth) {
    return costs[nodeDepth] * (shallowBelow(0) ? SHALLOW_EFFORT : DEEP_EFFORT);
  }

  private static int[] copy(int[] source, int[] old, int length) {
    int[] result = Scratch.ints(old, length);
    System.arraycopy(source, 0, result, 0, length);
    return result;
  }
}
