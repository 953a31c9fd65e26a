package org.isocube.structure;

import java.util.BitSet;
import java.util.StringJoiner;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;

/**
 * A formula with the inner variables of its counters, and of its chains and trees of gates,
 * projected away.
 *
 * <p>Every automorphism of the problem's graph maps the formula's solutions, projected on the
 * remaining variables, to such solutions. Immutable.
 */
public final class Recovery {
  /** One rule's result can complete another's pattern. A constant keeps the work linear. */
  private static final int MAX_ROUNDS = 4;

  private final Cnf cnf;
  private final Problem problem;
  private final BitSet dropped;
  private final BitSet undetermined;
  private final BitSet spare;
  private final boolean refuted;
  private final boolean keptChains;
  private final boolean hasCounters;
  private final String summary;

  private Recovery(Cnf cnf, Formula formula, boolean valueSymmetry) {
    this.cnf = cnf;
    dropped = formula.dropped;
    undetermined = formula.undetermined;
    spare = formula.spare;
    refuted = formula.xors.stream().anyMatch(xor -> xor.literals().length == 0);
    keptChains = formula.keptXorChains > 0;
    hasCounters = formula.counters > 0;
    summary = describe(formula, refuted);
    problem =
        dropped.isEmpty()
            ? CnfGraph.problem(cnf, valueSymmetry)
            : FormulaGraph.problem(cnf, formula, valueSymmetry);
  }

  /**
   * Recovers what it can. If that is nothing, the problem has the plain graph.
   *
   * @param keep variables of the formula, counted from 1, that must stay in the graph
   */
  public static Recovery of(Cnf cnf, Hints hints, boolean valueSymmetry, int... keep) {
    return of(cnf, Cardinalities.of(cnf, hints, keep).canonical(), valueSymmetry, keep);
  }

  static Recovery of(Cnf cnf, Cardinalities counters, boolean valueSymmetry, int[] keep) {
    return new Recovery(cnf, flatten(cnf, counters, valueSymmetry, keep), valueSymmetry);
  }

  static Formula flatten(Cnf cnf, Cardinalities counters, boolean valueSymmetry, int[] keep) {
    if (counters.counters() > 0
        && counters.constraints().stream().allMatch(constraint -> constraint.bound() == 1)) {
      // Where the rules do as well alone, they also know which variables are determined.
      Formula alone = flatten(new Formula(Cardinalities.none(cnf), keep), valueSymmetry);
      BitSet beyond = counters.inner();
      beyond.andNot(alone.dropped);
      if (beyond.isEmpty()) {
        return alone;
      }
    }
    return flatten(new Formula(counters, keep), valueSymmetry);
  }

  private static Formula flatten(Formula formula, boolean valueSymmetry) {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      int before = formula.dropped.cardinality();
      // Ladders go first, since the last step of one can pass for a gate.
      formula.ladders += Counting.EXACTLY_ONE.flatten(formula);
      formula.ladders += Counting.AT_MOST_ONE.flatten(formula);
      formula.gates += Gates.flatten(formula);
      formula.splitClauses += Counting.AT_LEAST_ONE.flatten(formula);
      if (formula.dropped.cardinality() == before) {
        break;
      }
    }
    Parities.flatten(formula, valueSymmetry);
    return formula;
  }

  /** The original clauses, the remaining variables in ascending order, and their graph. */
  public Problem problem() {
    return problem;
  }

  /** The formula's variables that the graph does not have, in ascending order. */
  public int[] dropped() {
    return dropped.stream().toArray();
  }

  /** Whether a dropped variable is known to have one value at most, given all the others. */
  public boolean isDetermined(int variable) {
    return !undetermined.get(variable);
  }

  /** Whether the formula is known to have as many solutions as its projection. */
  public boolean extendsUniquely() {
    return undetermined.isEmpty();
  }

  /** Whether some XOR constraints add up to 0 = 1, so that the formula has no solution. */
  public boolean refuted() {
    return refuted;
  }

  /** One line on what was recovered. */
  public String summary() {
    return summary;
  }

  /** Whether it rests on the search for counters, so that release 0.1.0 recovered less. */
  public boolean hasCounters() {
    return hasCounters;
  }

  boolean isEmpty() {
    return dropped.isEmpty();
  }

  /** Whether an XOR chain was left whole because too many of its variables may flip. */
  boolean keptChains() {
    return keptChains;
  }

  /** The number of independent cycles among the dropped variables of XOR constraints. */
  int cycles() {
    return spare.cardinality();
  }

  /**
   * The problem with one variable of each cycle fixed by a unit clause, and the empty clause if it
   * is refuted. It has the same projected solutions, and its solutions satisfy the original.
   */
  Problem withCyclesFixed() {
    if (spare.isEmpty() && !refuted) {
      return problem;
    }
    Cnf.Builder fixed = new Cnf.Builder().addAll(cnf);
    spare.stream().forEach(variable -> fixed.clause(-variable));
    if (refuted) {
      fixed.endClause();
    }
    return new Problem(
        problem.graph(),
        problem.variableNames(),
        problem.valueNames(),
        fixed.build(cnf.variables()),
        problem.cnfVariables(),
        problem.trueValue(),
        false);
  }

  private static String describe(Formula formula, boolean refuted) {
    if (formula.dropped.isEmpty()) {
      return "recovered nothing";
    }
    StringJoiner found = new StringJoiner(", ", "recovered ", "");
    count(found, formula.counters, "cardinality constraint");
    count(found, formula.xorChains, "XOR constraint");
    count(found, formula.gates, "AND/OR tree");
    count(found, formula.ladders, "at-most-one constraint");
    count(found, formula.splitClauses, "split clause");
    int remaining = formula.variables() - formula.dropped.cardinality();
    return found
        + ("; " + remaining + " of " + formula.variables() + " variables remain")
        + (refuted ? "; the XOR constraints contradict each other" : "");
  }

  private static void count(StringJoiner found, int count, String what) {
    if (count > 0) {
      found.add(count + " " + what + (count == 1 ? "" : "s"));
    }
  }
}
