package org.isocube.clause;

import java.util.Arrays;

/**
 * Literals as array indices. The <em>pair</em> of a literal is that of its variable and value in a
 * problem: 2(v - 1), plus 1 if it is positive. Variables count from 1, as in DIMACS.
 */
public final class Literals {
  private Literals() {}

  /** The pair of a DIMACS literal. */
  public static int pairOf(int literal) {
    return literal > 0 ? 2 * literal - 1 : -2 * literal - 2;
  }

  /** The pairs of DIMACS literals, in their order. */
  public static int[] pairsOf(int[] literals) {
    int[] pairs = new int[literals.length];
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] = pairOf(literals[i]);
    }
    return pairs;
  }

  /** The DIMACS literal of a pair. */
  public static int literalOf(int pair) {
    return negated(pair) ? -variable(pair) : variable(pair);
  }

  public static int variable(int pair) {
    return (pair >> 1) + 1;
  }

  public static boolean negated(int pair) {
    return (pair & 1) == 0;
  }

  public static int not(int pair) {
    return pair ^ 1;
  }

  /** The negation of each pair, in a new array. */
  public static int[] negations(int[] pairs) {
    int[] negations = new int[pairs.length];
    for (int i = 0; i < pairs.length; i++) {
      negations[i] = not(pairs[i]);
    }
    return negations;
  }

  /** The sorted clause of two pairs. */
  public static int[] binary(int a, int b) {
    return new int[] {Math.min(a, b), Math.max(a, b)};
  }

  /** The other pair of a binary clause. */
  public static int other(int[] binary, int pair) {
    return binary[0] ^ binary[1] ^ pair;
  }

  public static boolean contains(int[] sorted, int pair) {
    return Arrays.binarySearch(sorted, pair) >= 0;
  }

  public static boolean repeatsVariable(int[] sorted) {
    for (int i = 1; i < sorted.length; i++) {
      if (variable(sorted[i]) == variable(sorted[i - 1])) {
        return true;
      }
    }
    return false;
  }
}
