package org.isocube.canon.engine.word;

import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Scratch;

/**
 * Refinement for at most 64 vertices. A partition is an array that holds each cell, as a set of
 * bits, at the cell's first position. Neighbours are counted for all vertices at once, in one word
 * for each binary digit of the count.
 *
 * <p>The trace of a path has one entry for each cell that it makes. It is compared, as it arises,
 * with those of the first and the best leaf.
 */
final class WordRefiner {
  private static final int BITS = 6;

  private final int[] firstTrace = new int[Long.SIZE];
  private final int[] bestTrace = new int[Long.SIZE];
  private final int[] palette = new int[Long.SIZE];
  private final long[] classes = new long[Long.SIZE];
  private final long[] digits = new long[BITS];
  private final Budget budget;
  private long[] rows = Scratch.NO_LONGS;
  private long[] cells = Scratch.NO_LONGS;
  private long queue;

  /** The first positions of the cells that have more than one vertex. */
  long open;

  int cellCount;

  /** Whether the trace so far is that of the first leaf. */
  boolean likeFirst;

  /** The sign of the trace against the best one. While it is positive it overwrites that one. */
  int rank;

  WordRefiner(Budget budget) {
    this.budget = budget;
  }

  /** Writes the equitable partition of a coloured graph. */
  void start(int n, long[] rows, int[] colours, long[] partition) {
    this.rows = rows;
    cells = partition;
    cellCount = 0;
    for (int v = 0; v < n; v++) {
      addToClass(v, colours[v]);
    }
    open = 0;
    queue = 0;
    for (int i = 0, at = 0; i < cellCount; i++) {
      int size = Long.bitCount(classes[i]);
      cells[at] = classes[i];
      queue |= 1L << at;
      open |= size > 1 ? 1L << at : 0;
      at += size;
    }
    likeFirst = false;
    rank = 1;
    budget.spend(n);
    refine();
  }

  private void addToClass(int vertex, int colour) {
    int i = cellCount;
    while (i > 0 && palette[i - 1] > colour) {
      i--;
    }
    if (i > 0 && palette[i - 1] == colour) {
      classes[i - 1] |= 1L << vertex;
      return;
    }
    for (int j = cellCount++; j > i; j--) {
      palette[j] = palette[j - 1];
      classes[j] = classes[j - 1];
    }
    palette[i] = colour;
    classes[i] = 1L << vertex;
  }

  /** Takes the best trace, which is the only one so far, as the first. */
  void keepFirstTrace() {
    System.arraycopy(bestTrace, 0, firstTrace, 0, cellCount);
  }

  /** Marks the end of a best trace that stops short of a leaf, with an entry below all splits. */
  void endBestTrace() {
    if (open != 0) {
      bestTrace[cellCount] = 0;
    }
  }

  /** Goes back to a node, of which these were the fields. */
  void resume(long open, int cellCount, boolean likeFirst, int rank) {
    this.open = open;
    this.cellCount = cellCount;
    this.likeFirst = likeFirst;
    this.rank = rank;
  }

  /**
   * Moves a vertex to the end of its cell, cuts it off and refines. The fields must describe the
   * partition. Returns false once the trace is unlike the first and worse than the best.
   */
  boolean individualise(long[] partition, int cell, int vertex) {
    cells = partition;
    long rest = cells[cell] & ~(1L << vertex);
    int size = Long.bitCount(rest);
    cells[cell] = rest;
    cells[cell + size] = 1L << vertex;
    open &= size == 1 ? ~(1L << cell) : -1L;
    queue = 1L << (cell + size);
    record(cell);
    return refine();
  }

  private boolean refine() {
    int work = 1;
    while (queue != 0 && open != 0 && (likeFirst || rank >= 0)) {
      long singletons = queue & ~open;
      int splitter = Long.numberOfTrailingZeros(singletons != 0 ? singletons : queue);
      queue &= ~(1L << splitter);
      long members = cells[splitter];
      work += Long.bitCount(members) + Long.bitCount(open);
      if (singletons != 0) {
        split(rows[Long.numberOfTrailingZeros(members)], splitter, 0);
      } else {
        splitByCounts(members, splitter);
      }
    }
    budget.spend(work);
    return likeFirst || rank >= 0;
  }

  private void splitByCounts(long members, int splitter) {
    long ones = 0;
    long twos = 0;
    long fours = 0;
    long eights = 0;
    long sixteens = 0;
    long thirtyTwos = 0;
    for (long m = members; m != 0; m &= m - 1) {
      long carry = rows[Long.numberOfTrailingZeros(m)];
      ones ^= carry;
      carry &= ~ones;
      twos ^= carry;
      carry &= ~twos;
      fours ^= carry;
      carry &= ~fours;
      eights ^= carry;
      carry &= ~eights;
      sixteens ^= carry;
      thirtyTwos |= carry & ~sixteens;
    }
    long[] digit = digits;
    digit[0] = ones;
    digit[1] = twos;
    digit[2] = fours;
    digit[3] = eights;
    digit[4] = sixteens;
    digit[5] = thirtyTwos;
    for (int d = 31 - Integer.numberOfLeadingZeros(Math.min(63, Long.bitCount(members)));
        d >= 0;
        d--) {
      if (digit[d] != 0) {
        split(digit[d], splitter, d);
      }
    }
  }

  /** Cuts every cell into its vertices outside a set, which stay in front, and those inside. */
  private void split(long set, int splitter, int digit) {
    for (long todo = open; todo != 0; todo &= todo - 1) {
      int front = Long.numberOfTrailingZeros(todo);
      long inside = cells[front] & set;
      long outside = cells[front] & ~set;
      if (inside != 0 && outside != 0) {
        int frontSize = Long.bitCount(outside);
        int backSize = Long.bitCount(inside);
        int back = front + frontSize;
        cells[front] = outside;
        cells[back] = inside;
        // Without branches, which would be mispredicted: the sign bits are the conditions.
        open ^= ((frontSize - 2L) >>> 63 << front) | ((1L - backSize) >>> 63 << back);
        long frontOnly = (long) (frontSize - backSize) >>> 63 & ~(queue >>> front);
        queue |= frontOnly << front | (frontOnly ^ 1) << back;
        record((((digit + 1) << BITS | splitter) << BITS | front) << BITS | frontSize);
      }
    }
  }

  private void record(int entry) {
    int at = cellCount++;
    likeFirst = likeFirst && entry == firstTrace[at];
    if (rank == 0) {
      rank = entry - bestTrace[at];
    }
    if (rank > 0) {
      bestTrace[at] = entry;
    }
  }
}
