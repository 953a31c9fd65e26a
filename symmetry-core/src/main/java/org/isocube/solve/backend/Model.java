package org.isocube.solve.backend;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;

/** A value for every variable; those never mentioned are false. Immutable. */
public final class Model {
  private final BitSet trueVariables = new BitSet();

  /** The model in which exactly the positive ones of these literals have a true variable. */
  public Model(int... literals) {
    for (int literal : literals) {
      if (literal > 0) {
        trueVariables.set(literal);
      }
    }
  }

  public boolean holds(int literal) {
    return trueVariables.get(Math.abs(literal)) == (literal > 0);
  }

  /** The true literal of each variable from 1 to {@code variables}. */
  public int[] literals(int variables) {
    return IntStream.rangeClosed(1, variables).map(v -> holds(v) ? v : -v).toArray();
  }

  /** Evaluates every clause, with no help from the code that found the model. */
  public boolean satisfies(Cnf cnf) {
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      boolean satisfied = false;
      for (int i = 0; i < cnf.length(clause) && !satisfied; i++) {
        satisfied = holds(cnf.literal(clause, i));
      }
      if (!satisfied) {
        return false;
      }
    }
    return true;
  }

  boolean extendsCube(int[] cube) {
    return Arrays.stream(cube).allMatch(this::holds);
  }
}
