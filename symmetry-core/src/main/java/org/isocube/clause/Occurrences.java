package org.isocube.clause;

/**
 * For each {@linkplain Literals pair} the clauses that hold it, the last one first, and once for
 * each time that they do. Immutable.
 */
public final class Occurrences {
  private final int[] starts;
  private final int[] clauses;

  private Occurrences(Cnf cnf) {
    starts = new int[2 * cnf.variables() + 1];
    clauses = new int[cnf.size()];
    for (int literal : cnf.literals) {
      starts[Literals.pairOf(literal)]++;
    }
    for (int pair = 1; pair < starts.length; pair++) {
      starts[pair] += starts[pair - 1];
    }
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      add(cnf, clause);
    }
  }

  public static Occurrences of(Cnf cnf) {
    return new Occurrences(cnf);
  }

  private void add(Cnf cnf, int clause) {
    for (int i = cnf.starts[clause]; i < cnf.starts[clause + 1]; i++) {
      clauses[--starts[Literals.pairOf(cnf.literals[i])]] = clause;
    }
  }

  public int count(int pair) {
    return starts[pair + 1] - starts[pair];
  }

  /** How often a variable, counted from 1, occurs with either sign. */
  public int uses(int variable) {
    return starts[2 * variable] - starts[2 * variable - 2];
  }

  /** One of a variable's clauses; those with its negative literal come first. */
  public int clauseOf(int variable, int index) {
    return clauses[starts[2 * variable - 2] + index];
  }

  public int clause(int pair, int index) {
    return clauses[starts[pair] + index];
  }
}
