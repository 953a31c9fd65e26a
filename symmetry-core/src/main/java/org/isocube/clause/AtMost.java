package org.isocube.clause;

import java.util.BitSet;

/**
 * At most {@code bound} of the literals are true, unless one of {@code unless} is. All are DIMACS
 * literals, on distinct variables. The arrays are shared and never changed.
 */
@SuppressWarnings("ArrayRecordComponent")
public record AtMost(int[] literals, int bound, int[] unless) {

  /** Whether it is no more than one clause, or one for each literal. */
  public boolean isClausal() {
    return bound < 1 || bound > literals.length - 2;
  }

  /** Sets the variables of its literals and guards. */
  public void addVariables(BitSet to) {
    for (int[] some : new int[][] {literals, unless}) {
      for (int literal : some) {
        to.set(Math.abs(literal));
      }
    }
  }

  /** Adds the direct encoding: a clause for each set of {@code bound + 1} literals. */
  public void addClauses(Cnf.Builder to) {
    int[] chosen = new int[bound + 1];
    for (int i = 0; i <= bound; i++) {
      chosen[i] = i;
    }
    for (int moved = bound < literals.length ? 0 : -1; moved >= 0; ) {
      for (int index : chosen) {
        to.literal(-literals[index]);
      }
      to.clause(unless);
      moved = bound;
      while (moved >= 0 && chosen[moved] == literals.length - 1 - bound + moved) {
        moved--;
      }
      for (int i = moved; i >= 0 && i <= bound; i++) {
        chosen[i] = i == moved ? chosen[i] + 1 : chosen[i - 1] + 1;
      }
    }
  }
}
