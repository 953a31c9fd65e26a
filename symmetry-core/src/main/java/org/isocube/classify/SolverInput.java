package org.isocube.classify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.cdcl.LearningSolver;
import org.isocube.clause.AtMost;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.model.Problem;

/**
 * A formula as the learning solver gets it. The shown variables come first and are signed so that
 * the solver's literals are the pairs of their graph; variables that do not occur are gone.
 * Immutable.
 */
final class SolverInput {
  private final int shown;
  private final Cnf clauses;
  private final List<AtMost> counters;

  /**
   * Renumbers a formula.
   *
   * @param prefix the shown variables of the problem
   * @param cnf with the counters, a formula that has the problem's solutions on them
   */
  SolverInput(Problem problem, int[] prefix, Cnf cnf, List<AtMost> counters) {
    shown = prefix.length;
    Renaming renaming = new Renaming(cnf.variables());
    for (int variable : prefix) {
      renaming.of(problem.literal(variable, 1));
    }
    Cnf.Builder renamed = new Cnf.Builder();
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      for (int i = 0; i < cnf.length(clause); i++) {
        renamed.literal(renaming.of(cnf.literal(clause, i)));
      }
      renamed.endClause();
    }
    this.counters =
        counters.stream()
            .map(c -> new AtMost(renaming.of(c.literals()), c.bound(), renaming.of(c.unless())))
            .toList();
    clauses = renamed.build(renaming.count);
  }

  /** Numbers literals in the order of their first mention. */
  private static final class Renaming {
    private final int[] names;
    private int count;

    Renaming(int variables) {
      names = new int[variables + 1];
    }

    int of(int literal) {
      if (names[Math.abs(literal)] == 0) {
        names[Math.abs(literal)] = Integer.signum(literal) * ++count;
      }
      return Integer.signum(literal) * names[Math.abs(literal)];
    }

    int[] of(int[] literals) {
      return Arrays.stream(literals).map(this::of).toArray();
    }
  }

  int variables() {
    return clauses.variables();
  }

  /**
   * A solver.
   *
   * @param more clauses on the shown variables, and on new ones that are left to propagation
   * @param first the literals of shown variables to decide on first
   */
  LearningSolver solver(int[] units, Cnf more, int[] first) {
    IntArrayList decisions = new IntArrayList(first);
    for (int variable = shown; variable < variables(); variable++) {
      decisions.add(2 * variable + 1);
    }
    return new LearningSolver(units, List.of(clauses, more), counters, decisions.toIntArray());
  }

  /** For each shown literal, how much it shortens clauses and tightens counters when true. */
  double[] weights() {
    double[] weights = new double[2 * variables()];
    for (int clause = 0; clause < clauses.clauses(); clause++) {
      double share = Math.scalb(1.0, -clauses.length(clause));
      for (int i = 0; i < clauses.length(clause); i++) {
        weights[Literals.pairOf(-clauses.literal(clause, i))] += share;
      }
    }
    for (AtMost counter : counters) {
      for (int literal : counter.literals()) {
        weights[Literals.pairOf(literal)] +=
            (double) counter.literals().length / (counter.bound() + 1) / 4;
      }
    }
    return Arrays.copyOf(weights, 2 * shown);
  }
}
