package org.isocube.canon.engine;

/**
 * Looks for an automorphism that maps a node of the spine to the current node, depth first along
 * the spine's trace, within a number of steps.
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
  private final Spine spine;
  private final Automorphisms automorphisms;
  private final Guesser guesser;

  /** The children yet to be tried. A node lists them only when its first child has failed. */
  private int[] pending = Room.NO_INTS;

  private int pendingCount;

  /** By depth: where the node's children start in {@link #pending}. */
  private int[] listStarts = Room.NO_INTS;

  Matcher(Path path, Spine spine, Automorphisms automorphisms) {
    this.path = path;
    this.spine = spine;
    this.automorphisms = automorphisms;
    guesser = new Guesser(path, spine, automorphisms);
  }

  void reset() {
    guesser.reset();
  }

  /**
   * The current node must have the spine's trace and leave it at {@code fork}. It stays current.
   */
  Verdict match(int fork, long steps) {
    int top = path.depth;
    Verdict verdict = search(fork, top, path.budget.steps() + steps);
    path.backTo(top);
    return verdict;
  }

  private Verdict search(int fork, int top, long deadline) {
    Partition partition = path.partition;
    listStarts = Room.scratch(listStarts, spine.depth + 1);
    pendingCount = 0;
    long lastTry = Long.MIN_VALUE / 2;
    while (true) {
      long cost = (long) partition.cells - path.cellCounts[fork];
      if (partition.discrete() || path.budget.steps() - lastTry >= STEPS_PER_TRY * cost) {
        if (automorphisms.trySpine(fork) || (!partition.discrete() && guesser.guess(fork))) {
          return Verdict.EQUIVALENT;
        }
        lastTry = path.budget.steps();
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
              spine.homogeneous.has(path.depth) ? noChild() : nextChild(path.vertices[path.depth]);
        }
        if (path.budget.steps() > deadline) {
          return Verdict.UNKNOWN;
        }
      }
    }
  }

  /** The child that keeps the map sparsest, or -1 if the node has no cell like the spine's. */
  private int firstChild() {
    Partition partition = path.partition;
    if (partition.discrete()) {
      return -1;
    }
    int cell = spine.targetStarts[path.depth];
    int last = spine.targetEnds[path.depth] - 1;
    // Traces are hashed, so equal ones do not prove equal cells.
    if (partition.cellOf[partition.vertexAt[last]] != cell
        || cell + partition.sizeOf[cell] - 1 != last) {
      return -1;
    }
    int closing = automorphisms.chainStart(spine.vertices[path.depth], LONGEST_CHAIN);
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
      int size = spine.targetEnds[depth] - spine.targetStarts[depth];
      path.budget.spend(size);
      pending = Room.keep(pending, pendingCount + size);
      for (int at = spine.targetStarts[depth]; at < spine.targetEnds[depth]; at++) {
        if (path.partition.vertexAt[at] != failed) {
          pending[pendingCount++] = path.partition.vertexAt[at];
        }
      }
    }
    return pendingCount > listStarts[depth] ? pending[--pendingCount] : -1;
  }
}
