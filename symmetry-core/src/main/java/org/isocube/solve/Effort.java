package org.isocube.solve;

import org.isocube.clause.Cnf;

/**
 * The budgets of {@link SolveTree}. They decide how fast an answer comes, never which.
 *
 * @param quickSteps for each labeling of the first analysis, and for the rest of it
 * @param fullSteps likewise for the second, which is made only if the first ran out
 * @param conflicts the unit in which solvers' budgets are given; about 10 ms of a native solver
 * @param mostCubes the most cubes that a prefix of our own choice may have
 */
public record Effort(long quickSteps, long fullSteps, int conflicts, int mostCubes) {
  /** What is affordable before a solver would be done with an easy formula. */
  private static final long QUICK_STEPS = 12_000_000;

  private static final long FULL_STEPS = 500_000_000;
  private static final long FULL_STEPS_A_LITERAL = 400;
  private static final int CONFLICTS = 500;
  private static final int MOST_CUBES = 4_096;

  /** The budgets for a formula. */
  public static Effort of(Cnf cnf) {
    return new Effort(
        QUICK_STEPS, FULL_STEPS + FULL_STEPS_A_LITERAL * cnf.size(), CONFLICTS, MOST_CUBES);
  }
}
