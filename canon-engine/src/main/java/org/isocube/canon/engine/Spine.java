package org.isocube.canon.engine;

/**
 * The path to the leaf that others are compared with. Its leaf stands for all its nodes: the cells
 * of a node are ranges of the leaf's positions.
 */
final class Spine {
  private static final int SHALLOW = 8;
  private static final int SHALLOW_EFFORT = 3;
  private static final int DEEP_EFFORT = 24;

  int depth;

  // By depth, as in Path.
  int[] vertices = Room.NO_INTS;
  int[] targetStarts = Room.NO_INTS;
  int[] targetEnds = Room.NO_INTS;

  // The leaf.
  int[] vertexAt = Room.NO_INTS;
  int[] positionOf = Room.NO_INTS;

  /** The depths at which all children with the spine's trace are known to be equivalent. */
  final Marks homogeneous = new Marks();

  boolean climbed;

  /** Counts the times that the spine was laid. */
  int version;

  /** By depth: the steps from there to the leaf. */
  private long[] costs = Room.NO_LONGS;

  private final Path path;

  Spine(Path path) {
    this.path = path;
  }

  /**
   * Lays the spine through the current node, whose trace must be written, and stays at the leaf.
   */
  void lay() {
    Partition partition = path.partition;
    int from = path.depth;
    while (true) {
      costs = Room.keep(costs, path.depth + 1);
      costs[path.depth] = path.budget.steps();
      if (partition.discrete()) {
        break;
      }
      int cell = path.targetCell();
      path.descend(partition.vertexAt[cell + partition.sizeOf[cell] - 1], Trace.Mode.WRITE);
    }
    depth = path.depth;
    for (int d = from; d <= depth; d++) {
      costs[d] = path.budget.steps() - costs[d];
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

  /** Whether it is cheap to lay the spine anew at each level below a node. */
  boolean shallowBelow(int nodeDepth) {
    return depth - nodeDepth <= SHALLOW;
  }

  /**
   * The steps worth spending on one match below a node, at or below the one through which the spine
   * was last laid. On a deep spine a missed automorphism costs far more than a long match.
   */
  long matchEffort(int nodeDepth) {
    return costs[nodeDepth] * (shallowBelow(0) ? SHALLOW_EFFORT : DEEP_EFFORT);
  }

  private static int[] copy(int[] source, int[] old, int length) {
    int[] result = Room.scratch(old, length);
    System.arraycopy(source, 0, result, 0, length);
    return result;
  }
}
