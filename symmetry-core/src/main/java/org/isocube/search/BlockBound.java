package org.isocube.search;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.isocube.canon.group.Budget;
import org.isocube.model.Problem;
import org.isocube.propagate.Propagator;

/**
 * Whether propagation leaves a block of a prefix few assignments. It counts them with nothing else
 * assumed; below a node there can only be fewer. Once its budget is spent, only short blocks pass.
 */
public final class BlockBound implements Predicate<int[]> {
  private static final int BITS = 14;

  /** For all blocks together, in assumptions. */
  private static final long BUDGET = 2_000_000;

  private final Problem problem;
  private final int[] prefix;
  private final Propagator propagator;
  private final Budget budget = new Budget(BUDGET);

  public BlockBound(Problem problem, int[] prefix) {
    this.problem = problem;
    this.prefix = prefix;
    propagator = new Propagator(Objects.requireNonNull(problem.cnf()));
  }

  /** Takes positions in the prefix. */
  @Override
  public boolean test(int[] block) {
    int[] literals = Arrays.stream(block).map(at -> problem.literal(prefix[at], 0)).toArray();
    return block.length <= BITS
        || (!budget.exhausted() && count(literals, 0, 1 << BITS) <= 1 << BITS);
  }

  /** The assignments of the literals from an index on, or some number above the limit. */
  private int count(int[] literals, int index, int limit) {
    if (index == literals.length) {
      return 1;
    }
    int count = 0;
    int mark = propagator.mark();
    for (int sign = 1; sign >= -1 && count <= limit; sign -= 2) {
      budget.spend(1);
      if (propagator.assume(sign * literals[index])) {
        count += count(literals, index + 1, limit - count);
        propagator.backtrack(mark);
      }
    }
    return count;
  }
}
