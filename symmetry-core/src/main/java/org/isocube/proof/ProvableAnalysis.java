package org.isocube.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.isocube.canon.group.Budget;
import org.isocube.clause.Cnf;
import org.isocube.solve.Effort;
import org.isocube.solve.breaking.Flips;
import org.isocube.solve.reduce.Analysis;
import org.isocube.solve.reduce.Detection;
import org.isocube.solve.reduce.Preprocessed;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * Runs the {@link Analysis} in rounds, on exact symmetries of the live clauses, and keeps what can
 * be proved: the fixed literals. A round ends with simplification, which can reveal more symmetry.
 * Immutable once made.
 */
final class ProvableAnalysis {
  /** Each round takes several passes over the formula, and few formulas gain from a third. */
  private static final int MOST_ROUNDS = 16;

  /** A lone flip halves the search. Fixing its literal is not worth cutting a path this long. */
  private static final int LONG_PATH = 3;

  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  private final Budget budget;
  private Variant unfixed;
  private Variant fixed;
  private boolean refuted;
  private int literals;

  /**
   * Analyses a formula.
   *
   * @param stated a group that maps clauses to clauses; null to find one
   * @param recover whether clauses of the input may be replaced
   */
  static ProvableAnalysis of(
      Cnf cnf, @Nullable Symmetry stated, boolean recover, Effort effort, Consumer<String> notes) {
    Budget budget = new Budget(effort.fullSteps());
    Derivation input = Derivation.of(cnf);
    if (stated != null) {
      return new ProvableAnalysis(Reduct.unchanged(input), stated, budget, notes);
    }
    Reduct reduct = Reduct.of(input);
    return new ProvableAnalysis(reduct, reduct.label(budget), budget, notes);
  }

  private ProvableAnalysis(
      Reduct start, @Nullable Symmetry symmetry, Budget budget, Consumer<String> notes) {
    this.budget = budget;
    unfixed = new Variant(start.derivation(), null);
    fixed = unfixed;
    refuted = start.refuted();
    Reduct reduct = start;
    Symmetry group = refuted ? null : symmetry;
    for (int round = 0; group != null && fix(reduct, group, round); round++) {
      reduct = Reduct.of(fixed.derivation());
      refuted = reduct.refuted();
      group = round + 1 < MOST_ROUNDS ? reduct.label(budget) : null;
    }
    if (symmetry != null) {
      notes.accept(
          "symmetry: group order %s, %s literals fixed, %s steps%s"
              .formatted(
                  new BigDecimal(symmetry.order(), SHOWN_DIGITS),
                  literals,
                  budget.spent(),
                  budget.exhausted() ? " (the limit)" : ""));
    } else if (!refuted) {
      notes.accept("symmetry: no group within " + budget.spent() + " steps");
    }
  }

  /** One round. Returns whether it fixed a literal. */
  private boolean fix(Reduct reduct, Symmetry group, int round) {
    Analysis analysis = new Analysis(Detection.given(reduct.formula(), group), budget.left());
    budget.spend(analysis.steps());
    if (round == 0) {
      unfixed = new Variant(reduct.derivation(), analysis.unfixed());
    }
    Preprocessed left = analysis.fixed();
    fixed =
        new Variant(
            FixedLiterals.byOrbits(reduct.derivation(), reduct.formula(), analysis.picks()), left);
    List<int[]> flips =
        analysis.refuted()
            ? List.of()
            : Flips.echelon(left.generators().basis(), left.order(), budget).stream()
                .sorted(Comparator.comparingInt(flip -> left.order().position(Math.abs(flip[0]))))
                .toList();
    int before = literals;
    literals += analysis.picks().size();
    if (flips.size() > (fixed.longestPath() >= LONG_PATH ? 1 : 0)) {
      fixed = new Variant(FixedLiterals.byFlips(fixed.derivation(), flips), null);
      literals += flips.size();
    }
    return literals > before;
  }

  /** With the whole group. */
  Variant unfixed() {
    return unfixed;
  }

  /** With literals fixed first. */
  Variant fixed() {
    return fixed;
  }

  boolean fixesLiterals() {
    return literals > 0;
  }

  /** Whether propagation refutes {@link #fixed}. */
  boolean refuted() {
    return refuted;
  }
}
