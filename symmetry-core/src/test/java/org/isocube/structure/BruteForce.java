package org.isocube.structure;

import java.util.BitSet;
import org.isocube.clause.Cnf;

/** Solutions of small formulas. An assignment is a number whose bit v - 1 is variable v. */
final class BruteForce {
  private BruteForce() {}

  static BitSet solutions(Cnf cnf) {
    int[] positive = new int[cnf.clauses()];
    int[] negative = new int[cnf.clauses()];
    for (int c = 0; c < cnf.clauses(); c++) {
      for (int literal : cnf.clause(c)) {
        (literal > 0 ? positive : negative)[c] |= 1 << (Math.abs(literal) - 1);
      }
    }
    BitSet solutions = new BitSet();
    for (int assignment = 0; assignment < 1 << cnf.variables(); assignment++) {
      int c = 0;
      while (c < positive.length && (assignment & positive[c] | ~assignment & negative[c]) != 0) {
        c++;
      }
      solutions.set(assignment, c == positive.length);
    }
    return solutions;
  }

  /** Bit i of each result is the value of {@code variables[i]}. */
  static BitSet project(BitSet solutions, int[] variables) {
    BitSet projected = new BitSet();
    for (int s = solutions.nextSetBit(0); s >= 0; s = solutions.nextSetBit(s + 1)) {
      int assignment = 0;
      for (int i = 0; i < variables.length; i++) {
        assignment |= (s >> (variables[i] - 1) & 1) << i;
      }
      projected.set(assignment);
    }
    return projected;
  }
}
