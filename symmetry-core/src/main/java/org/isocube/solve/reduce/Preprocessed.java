package org.isocube.solve.reduce;

import org.isocube.canon.group.Budget;
import org.isocube.clause.Cnf;
import org.isocube.solve.breaking.Generators;
import org.isocube.solve.breaking.LexLeader;
import org.isocube.solve.breaking.LiteralOrder;
import org.jspecify.annotations.Nullable;

/**
 * A formula with some literals fixed, and the symmetry that is left.
 *
 * @param units the fixed literals and what they imply
 * @param group that of the formula with the units; null if it is not known
 * @param lex lex-leader clauses for all of the generators, and so not for use with cubes
 */
public record Preprocessed(
    Cnf formula,
    Cnf units,
    @Nullable FormulaGroup group,
    Generators generators,
    LiteralOrder order,
    Cnf lex) {

  /** Lex-leader clauses may compare this many positions, and one more for each clause. */
  private static final int POSITIONS = 20_000;

  private static final long ELIMINATION_STEPS = 100_000_000;

  /** The formula with its units. */
  public Cnf withUnits() {
    return new Cnf.Builder().addAll(formula).addAll(units).build(formula.variables());
  }

  static Preprocessed of(
      Cnf formula, Cnf units, @Nullable FormulaGroup group, Generators generators) {
    LiteralOrder order = new LiteralOrder(formula, generators);
    LexLeader lex = new LexLeader(order, formula.variables());
    lex.add(
        generators.basis(),
        LexLeader.ALWAYS,
        POSITIONS + formula.clauses(),
        new Budget(ELIMINATION_STEPS));
    return new Preprocessed(formula, units, group, generators, order, lex.clauses());
  }
}
