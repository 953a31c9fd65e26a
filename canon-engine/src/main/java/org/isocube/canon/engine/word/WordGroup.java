package org.isocube.canon.engine.word;

import org.isocube.canon.group.Budget;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.Scratch;

/**
 * The automorphisms found in a graph of at most 64 vertices. Their orbits are sets of bits and no
 * {@code UnionFind}, since the search tests a whole orbit against the tried children in one step.
 */
final class WordGroup {
  /** How many automorphisms are remembered for pruning away from the first path. */
  private static final int REMEMBERED = 128;

  private final Budget budget;
  private final long[] orbit = new long[Long.SIZE];
  private final int[] image = new int[Long.SIZE];

  /** For each remembered automorphism: what it moves, and the least point of each cycle. */
  private final long[] supports = new long[REMEMBERED];

  private final long[] leaders = new long[REMEMBERED];
  private int found;
  private int n;
  private long[] rows = Scratch.NO_LONGS;
  private PermutationList generators = new PermutationList();

  WordGroup(Budget budget) {
    this.budget = budget;
  }

  /** Starts with the trivial group; generators will be appended to the given list. */
  void reset(int n, long[] rows, PermutationList generators) {
    this.n = n;
    this.rows = rows;
    this.generators = generators;
    found = 0;
    for (int v = 0; v < n; v++) {
      orbit[v] = 1L << v;
    }
  }

  long orbitOf(int vertex) {
    return orbit[vertex];
  }

  int found() {
    return found;
  }

  /**
   * The vertices that no automorphism from number {@code from} on, fixing a set, makes needless.
   */
  long needed(long fixed, int from) {
    long result = -1L;
    for (int i = Math.max(from, found - REMEMBERED); i < found; i++) {
      if ((supports[i % REMEMBERED] & fixed) == 0) {
        result &= leaders[i % REMEMBERED];
      }
    }
    return result;
  }

  /** Keeps the transposition of two vertices of one cell if they are twins. */
  boolean trySwap(int a, int b) {
    long pair = 1L << a | 1L << b;
    if (((rows[a] ^ rows[b]) & ~pair) != 0) {
      return false;
    }
    image[a] = b;
    image[b] = a;
    addAutomorphism(pair);
    return true;
  }

  static long map(long set, int[] by) {
    long result = 0;
    for (long m = set; m != 0; m &= m - 1) {
      result |= 1L << by[Long.numberOfTrailingZeros(m)];
    }
    return result;
  }

  /**
   * Maps each cell to its counterpart in ascending order, and keeps the map if it is an
   * automorphism. Above the leaves that is a guess, which regular numberings often make good.
   */
  boolean tryMap(long[] from, long[] to) {
    budget.spend(n);
    long moved = 0;
    for (int at = 0; at < n; at += Long.bitCount(from[at])) {
      for (long a = from[at], b = to[at]; a != b; a &= a - 1, b &= b - 1) {
        image[Long.numberOfTrailingZeros(a)] = Long.numberOfTrailingZeros(b);
        moved |= a & -a & ~(b & -b);
      }
    }
    for (long m = moved; m != 0; m &= m - 1) {
      int v = Long.numberOfTrailingZeros(m);
      if ((map(rows[v] & moved, image) | (rows[v] & ~moved)) != rows[image[v]]) {
        return false;
      }
    }
    addAutomorphism(moved);
    return true;
  }

  /** Only an automorphism that joins orbits is needed as a generator. */
  private void addAutomorphism(long moved) {
    long followers = 0;
    boolean joins = false;
    for (long m = moved; m != 0; m &= (m - 1) & ~followers) {
      int leader = Long.numberOfTrailingZeros(m);
      long union = orbit[leader];
      for (int v = image[leader]; v != leader; v = image[v]) {
        followers |= 1L << v;
        union |= orbit[v];
      }
      if (union != orbit[leader]) {
        joins = true;
        for (long u = union; u != 0; u &= u - 1) {
          orbit[Long.numberOfTrailingZeros(u)] = union;
        }
      }
    }
    supports[found % REMEMBERED] = moved;
    leaders[found++ % REMEMBERED] = ~followers;
    if (joins) {
      for (long m = moved; m != 0; m &= m - 1) {
        int v = Long.numberOfTrailingZeros(m);
        generators.move(v, image[v]);
      }
      generators.close();
    }
  }
}
