package org.isocube.canon.engine.word;

import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Factors;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.Scratch;

/**
 * The search for at most 64 vertices: depth first, with pruning by the first leaf, the best leaf
 * and automorphisms, after McKay's "Practical graph isomorphism" (1981). It allocates nothing once
 * warm, and its recursion is at most 64 deep.
 */
public final class WordSearch {
  private static final int MAX = Long.SIZE;

  /**
   * After this many better leaves, a node first looks for its best child. Otherwise a graph with
   * many unlike parts is solved anew for each order in which they are met.
   */
  private static final int HASTY_IMPROVEMENTS = 4;

  private final WordRefiner refiner;
  private final WordGroup group;
  private final Budget budget;
  private final Factors order;

  /** Partitions by depth, along the first path and along the current one. */
  private final long[][] first = new long[MAX][];

  private final long[][] current = new long[MAX][];
  private final long[] firstOpen = new long[MAX];
  private final int[] firstCellCount = new int[MAX];
  private final int[] firstTarget = new int[MAX];
  private final int[] path = new int[MAX];
  private final int[] bestPath = new int[MAX];
  private final long[] best = new long[MAX];
  private final int[] label = new int[MAX];
  private final int[] otherLabel = new int[MAX];
  private int improvements;
  private int n;
  private long[] rows = Scratch.NO_LONGS;

  private int firstDepth;
  private boolean bestIsFirst;

  /** The depth at which the current path leaves the first. */
  private int fork;

  public WordSearch(Budget budget, Factors order) {
    this.budget = budget;
    this.order = order;
    refiner = new WordRefiner(budget);
    group = new WordGroup(budget);
    first[0] = new long[MAX];
  }

  /** Finds the equitable partition, which {@link #search} starts from. */
  public void refine(int n, long[] rows, int[] colours) {
    this.n = n;
    this.rows = rows;
    refiner.start(n, rows, colours, first[0]);
  }

  /** Writes for each vertex the first position of its cell in the equitable partition. */
  public void writeCells(int[] cellOf) {
    for (int at = 0; at < n; at += Long.bitCount(first[0][at])) {
      for (long m = first[0][at]; m != 0; m &= m - 1) {
        cellOf[Long.numberOfTrailingZeros(m)] = at;
      }
    }
  }

  public int vertexAt(int at) {
    return Long.numberOfTrailingZeros(bestIsFirst ? first[firstDepth][at] : best[at]);
  }

  /** Appends the generators and multiplies the order; if asked, finds the best leaf too. */
  public void search(boolean canonical, PermutationList generators) {

    bestIsFirst = true;
    int depth = 0;
    for (; refiner.open != 0; depth++) {
      int target = targetCell(first[depth], refiner.open);
      firstOpen[depth] = refiner.open;
      firstCellCount[depth] = refiner.cellCount;
      firstTarget[depth] = target;
      path[depth] = Long.numberOfTrailingZeros(first[depth][target]);
      bestPath[depth] = path[depth];
      refiner.individualise(copy(first[depth], first, depth + 1), target, path[depth]);
    }
    firstDepth = depth;
    if (depth > 0) {
      firstCellCount[depth] = n;
      refiner.keepFirstTrace();
      improvements = 0;
      group.reset(n, rows, generators);
      for (fork = depth - 1; fork >= 0; fork--) {
        visitSiblings(canonical);
      }
    }
  }

  private long[] copy(long[] cells, long[][] byDepth, int depth) {
    if (byDepth[depth] == null) {
      byDepth[depth] = new long[MAX];
    }
    System.arraycopy(cells, 0, byDepth[depth], 0, n);
    return byDepth[depth];
  }

  /** The first of the largest cells. */
  private static int targetCell(long[] cells, long open) {
    int key = 0;
    for (long m = open; m != 0; m &= m - 1) {
      int at = Long.numberOfTrailingZeros(m);
      key = Math.max(key, Long.bitCount(cells[at]) * MAX + MAX - 1 - at);
    }
    return MAX - 1 - key % MAX;
  }

