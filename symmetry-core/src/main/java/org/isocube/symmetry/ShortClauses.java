package org.isocube.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.ProductReplacement;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.canon.group.StabiliserChain;
import org.isocube.canon.group.StepLimitException;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The group of a large formula from the graph of its short clauses. A symmetry keeps lengths, so
 * the formula's group lies in theirs, and the two are equal if their generators keep every clause.
 * The 1,771 triangles of the Ramsey formula R(3,7;23) thus stand in for 245,157 long clauses.
 */
public final class ShortClauses {
  /** A formula of fewer literals is labeled in no time. */
  private static final int LARGE = 50_000;

  /** The short clauses have at most this part of the literals. */
  private static final int PART = 8;

  /** Their labeling is given up after so many steps for each literal of the formula. */
  private static final long STEPS_A_LITERAL = 20;

  private static final int FEW = 4;
  private static final int MIXING_STEPS = 10;

  /** Beyond these a stabiliser chain would cost more than it saves. */
  private static final int MOST_GENERATORS = 64;

  private static final int MOST_PAIRS = 2_000;

  private ShortClauses() {}

  /** The formula's problem with that smaller graph; null if it would not have the same group. */
  public static @Nullable Problem problem(Cnf cnf, boolean valueSymmetry) {
    if (cnf.size() < LARGE) {
      return null;
    }
    // Repeated literals would make a clause longer than its image.
    ClauseSet all = ClauseSet.of(cnf);
    Cnf few = shortest(all.cnf());
    if (!few.used().equals(cnf.used())) {
      return null;
    }
    Problem small = CnfGraph.problem(few, valueSymmetry);
    try {
      Symmetry larger = Symmetry.of(small, STEPS_A_LITERAL * cnf.size());
      if (fewGenerators(larger).stream().anyMatch(g -> all.leaving(g, 1).length > 0)) {
        return null;
      }
    } catch (StepLimitException e) {
      return null;
    }
    return new Problem(
        small.graph(),
        small.variableNames(),
        small.valueNames(),
        cnf,
        small.cnfVariables(),
        small.trueValue(),
        false);
  }

  /** Each costs a pass over the formula, and a few random elements mostly generate the group. */
  private static List<SparsePermutation> fewGenerators(Symmetry symmetry) {
    List<SparsePermutation> given = symmetry.generators();
    int degree = symmetry.graph().pairs();
    if (given.size() <= 2 * FEW || given.size() > MOST_GENERATORS || degree > MOST_PAIRS) {
      return given;
    }
    int[][] dense = given.stream().map(g -> g.toDense(degree)).toArray(int[][]::new);
    ProductReplacement random =
        new ProductReplacement(dense, dense.length, Dense.identity(degree), new Random(1));
    List<int[]> few = new ArrayList<>();
    while (few.size() < FEW) {
      few.add(random.next(MIXING_STEPS * dense.length));
    }
    return StabiliserChain.isSeenToReach(degree, few, symmetry.order())
        ? few.stream().map(SparsePermutation::of).toList()
        : given;
  }

  private static Cnf shortest(Cnf cnf) {
    int longest = 0;
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      longest = Math.max(longest, cnf.length(clause));
    }
    long[] literals = new long[longest + 1];
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      literals[cnf.length(clause)] += cnf.length(clause);
    }
    int tooLong = 0;
    for (long sum = 0;
        tooLong < longest && sum + literals[tooLong] <= cnf.size() / PART;
        tooLong++) {
      sum += literals[tooLong];
    }
    Cnf.Builder few = new Cnf.Builder();
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      if (cnf.length(clause) < tooLong) {
        few.copy(cnf, clause);
      }
    }
    return few.build(cnf.variables());
  }
}
