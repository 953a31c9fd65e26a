package org.isocube.canon.engine.search;

import org.isocube.canon.engine.refine.Partition;
import org.isocube.canon.engine.refine.Trace;
import org.isocube.canon.group.Scratch;

/**
 * Looks for an automorphism that maps a node of the first path to the current node, depth first
 * along the first path's trace, within a number of steps.
 */
final class Matcher {
  /** What a search showed. */
  enum Verdict {
    EQUIVALENT,
    DIFFERENT,
    UNKNOWN
  }

  /** A sparse map is tried when the steps since the last try are this many times its cost. */
  private static final int STEPS_PER_TRY = 4;

  /** A longer chain is not worth closing: the map is not sparse anyway. */
  private static final int LONGEST_CHAIN = 16;

  private static final int NOT_LISTED = -1;

  private final Path path;
  private final FirstPath firstPath;
  private final Automorphisms automorphisms;
  private final Guesser guesser;

  /** The children yet to be tried. A node lists them only when its first child has failed. */
  private int[] pending = Scratch.NO_INTS;

  private int pendingCount;

  /** By depth: where the node's children start in {@link #pending}. */
  private int[] listStarts = Scratch.NO_INTS;

  Matcher(Path path, FirstPath firstPath, Automorphisms automorphisms) {
    this.path = path;
    this.firstPath = firstPath;
    this.automorphisms = automorphisms;
    guesser = new Guesser(path, firstPath, automorphisms);
  }

  void reset() {
    guesser.reset();
  }

  /**
   * The current node must have the first path's trace and leave it at {@code fork}. It stays
   * current.
   */
  Verdict match(int fork, long steps) {
    int top = path.depth;
    Verdict verdict = search(fork, top, path.budget.spent() + steps);
    path.backTo(top);
    return verdict;
  }

  private Verdict search(int fork, int top, long deadline) {
    Partition partition = path.partition;
    listStarts = Scratch.ints(listStarts, firstPath.depth + 1);
    pendingCount = 0;
    long lastTry = Long.MIN_VALUE / 2;
    while (true) {
      long cost = (long) partition.cells - path.cellCounts[fork];
      if (partition.discrete() || path.budget.spent() - lastTry >= STEPS_PER_TRY * cost) {
        if (automorphisms.tryFirstPath(fork) || (!partition.discrete() && guesser.guess(fork))) {
          return Verdict.EQUIVALENT;
        }
        lastTry = path.budget.spent();
      }
      listStarts[path.depth] = NOT_LISTED;
      int child = firstChild();
      while (child < 0 || !path.descend(child, Trace.Mode.MATCH)) {
        child = child < 0 ? -1 : nextChild(child);
        while (child < 0) {
          if (path.depth == top) {
            return Verdict.DIFFERENT;
          }
          path.backTo(path.depth - 1);
          child =
              firstPath.homogeneous.has(path.depth)
                  ? noChild()
                  : nextChild(path.vertices[path.depth]);
        }
        if (path.budget.spent() > deadline) {
          return Verdict.UNKNOWN;
        }
      }
    }
  }

  /** The child that keeps the map sparsest, or -1 if the node has no cell like the first path's. */
  private int firstChild() {
    Partition partition = path.partition;
    if (partition.discrete()) {
      return -1;
    }
    int cell = firstPath.targetStarts[path.depth];
    int last = firstPath.targetEnds[path.depth] - 1;
    // Traces are hashed, so equal ones do not prove equal cells.
    if (partition.cellOf[partition.vertexAt[last]] != cell
        || cell + partition.sizeOf[cell] - 1 != last) {
      return -1;
    }
    int closing = automorphisms.chainStart(firstPath.vertices[path.depth], LONGEST_CHAIN);
    return partition.cellOf[closing] == cell ? closing : partition.vertexAt[last];
  }

  /** Where all children with the right trace are alike, one that fails refutes its parent. */
  private int noChild() {
    if (listStarts[path.depth] != NOT_LISTED) {
      pendingCount = listStarts[path.depth];
    }
    return -1;
  }

  private int nextChild(int failed) {
    int depth = path.depth;
    if (listStarts[depth] == NOT_LISTED) {
      listStarts[depth] = pendingCount;
      int size = firstPath.targetEnds[depth] - firstPath.targetStarts[depth];
      path.budget.spend(size);
      pending = Scratch.keep(pending, pendingCount + size);
      for (int at = firstPath.targetStarts[depth]; at < firstPath.targetEnds[depth]; at++) {
        if (path.partition.vertexAt[at] != failed) {
          pending[pendingCount++] = path.partition.vertexAt[at];
        }
      }
    }
    return pendingCount > listStarts[depth] ? pending[--pendingCount] : -1;
  }
}