  private void visitSiblings(boolean canonical) {
    int base = path[fork];
    long tried = 1L << base;
    long fixed = 0;
    for (int d = 0; d < fork; d++) {
      fixed |= 1L << path[d];
    }
    for (long todo = first[fork][firstTarget[fork]]; todo != 0; todo &= todo - 1) {
      int v = Long.numberOfTrailingZeros(todo);
      if ((group.orbitOf(v) & tried) != 0) {
        continue;
      }
      tried |= 1L << v;
      if (!group.trySwap(base, v)) {
        refiner.resume(firstOpen[fork], firstCellCount[fork], true, canonical ? 0 : -1);
        visit(first[fork], fork, firstTarget[fork], v, fixed);
      }
    }
    order.multiply(Long.bitCount(group.orbitOf(base)));
  }

  /** Searches below one child of a node. Returns the depth of the node at which to go on. */
  private int visit(long[] parent, int parentDepth, int parentTarget, int vertex, long above) {
    int depth = parentDepth + 1;
    long[] cells = copy(parent, current, depth);
    path[parentDepth] = vertex;
    if (!refiner.individualise(cells, parentTarget, vertex)) {
      return parentDepth;
    }
    int cellCount = refiner.cellCount;
    boolean likeFirst = refiner.likeFirst && cellCount == firstCellCount[depth];
    if (likeFirst && group.tryMap(first[depth], cells)) {
      return fork;
    }
    int rank = refiner.rank;
    long open = refiner.open;
    if (open == 0) {
      return rank < 0 ? parentDepth : visitLeaf(cells, depth, rank);
    }
    int target = targetCell(cells, open);
    long fixed = above | 1L << vertex;
    long todo = likeFirst || rank >= 0 ? cells[target] : 0;
    int child = Long.numberOfTrailingZeros(todo);
    if (rank >= 0 && improvements > HASTY_IMPROVEMENTS) {
      child = bestChild(cells, depth, target);
      rank = refiner.rank;
    }
    for (int applied = 0; todo != 0; child = Long.numberOfTrailingZeros(todo)) {
      refiner.resume(open, cellCount, likeFirst, rank);
      int resume = visit(cells, depth, target, child, fixed);
      if (resume < depth) {
        return resume;
      }
      // A node that was better than the best path is on it by now.
      rank = Math.min(rank, 0);
      todo &= ~(1L << child) & group.needed(fixed, applied);
      applied = group.found();
    }
    return parentDepth;
  }

  /**
   * The child with the best trace. Leaves the refiner's rank positive if it beats the best path.
   */
  private int bestChild(long[] cells, int depth, int target) {
    long open = refiner.open;
    int cellCount = refiner.cellCount;
    boolean better = refiner.rank > 0;
    int least = Long.numberOfTrailingZeros(cells[target]);
    int chosen = least;
    for (long todo = cells[target]; todo != 0; todo &= todo - 1) {
      int v = Long.numberOfTrailingZeros(todo);
      refiner.resume(open, cellCount, false, better && v == least ? 1 : 0);
      if (refiner.individualise(copy(cells, current, depth + 1), target, v) && refiner.rank > 0) {
        refiner.endBestTrace();
        better = true;
        chosen = v;
      }
    }
    refiner.rank = better ? 1 : 0;
    return chosen;
  }

  private int visitLeaf(long[] leaf, int depth, int rank) {
    if (rank == 0 && !bestIsFirst && group.tryMap(best, leaf)) {
      int common = fork;
      while (path[common] == bestPath[common]) {
        common++;
      }
      return common;
    }
    if (rank > 0 || beats(leaf, bestIsFirst ? first[firstDepth] : best)) {
      bestIsFirst = false;
      improvements++;
      System.arraycopy(leaf, 0, best, 0, n);
      System.arraycopy(path, 0, bestPath, 0, depth);
    }
    return depth - 1;
  }

  /** Compares the relabeled matrices row by row, each row as an unsigned number. */
  private boolean beats(long[] leaf, long[] other) {
    budget.spend(2L * n);
    for (int at = 0; at < n; at++) {
      label[Long.numberOfTrailingZeros(leaf[at])] = at;
      otherLabel[Long.numberOfTrailingZeros(other[at])] = at;
    }
    for (int at = 0; at < n; at++) {
      long row = WordGroup.map(rows[Long.numberOfTrailingZeros(leaf[at])], label);
      long otherRow = WordGroup.map(rows[Long.numberOfTrailingZeros(other[at])], otherLabel);
      if (row != otherRow) {
        return Long.compareUnsigned(row, otherRow) > 0;
      }
    }
    return false;
  }
}
