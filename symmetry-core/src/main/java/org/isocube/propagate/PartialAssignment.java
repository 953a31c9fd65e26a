package org.isocube.propagate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.clause.Occurrences;

/**
 * Values for a formula's units and pure literals. Frozen variables get none, and the solutions stay
 * the same when projected on those.
 */
public final class PartialAssignment {
  private final Cnf cnf;
  private final BitSet frozen;
  private final int[] values;

  /** Starts with no values. Variables count from 1. */
  public PartialAssignment(Cnf cnf, BitSet frozen) {
    this.cnf = cnf;
    this.frozen = frozen;
    values = new int[cnf.variables() + 1];
  }

  /** 1 for a true variable, -1 for a false one and 0 for an open one. */
  public int value(int variable) {
    return values[variable];
  }

  /** Comes first, if at all. Returns false on a conflict. */
  public boolean propagateUnits() {
    int unit = 0;
    while (unit < cnf.clauses() && (cnf.length(unit) > 1 || hasFrozen(unit))) {
      unit++;
    }
    if (unit == cnf.clauses()) {
      return true;
    }
    Cnf.Builder free = new Cnf.Builder();
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      if (!hasFrozen(clause)) {
        free.clause(cnf.clause(clause));
      }
    }
    Propagator propagator = new Propagator(free.build(cnf.variables()));
    for (int variable = 1; variable < values.length; variable++) {
      values[variable] = propagator.value(variable);
    }
    return !propagator.refuted();
  }

  private boolean hasFrozen(int clause) {
    for (int i = 0; i < cnf.length(clause); i++) {
      if (frozen.get(Math.abs(cnf.literal(clause, i)))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the literals, each of which is pure under those before it. */
  public int[] assignPureLiterals() {
    int[] count = new int[2 * cnf.variables()];
    boolean[] satisfied = new boolean[cnf.clauses()];
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      satisfied[clause] = satisfies(clause);
      for (int i = 0; i < cnf.length(clause) && !satisfied[clause]; i++) {
        count[Literals.pairOf(cnf.literal(clause, i))]++;
      }
    }
    IntArrayList pure = new IntArrayList();
    for (int pair = 0; pair < count.length; pair++) {
      if (count[pair] > 0 && count[pair ^ 1] == 0 && !frozen.get(Literals.variable(pair))) {
        pure.add(pair);
      }
    }
    Occurrences occurrences = Occurrences.of(pure.isEmpty() ? Cnf.of(0) : cnf);
    IntArrayList order = new IntArrayList();
    while (!pure.isEmpty()) {
      int pair = pure.popInt();
      int variable = Literals.variable(pair);
      if (values[variable] != 0 || frozen.get(variable)) {
        continue;
      }
      values[variable] = Literals.negated(pair) ? -1 : 1;
      order.add(Literals.literalOf(pair));
      for (int at = 0; at < occurrences.count(pair); at++) {
        int clause = occurrences.clause(pair, at);
        for (int i = 0; i < cnf.length(clause) && !satisfied[clause]; i++) {
          int other = Literals.pairOf(cnf.literal(clause, i));
          if (--count[other] == 0) {
            pure.add(Literals.not(other));
          }
        }
        satisfied[clause] = true;
      }
    }
    return order.toIntArray();
  }

  private boolean satisfies(int clause) {
    for (int i = 0; i < cnf.length(clause); i++) {
      int literal = cnf.literal(clause, i);
      if (values[Math.abs(literal)] == Integer.signum(literal)) {
        return true;
      }
    }
    return false;
  }

  /** The clauses that are not true, without their false literals. */
  public Cnf rest() {
    Cnf.Builder rest = new Cnf.Builder();
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      if (!satisfies(clause)) {
        for (int i = 0; i < cnf.length(clause); i++) {
          if (values[Math.abs(cnf.literal(clause, i))] == 0) {
            rest.literal(cnf.literal(clause, i));
          }
        }
        rest.endClause();
      }
    }
    return rest.build(cnf.variables());
  }
}
