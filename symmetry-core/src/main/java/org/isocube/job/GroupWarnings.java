package org.isocube.job;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.isocube.canon.group.StepLimitException;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.structure.Hints;
import org.isocube.structure.Recovery;
import org.isocube.symmetry.ShownAction;
import org.isocube.symmetry.Symmetry;

/** Says when the group of the clauses gives a count that is right, but hardly the one meant. */
final class GroupWarnings {
  /** Recovery on a larger formula takes seconds, which a warning is not worth. */
  private static final int MAX_LITERALS = 1_000_000;

  /** The steps of each labeling for a warning: this many, and a multiple of the plain group's. */
  private static final long STEPS = 30_000_000;

  private static final int STEP_FACTOR = 4;

  private GroupWarnings() {}

  /** For a run that shows every variable because it was told nothing else. */
  static void ofUnusedVariables(Job job, Cnf cnf) {
    BitSet used = new BitSet();
    for (int c = 0; c < cnf.clauses(); c++) {
      for (int i = 0; i < cnf.length(c); i++) {
        used.set(Math.abs(cnf.literal(c, i)));
      }
    }
    int unused = cnf.variables() - used.cardinality();
    // With value symmetry all their assignments are one class.
    if (unused > 0 && !job.settings().valueSymmetry) {
      job.settings()
          .log
          .warning(
              ("isocube: warning: %s of the %s variables %s in no clause, which multiplies the"
                      + " classes by %s; name the variables that matter with --show")
                  .formatted(unused, cnf.variables(), unused == 1 ? "is" : "are", unused + 1));
    }
  }

  /**
   * Compares the plain group with the recovered one.
   *
   * @param listed the variables of the formula that the user shows; none for all that remain
   * @param order that of the plain group on the listed variables
   */
  static void ofHiddenSymmetry(Job job, Cnf cnf, Symmetry plain, int[] listed, BigInteger order) {
    if (listed.length == cnf.variables() || cnf.size() > MAX_LITERALS) {
      return;
    }
    Problem recovered =
        Recovery.of(cnf, Hints.of(listed), job.settings().valueSymmetry, listed).problem();
    if (recovered.cnfVariables().length == cnf.variables()) {
      return;
    }
    int[] compared = listed.length > 0 ? listed : recovered.cnfVariables();
    long steps = STEPS + STEP_FACTOR * plain.steps();
    try {
      BigInteger before = listed.length > 0 ? order : orderOn(compared, plain, steps);
      BigInteger after = orderOn(compared, Symmetry.of(recovered, steps), steps);
      if (after.compareTo(before) > 0) {
        job.settings()
            .log
            .warning(
                ("isocube: warning: the encoding hides symmetry, so isomorphic objects may count as"
                        + " different: --recover finds a group of order %s, not %s; use it, or"
                        + " state the group by names")
                    .formatted(after, before));
      }
    } catch (StepLimitException e) {
      job.settings().log.detail("gave up on whether --recover would find a larger group");
    }
  }

  private static BigInteger orderOn(int[] numbers, Symmetry symmetry, long steps) {
    // Both kinds of problem have their variables in ascending order.
    int[] all = symmetry.problem().cnfVariables();
    int[] variables = Arrays.stream(numbers).map(n -> Arrays.binarySearch(all, n)).toArray();
    return ShownAction.of(symmetry, variables, steps).order();
  }
}
