package org.isocube.clause;

/**
 * Clauses that compare two sequences of literals lexicographically, three for each position, as in
 * BreakID (Devriendt, Bogaerts, Bruynooghe and Denecker, 2016). A new variable says that all
 * positions so far tie. It is only ever implied, so propagation alone gives it its value.
 */
public final class LexChains {
  /** The guard of clauses that always hold. */
  public static final int ALWAYS = 0;

  private final Cnf.Builder clauses = new Cnf.Builder();
  private int variables;

  /** New variables are numbered from {@code variables + 1}. */
  public LexChains(int variables) {
    this.variables = variables;
  }

  public int newVariable() {
    return ++variables;
  }

  /** Where the guard is true, the first sequence is no smaller than the second. */
  public void notSmaller(int guard, int[] literals, int[] others) {
    int tied = guard;
    for (int i = 0; i < literals.length; i++) {
      clause(tied, literals[i], -others[i]);
      if (i + 1 < literals.length) {
        int next = newVariable();
        clause(tied, literals[i], next);
        clause(tied, -others[i], next);
        tied = next;
      }
    }
  }

  public void clause(int guard, int... literals) {
    if (guard != ALWAYS) {
      clauses.literal(-guard);
    }
    clauses.clause(literals);
  }

  public Cnf clauses() {
    return clauses.build(variables);
  }
}
