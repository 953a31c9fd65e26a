package org.isocube.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Clauses exactly as given, with DIMACS literals: variables count from 1. Immutable. */
public final class Cnf {
  private final int variables;
  private final int[] literals;
  private final int[] starts;

  private Cnf(int variables, int[] literals, int[] starts) {
    this.variables = variables;
    this.literals = literals;
    this.starts = starts;
  }

  /** The formula of these clauses, on at least {@code variables} variables. */
  public static Cnf of(int variables, int[]... clauses) {
    Builder builder = new Builder();
    for (int[] clause : clauses) {
      builder.clause(clause);
    }
    return builder.build(variables);
  }

  /** A literal's number from 0: twice its variable's, plus 1 if it is positive. */
  public static int pairOf(int literal) {
    return literal > 0 ? 2 * literal - 1 : -2 * literal - 2;
  }

  /** The inverse of {@link #pairOf}. */
  public static int literalOf(int pair) {
    return (pair & 1) == 1 ? (pair >> 1) + 1 : -(pair >> 1) - 1;
  }

  /** The larger of the declared count and the largest variable used. */
  public int variables() {
    return variables;
  }

  public int clauses() {
    return starts.length - 1;
  }

  /** The number of literals in all clauses together. */
  public int size() {
    return literals.length;
  }

  public int length(int clause) {
    return starts[clause + 1] - starts[clause];
  }

  public int literal(int clause, int index) {
    return literals[starts[clause] + index];
  }

  /** A copy of one clause. */
  public int[] clause(int clause) {
    return Arrays.copyOfRange(literals, starts[clause], starts[clause + 1]);
  }

  /** Collects clauses, whole or literal by literal. */
  public static final class Builder {
    private final IntArrayList literals = new IntArrayList();
    private final IntArrayList starts = IntArrayList.of(0);
    private int largest;

    /** Adds a non-zero literal to the open clause. */
    public void literal(int literal) {
      literals.add(literal);
      largest = Math.max(largest, Math.abs(literal));
    }

    public void endClause() {
      starts.add(literals.size());
    }

    public void clause(int... clause) {
      for (int literal : clause) {
        literal(literal);
      }
      endClause();
    }

    public int clauses() {
      return starts.size() - 1;
    }

    public Cnf build(int declaredVariables) {
      return new Cnf(
          Math.max(declaredVariables, largest), literals.toIntArray(), starts.toIntArray());
    }
  }
}
