package org.isocube.search;

import java.math.BigInteger;

/**
 * The two questions that the search asks of a level's group, answered in one thread's workspace.
 */
interface LevelGroup {
  /**
   * Test T1, after the first key. The canonical copies of X are one orbit of Aut(X) among the tied
   * ones, chosen in a way that commutes with the group.
   *
   * @param ties the copies with the best first key, starting with copy 0. Overwritten
   * @return the length of that orbit if copy 0 lies in it, and 0 otherwise
   */
  int canonicalOrbit(char[] assignment, int[] ties, int tieCount);

  /** Finds Aut(X) on the unassigned pairs, or permutations with the same orbits on extensions. */
  void stabilise(char[] assignment, Stabiliser result);

  /** The work so far, as {@link org.isocube.tree.Expander#steps} counts it. */
  long steps();

  /** The order of that action. */
  BigInteger stabiliserOrder(char[] assignment);

  /**
   * Keeps the ties with the key of copy 0, and returns their number; 0 if one has a greater key.
   *
   * @param keys by position among the ties
   */
  static int keepTies(int[] keys, int[] ties, int count) {
    int kept = 1;
    boolean beaten = false;
    for (int t = 1; t < count; t++) {
      beaten |= keys[t] > keys[0];
      if (keys[t] == keys[0]) {
        ties[kept++] = ties[t];
      }
    }
    return beaten ? 0 : kept;
  }

  /** A group that can be too large to go through its orbits on extensions. */
  interface Large extends LevelGroup {
    /** Finds the subgroup of Aut(X) that keeps one of several images of the next block. */
    void stabilise(char[] assignment, int image, Stabiliser result);
  }
}
