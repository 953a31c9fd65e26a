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

  /** Finds Aut(X) on the level's pairs, or permutations with the same orbits on extensions. */
  void stabilise(char[] assignment, Stabiliser result);

  /** The order of that action. */
  BigInteger stabiliserOrder(char[] assignment);
}
