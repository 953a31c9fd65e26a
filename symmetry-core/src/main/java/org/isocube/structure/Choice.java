package org.isocube.structure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.isocube.canon.group.StepLimitException;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.symmetry.ShortClauses;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * The graph to solve a formula with: the plain one, unless a recovered one is worth more.
 *
 * <p>A graph is worth its group order, times two for each cycle of XOR constraints that a unit
 * clause has fixed: the plain graph shows such a cycle as a sign flip, which the unit breaks.
 *
 * @param problem has the original clauses, perhaps followed by such units, or by the empty clause
 *     if it is refuted. Good for finding one solution, not for counting them
 * @param symmetry its group; null if the step limit was reached, or the formula is refuted
 * @param refuted whether recovery alone shows that there is no solution
 * @param summary one line on what was recovered, and the group order before and after
 */
public record Choice(
    Problem problem, @Nullable Symmetry symmetry, boolean refuted, String summary) {

  private static final int MAX_EXACT_BITS = 100;

  /**
   * Labels up to three graphs, and only one if there is nothing to recover.
   *
   * @param stepLimit for each labeling
   * @param keep variables of the formula, counted from 1, that must stay in the graph
   */
  public static Choice of(
      Cnf cnf, Hints hints, boolean valueSymmetry, long stepLimit, int... keep) {
    Cardinalities counters = Cardinalities.of(cnf, hints, keep).canonical();
    Recovery recovery = Recovery.of(cnf, counters, valueSymmetry, keep);
    if (recovery.refuted()) {
      return new Choice(recovery.withCyclesFixed(), null, true, recovery.summary());
    }
    Problem small = hints.counters() ? ShortClauses.problem(cnf, valueSymmetry) : null;
    Candidate plain =
        small == null && recovery.isEmpty()
            ? Candidate.of(recovery, hints, stepLimit)
            : Candidate.of(
                small != null ? small : CnfGraph.problem(cnf, valueSymmetry),
                0,
                "",
                hints,
                stepLimit);
    Candidate best = recovery.isEmpty() ? plain : Candidate.of(recovery, hints, stepLimit);
    Recovery unsigned = recovery.keptChains() ? Recovery.of(cnf, counters, false, keep) : null;
    if (unsigned != null && !unsigned.isEmpty()) {
      Candidate permutations = Candidate.of(unsigned, hints, stepLimit);
      best = recovery.isEmpty() || permutations.beats(best) ? permutations : best;
    } else if (recovery.isEmpty()) {
      return new Choice(plain.problem, plain.symmetry, false, recovery.summary());
    }
    boolean gain = best.beats(plain);
    String summary =
        best.summary
            + ("; group order " + plain.order() + " before, " + best.order() + " after")
            + (best.cycles > 0 ? ", with " + best.cycles + " XOR cycles fixed" : "")
            + (gain ? "" : "; the plain graph is used");
    Candidate chosen = gain ? best : plain;
    return new Choice(chosen.problem, chosen.symmetry, false, summary);
  }

  private record Candidate(
      Problem problem, @Nullable Symmetry symmetry, int cycles, String summary) {

    static Candidate of(Recovery recovery, Hints hints, long stepLimit) {
      return of(
          recovery.withCyclesFixed(), recovery.cycles(), recovery.summary(), hints, stepLimit);
    }

    static Candidate of(Problem problem, int cycles, String summary, Hints hints, long stepLimit) {
      try {
        return new Candidate(
            problem, Symmetry.of(problem, stepLimit, hints.strategy()), cycles, summary);
      } catch (StepLimitException e) {
        return new Candidate(problem, null, cycles, summary);
      }
    }

    /** On a tie, cycles that are fixed already are better than flips that are yet to be used. */
    boolean beats(Candidate other) {
      int sign = worth().compareTo(other.worth());
      return sign > 0 || (sign == 0 && cycles > other.cycles);
    }

    private BigInteger worth() {
      return (symmetry == null ? BigInteger.ONE : symmetry.order()).shiftLeft(cycles);
    }

    String order() {
      if (symmetry == null) {
        return "unknown";
      }
      BigInteger order = symmetry.order();
      return order.bitLength() <= MAX_EXACT_BITS
          ? order.toString()
          : "about " + new BigDecimal(order, new MathContext(3));
    }
  }
}
