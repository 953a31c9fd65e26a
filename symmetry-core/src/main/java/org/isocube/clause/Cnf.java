package org.isocube.clause;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;

/** Clauses exactly as given, with DIMACS literals: variables count from 1. Immutable. */
public final class Cnf {
  private final int variables;
  final int[] literals;
  final int[] starts;

  Cnf(int variables, int[] literals, int[] starts) {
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

  /** For each variable, from 1, whether some clause has it. */
  public boolean[] occurring() {
    boolean[] occurs = new boolean[variables + 1];
    for (int literal : literals) {
      occurs[Math.abs(literal)] = true;
    }
    return occurs;
  }

  /** A copy of one clause. */
  public int[] clause(int clause) {
    return Arrays.copyOfRange(literals, starts[clause], starts[clause + 1]);
  }

  /** The clauses that have only variables of this set, or else all the other clauses. */
  public Cnf within(BitSet set, boolean wanted) {
    Builder part = new Builder();
    for (int clause = 0; clause < clauses(); clause++) {
      if (isWithin(clause, set) == wanted) {
        part.copy(this, clause);
      }
    }
    return part.build(variables);
  }

  /** The variables that are in some clause, in a new set. */
  public BitSet used() {
    BitSet used = new BitSet();
    for (int literal : literals) {
      used.set(Math.abs(literal));
    }
    return used;
  }

  /** Whether a clause has only variables of this set. */
  public boolean isWithin(int clause, BitSet set) {
    for (int i = starts[clause]; i < starts[clause + 1]; i++) {
      if (!set.get(Math.abs(literals[i]))) {
        return false;
      }
    }
    return true;
  }

  /** Collects clauses, whole or literal by literal. */
  public static final class Builder {
    private static final int ROOM = 32;

    private int[] literals = IntArrays.EMPTY_ARRAY;
    private int[] starts = {0};
    private int size;
    private int clauses;
    private int largest;

    /** Adds a non-zero literal to the open clause. */
    public void literal(int literal) {
      if (size == literals.length) {
        literals = IntArrays.grow(literals, size + ROOM);
      }
      literals[size++] = literal;
      largest = Math.max(largest, Math.abs(literal));
    }

    public void endClause() {
      if (++clauses == starts.length) {
        starts = IntArrays.grow(starts, clauses + ROOM);
      }
      starts[clauses] = size;
    }

    public void clause(int... clause) {
      for (int literal : clause) {
        literal(literal);
      }
      endClause();
    }

    /** Adds a clause of {@linkplain Literals pairs}. */
    public void pairs(int... pairs) {
      for (int pair : pairs) {
        literal(Literals.literalOf(pair));
      }
      endClause();
    }

    /** Adds one clause of a formula. */
    public void copy(Cnf cnf, int clause) {
      for (int i = cnf.starts[clause]; i < cnf.starts[clause + 1]; i++) {
        literal(cnf.literals[i]);
      }
      endClause();
    }

    /** Adds all clauses of a formula. */
    public Builder addAll(Cnf cnf) {
      for (int clause = 0; clause < cnf.clauses(); clause++) {
        copy(cnf, clause);
      }
      return this;
    }

    public int clauses() {
      return clauses;
    }

    public Cnf build(int declaredVariables) {
      return new Cnf(
          Math.max(declaredVariables, largest),
          Arrays.copyOf(literals, size),
          Arrays.copyOf(starts, clauses + 1));
    }
  }
}
