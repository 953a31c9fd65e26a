package org.isocube.structure.counter;

import java.util.Arrays;

/**
 * What some clauses ask of their remaining variables once their inputs have values and their other
 * variables are eliminated. Equal residues say the same; the converse only mostly holds.
 */
final class Residue {
  private static final int[][] NO_CLAUSES = {};

  /** The residue that nothing satisfies. */
  static final Residue CONFLICT = new Residue(new int[] {-1}, NO_CLAUSES);

  final int[] units;

  /** Sorted, each and all, and none of them subsumes another. */
  final int[][] clauses;

  private final int hash;

  Residue(int[] units, int[][] clauses) {
    this.units = units;
    this.clauses = clauses;
    int sum = Arrays.hashCode(units);
    for (int[] clause : clauses) {
      sum = sum * 0x9e3779b1 + Arrays.hashCode(clause);
    }
    hash = sum;
  }

  static Residue of(int... units) {
    return new Residue(units, NO_CLAUSES);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Residue that
        && Arrays.equals(units, that.units)
        && Arrays.deepEquals(clauses, that.clauses);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
