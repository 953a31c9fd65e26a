package org.isocube.solve.reduce;

import java.math.BigInteger;
import org.isocube.clause.Cnf;
import org.isocube.structure.Choice;
import org.isocube.structure.Hints;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * The formula to work on, and its group.
 *
 * @param formula on the variables of {@code base}, and satisfiable exactly when the input is
 * @param symmetry null if the labeler ran out of steps, or the formula is refuted
 */
public record Detection(
    Simplified base, Cnf formula, @Nullable Symmetry symmetry, boolean refuted, String summary) {

  /** The group of a user's graph. */
  public static Detection given(Cnf cnf, Symmetry symmetry) {
    return new Detection(Simplified.unchanged(cnf), cnf, symmetry, false, "the graph is given");
  }

  /** Keeps the formula's variable numbers, and these variables in the graph. */
  public static Detection keeping(Cnf cnf, Hints hints, int[] variables, long stepLimit) {
    return of(Simplified.unchanged(cnf), hints, stepLimit, variables);
  }

  /** Simplifies first, which can reveal symmetry. */
  public static Detection of(Cnf cnf, Hints hints, long stepLimit) {
    Simplified simplified = Simplified.of(cnf);
    Detection after = of(simplified, cnf, hints, stepLimit);
    if (simplified.assigned() == 0 || after.refuted) {
      return after;
    }
    // It can also break up the gates whose recovery would reveal more.
    Detection before = of(Simplified.compact(cnf), cnf, hints, stepLimit);
    return before.refuted
            || (before.hidesVariables() && before.worth().compareTo(after.worth()) > 0)
        ? before
        : after;
  }

  private static Detection of(Simplified base, Cnf input, Hints hints, long stepLimit) {
    Hints renumbered = hints.renumbered(input, base.formula().variables(), base::original);
    return of(base, renumbered, stepLimit, new int[0]);
  }

  private static Detection of(Simplified base, Hints hints, long stepLimit, int[] keep) {
    Choice choice = Choice.of(base.formula(), hints, true, stepLimit, keep);
    Cnf formula = choice.problem().cnf();
    return new Detection(
        base,
        formula == null ? base.formula() : formula,
        choice.symmetry(),
        choice.refuted(),
        choice.summary());
  }

  private boolean hidesVariables() {
    return symmetry != null && symmetry.graph().variables() < formula.variables();
  }

  /** The group's order, times two for each unit that recovery has added in place of a flip. */
  private BigInteger worth() {
    int units = formula.clauses() - base.formula().clauses();
    return symmetry == null ? BigInteger.ZERO : symmetry.order().shiftLeft(units);
  }
}
