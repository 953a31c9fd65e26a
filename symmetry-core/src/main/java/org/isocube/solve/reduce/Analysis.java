package org.isocube.solve.reduce;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.StepLimitException;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.solve.breaking.GateDistances;
import org.isocube.solve.breaking.Generators;
import org.isocube.solve.breaking.LiteralOrbits;
import org.isocube.solve.breaking.LiteralPermutation;
import org.isocube.solve.breaking.OrbitFixing;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * What static symmetry breaking makes of a formula within a number of steps. It alternates between
 * fixing literals and labeling for their stabiliser, and ends with lex-leader clauses for what is
 * left. Immutable, and a function of the detection and the limit alone.
 */
public final class Analysis {
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  private final Detection detection;
  private final Budget budget;
  private final Preprocessed unfixed;
  private final Preprocessed fixed;
  private final boolean refuted;
  private final List<OrbitFixing.Pick> picks;

  public Analysis(Detection detection, long stepLimit) {
    this.detection = detection;
    budget = new Budget(stepLimit);
    Cnf formula = detection.formula();
    Symmetry symmetry = detection.symmetry();
    if (symmetry == null || symmetry.generators().isEmpty()) {
      FormulaGroup group = symmetry == null ? null : new FormulaGroup(symmetry, formula);
      unfixed = Preprocessed.of(formula, Cnf.of(0), group, Generators.NONE);
      fixed = unfixed;
      refuted = detection.refuted();
      picks = List.of();
      return;
    }
    FormulaGroup whole = new FormulaGroup(symmetry, formula);
    OrbitFixing fixing = new OrbitFixing(formula, budget);
    GateDistances distances = new GateDistances(formula, variable -> !whole.has(variable));
    unfixed = preprocessed(fixing, distances, whole, withFlips(whole));
    Preprocessed current = unfixed;
    while (!fixing.refuted() && current.group() != null) {
      int before = fixing.chosen().length;
      List<LiteralPermutation> left = fixing.fix(current.generators().pool());
      if (fixing.refuted() || fixing.chosen().length == before) {
        break;
      }
      FormulaGroup group = label(whole.keeping(fixing.chosen(), formula));
      current = preprocessed(fixing, distances, group, group == null ? left : withFlips(group));
    }
    fixed = current;
    refuted = fixing.refuted();
    picks = fixing.picks();
  }

  private Preprocessed preprocessed(
      OrbitFixing fixing,
      GateDistances distances,
      @Nullable FormulaGroup group,
      List<LiteralPermutation> symmetries) {
    Cnf formula = detection.formula();
    List<LiteralPermutation> open = fixing.onOpenVariables(symmetries);
    Generators generators = Generators.of(formula.variables(), open, distances, budget);
    return Preprocessed.of(formula, fixing.units(), group, generators);
  }

  /** The group's generators, and generators of its subgroup that only negates variables. */
  private List<LiteralPermutation> withFlips(FormulaGroup group) {
    List<LiteralPermutation> generators = new ArrayList<>(group.generators());
    int variables = detection.formula().variables();
    LiteralOrbits orbits = new LiteralOrbits(variables, generators);
    if (!generators.stream().allMatch(LiteralPermutation::isFlip)
        && IntStream.rangeClosed(1, variables).anyMatch(v -> orbits.of(v) == orbits.of(-v))) {
      FormulaGroup flips = label(group.flips(detection.formula()));
      generators.addAll(flips == null ? List.of() : flips.generators());
    }
    return generators;
  }

  private @Nullable FormulaGroup label(Problem problem) {
    try {
      Symmetry symmetry =
          Objects.requireNonNull(detection.symmetry()).subgroup(problem, budget.left());
      budget.spend(symmetry.steps());
      return new FormulaGroup(symmetry, detection.formula());
    } catch (StepLimitException e) {
      budget.spend(budget.left());
      return null;
    }
  }

  public Detection detection() {
    return detection;
  }

  /** The formula with lex-leader clauses for the whole group. */
  public Preprocessed unfixed() {
    return unfixed;
  }

  /** The formula with literals fixed first. */
  public Preprocessed fixed() {
    return fixed;
  }

  /** Whether {@link #fixed} differs from {@link #unfixed}. */
  public boolean fixesLiterals() {
    return !picks.isEmpty();
  }

  /** The literals that {@link #fixed} has by choice, in order. */
  public List<OrbitFixing.Pick> picks() {
    return picks;
  }

  /** The steps taken after the detection. */
  public long steps() {
    return budget.spent();
  }

  /** Whether the formula is unsatisfiable, without need of a solver. */
  public boolean refuted() {
    return refuted;
  }

  /** Whether there is any symmetry to use. */
  public boolean breaksSymmetry() {
    return fixesLiterals() || fixed.lex().clauses() > 0;
  }

  /**
   * Whether it is worth a solver's fresh start. A group of order 2 saves half at best, which is
   * within what a solver gains or loses by chance.
   */
  public boolean matters() {
    Symmetry symmetry = detection.symmetry();
    return refuted
        || detection.formula().clauses() > detection.base().formula().clauses()
        || (symmetry != null && breaksSymmetry() && symmetry.order().compareTo(BigInteger.TWO) > 0);
  }

  /** Whether more steps would change nothing. */
  public boolean complete() {
    return detection.symmetry() != null && !budget.exhausted();
  }

  /** What was found and what it cost, in one line. */
  public String summary() {
    Symmetry symmetry = detection.symmetry();
    if (symmetry == null) {
      return refuted
          ? detection.summary()
          : "symmetry: no group within " + budget.left() + " steps";
    }
    return "symmetry: group order %s, %s literals fixed, %s lex-leader clauses, %s steps%s"
        .formatted(
            new BigDecimal(symmetry.order(), SHOWN_DIGITS),
            picks.size(),
            refuted ? 0 : fixed.lex().clauses(),
            symmetry.steps() + budget.spent(),
            complete() ? "" : " (the limit)");
  }
}
