package org.isocube.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isocube.canon.group.Dense;

/**
 * A chain of variable sets U_0, U_1, ... from the empty set to the prefix. Any chain gives the same
 * classes; the plan decides only the speed.
 *
 * @param order the positions in the prefix, in the order in which they are assigned
 * @param ends how many of them each set has, from 0 up to all
 */
@SuppressWarnings("ArrayRecordComponent")
public record Plan(int[] order, int[] ends) {
  /** The plan of Junttila et al.: one variable at a time, in the given order. */
  public static Plan oneByOne(int length) {
    return new Plan(Dense.identity(length), Dense.identity(length + 1));
  }

  /** Whether this is a plan for a prefix of that length. */
  public boolean fits(int length) {
    int[] sorted = order.clone();
    Arrays.sort(sorted);
    return Arrays.equals(sorted, Dense.identity(length))
        && ends.length > 0
        && ends[0] == 0
        && ends[steps()] == length
        && IntStream.range(0, steps()).allMatch(step -> ends[step] < ends[step + 1]);
  }

  public boolean isSameAs(Plan other) {
    return Arrays.equals(order, other.order) && Arrays.equals(ends, other.ends);
  }

  public int steps() {
    return ends.length - 1;
  }

  /** The positions that a step, counted from 0, assigns. */
  public int[] block(int step) {
    return Arrays.copyOfRange(order, ends[step], ends[step + 1]);
  }
}
