package org.isocube.proof;

import java.util.stream.IntStream;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.StepLimitException;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.propagate.Propagator;
import org.isocube.solve.reduce.Simplified;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a derivation's live clauses once units and pure literals are removed. Its
 * symmetries, which move no variable that has a value, are the witnesses that a checker accepts.
 *
 * @param derivation ends with the pure literals
 * @param variables those that the formula still has
 */
@SuppressWarnings("ArrayRecordComponent")
record Reduct(Derivation derivation, Cnf formula, int[] variables) {
  static Reduct of(Derivation before) {
    Simplified simplified = Simplified.of(before.formula());
    Cnf compact = simplified.formula();
    Cnf.Builder formula = new Cnf.Builder();
    for (int clause = 0; clause < compact.clauses(); clause++) {
      for (int i = 0; i < compact.length(clause); i++) {
        formula.literal(simplified.original(compact.literal(clause, i)));
      }
      formula.endClause();
    }
    return new Reduct(
        before.then(Derivation.units(simplified.pureLiterals())),
        ClauseSet.normalise(formula.build(before.variables())),
        IntStream.rangeClosed(1, compact.variables()).map(simplified::original).sorted().toArray());
  }

  /** For a group that was found before simplification, which would not keep it. */
  static Reduct unchanged(Derivation derivation) {
    Cnf formula = derivation.formula();
    return new Propagator(formula).refuted()
        ? of(derivation)
        : new Reduct(derivation, formula, IntStream.rangeClosed(1, formula.variables()).toArray());
  }

  /** Whether propagation refutes the live clauses. */
  boolean refuted() {
    return formula.clauses() == 1 && formula.length(0) == 0;
  }

  /** The formula's group; null if it is refuted, or the steps ran out. */
  @Nullable Symmetry label(Budget budget) {
    if (refuted() || budget.exhausted()) {
      return null;
    }
    CnfGraph graph = new CnfGraph(formula, variables, true);
    graph.clauses(formula);
    try {
      Symmetry symmetry = Symmetry.of(graph.problem(), budget.left());
      budget.spend(symmetry.steps() + formula.size());
      return symmetry;
    } catch (StepLimitException e) {
      budget.spend(budget.left());
      return null;
    }
  }
}
