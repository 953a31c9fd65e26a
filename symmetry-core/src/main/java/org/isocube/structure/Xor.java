package org.isocube.structure;

import org.isocube.clause.Literals;

/**
 * The constraint that an odd, or else an even, number of some variables is true.
 *
 * @param literals their positive literals, sorted
 */
@SuppressWarnings("ArrayRecordComponent")
record Xor(int[] literals, boolean odd) {

  /** An array that is equal for equal constraints, and for no others. */
  int[] key() {
    int[] key = new int[literals.length + 1];
    System.arraycopy(literals, 0, key, 1, literals.length);
    key[0] = odd ? 1 : 0;
    return key;
  }

  /** The one constraint that has this clause among its clauses. */
  static Xor of(int[] clause) {
    int[] literals = new int[clause.length];
    boolean odd = true;
    for (int i = 0; i < clause.length; i++) {
      literals[i] = Literals.pairOf(Literals.variable(clause[i]));
      odd ^= Literals.negated(clause[i]);
    }
    return new Xor(literals, odd);
  }
}
