package org.isocube.clause;

import java.util.Arrays;

/**
 * A formula as a set of sets of literals: without tautologies, repeated literals and repeated
 * clauses. Clauses keep their order, and literals are sorted by variable. Immutable.
 */
public final class ClauseSet {
  private final int variables;
  private final int[] pairs;
  private final int[] starts;

  /** Open addressing; an entry is a clause's number plus 1. */
  private final int[] table;

  private int clauses;

  private ClauseSet(Cnf cnf) {
    variables = cnf.variables();
    pairs = new int[cnf.size()];
    starts = new int[cnf.clauses() + 1];
    table = new int[Integer.highestOneBit(cnf.clauses() | 1) << 2];
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      add(cnf, clause);
    }
  }

  public static ClauseSet of(Cnf cnf) {
    return new ClauseSet(cnf);
  }

  /** The same formula in this normal form. */
  public static Cnf normalise(Cnf cnf) {
    return of(cnf).cnf();
  }

  private void add(Cnf cnf, int clause) {
    int from = starts[clauses];
    int to = from;
    for (int i = cnf.starts[clause]; i < cnf.starts[clause + 1]; i++) {
      pairs[to++] = Literals.pairOf(cnf.literals[i]);
    }
    Arrays.sort(pairs, from, to);
    int kept = from;
    for (int i = from; i < to; i++) {
      if (kept > from && pairs[i] == Literals.not(pairs[kept - 1])) {
        return;
      }
      if (kept == from || pairs[i] != pairs[kept - 1]) {
        pairs[kept++] = pairs[i];
      }
    }
    int slot = slot(pairs, from, kept);
    if (table[slot] == 0) {
      table[slot] = ++clauses;
      starts[clauses] = kept;
    }
  }

  /** Where the table has this clause, or would have it. */
  private int slot(int[] sorted, int from, int to) {
    int hash = 1;
    for (int i = from; i < to; i++) {
      hash = Integer.rotateLeft((hash + sorted[i]) * 0x9e3779b1, 15);
    }
    int slot = hash & (table.length - 1);
    while (table[slot] != 0
        && !Arrays.equals(sorted, from, to, pairs, starts[table[slot] - 1], starts[table[slot]])) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  /** The number of the clause that is the first {@code length} of these sorted pairs, or -1. */
  public int indexOf(int[] sorted, int length) {
    return table[slot(sorted, 0, length)] - 1;
  }

  /** A copy of one clause, as sorted pairs. */
  public int[] pairs(int clause) {
    return Arrays.copyOfRange(pairs, starts[clause], starts[clause + 1]);
  }

  /** A copy of all clauses, as DIMACS literals. */
  public Cnf cnf() {
    int[] literals = new int[starts[clauses]];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = Literals.literalOf(pairs[i]);
    }
    return new Cnf(variables, literals, Arrays.copyOf(starts, clauses + 1));
  }
}
