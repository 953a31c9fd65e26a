package org.isocube.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.BitSet;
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
import org.isocube.structure.Constraints;
import org.isocube.structure.Hints;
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

  private final BitSet dropped;
  private final Budget budget;
  private Variant unfixed;
  private Variant fixed;
  private boolean refuted;
  private int literals;

  /**
   * Analyses a formula.
   *
   * @param stated a group that maps clauses to clauses; null to find one
   * @param hints for recovery; null if no clause of the input may be replaced
   */
  static ProvableAnalysis of(
      Cnf cnf,
      @Nullable Symmetry stated,
      @Nullable Hints hints,
      Effort effort,
      Consumer<String> notes) {
    Budget budget = new Budget(effort.fullSteps());
    Derivation input = Derivation.of(cnf);
    if (stated != null) {
      return new ProvableAnalysis(Reduct.unchanged(input), stated, new BitSet(), budget, notes);
    }
    Reduct plain = Reduct.of(input);
    Symmetry symmetry = plain.label(budget);
    DirectEncoding direct = hints == null || plain.refuted() ? null : project(plain, hints, notes);
    if (direct != null) {
      Budget second = new Budget(effort.fullSteps());
      Reduct projected = Reduct.of(direct.after(plain.derivation(), cnf));
      Symmetry hidden = projected.label(second);
      if (projected.refuted() || order(hidden).compareTo(order(symmetry)) > 0) {
        notes.accept(
            "recovered constraints take the place of %s variables"
                .formatted(direct.dropped().cardinality()));
        return new ProvableAnalysis(projected, hidden, direct.dropped(), second, notes);
      }
    }
    return new ProvableAnalysis(plain, symmetry, new BitSet(), budget, notes);
  }

  /** Null if no variable can be dropped. */
  private static @Nullable DirectEncoding project(
      Reduct plain, Hints hints, Consumer<String> notes) {
    Constraints constraints = Constraints.of(plain.formula(), hints);
    if (constraints.dropped().isEmpty()) {
      return null;
    }
    DirectEncoding direct = new DirectEncoding(plain.formula(), constraints);
    if (direct.leftOut() > 0) {
      notes.accept(
          "proof: %s recovered constraints are left out, as they have no short proof"
              .formatted(direct.leftOut()));
    }
    return direct.dropped().isEmpty() ? null : direct;
  }

  private static BigInteger order(@Nullable Symmetry symmetry) {
    return symmetry == null ? BigInteger.ONE : symmetry.order();
  }

  private ProvableAnalysis(
      Reduct start,
      @Nullable Symmetry symmetry,
      BitSet dropped,
      Budget budget,
      Consumer<String> notes) {
    this.dropped = dropped;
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

  /** Whether recovery has removed a variable, whose value in a model then means nothing. */
  boolean hasDropped(int variable) {
    return dropped.get(variable);
  }

  boolean fixesLiterals() {
    return literals > 0;
  }

  /** Whether propagation refutes {@link #fixed}. */
  boolean refuted() {
    return refuted;
  }
}
