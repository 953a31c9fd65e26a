package org.isocube.structure.counter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.clause.AtMost;
import org.jspecify.annotations.Nullable;

/**
 * Reads a diagram as bounds on a number of true literals, which may depend on a few guards.
 *
 * <p>Which literals count is a guess: those that can change places with one on which the function
 * hinges, at a few assignments. The proof is exact: over all assignments, the guards and the count
 * must decide the function, and the counts that it allows must have no gap.
 */
final class Bounds {
  private final Diagram diagram;
  private final int[] variables;
  private final IntArrayList counted = new IntArrayList();
  private final IntArrayList guards = new IntArrayList();
  private final int[][] weights;

  private Bounds(Diagram diagram, int[] variables, int[] values, int hinge) {
    this.diagram = diagram;
    this.variables = variables;
    weights = new int[variables.length][2];
    boolean[][] alike = interchangeable(values, hinge);
    for (int input = 0; input < variables.length; input++) {
      if (input == hinge || alike[input][0] != alike[input][1]) {
        int value = input == hinge || alike[input][1] ? 1 : 0;
        weights[input][value] = 1;
        counted.add(value == 1 ? variables[input] : -variables[input]);
      } else {
        guards.add(input);
      }
    }
  }

  /**
   * The constraints that say exactly what the diagram does, or null.
   *
   * @param variables the DIMACS variable of each input
   * @param unless literals to add to each constraint's guard
   */
  static @Nullable List<AtMost> of(Diagram diagram, int[] variables, int[] unless) {
    int[] restriction = new int[diagram.inputs()];
    Arrays.fill(restriction, Diagram.FREE);
    int[] accepted = diagram.witness(restriction, true);
    int[] rejected = diagram.witness(restriction, false);
    if (rejected == null) {
      return List.of();
    }
    for (int tries = 0;
        tries <= Tuning.MAX_GUARDS && accepted != null && rejected != null;
        tries++) {
      int hinge = closeIn(diagram, accepted, rejected);
      List<AtMost> proved = new Bounds(diagram, variables, accepted, hinge).prove(unless);
      if (proved != null) {
        return proved;
      }
      // It may be a guard: go on with a value of it under which the rest matters.
      restriction[hinge] = rejected[hinge];
      int[] within = diagram.witness(restriction, true);
      if (within == null) {
        restriction[hinge] = accepted[hinge];
        rejected = diagram.witness(restriction, false);
      } else {
        accepted = within;
      }
    }
    return null;
  }

  /** Moves two assignments together by bisection, and returns the one input that parts them. */
  private static int closeIn(Diagram diagram, int[] accepted, int[] rejected) {
    int from = 0;
    for (int to = accepted.length; to - from > 1; ) {
      int middle = (from + to) >>> 1;
      int[] between = accepted.clone();
      System.arraycopy(rejected, from, between, from, middle - from);
      if (diagram.accepts(between)) {
        System.arraycopy(between, 0, accepted, 0, between.length);
        from = middle;
      } else {
        System.arraycopy(between, 0, rejected, 0, between.length);
        to = middle;
      }
    }
    return from;
  }

  /**
   * For each input and value, whether that literal seems to count like the hinge's positive one.
   */
  private boolean[][] interchangeable(int[] values, int hinge) {
    boolean[][] alike = new boolean[values.length][];
    for (int input = 0; input < alike.length; input++) {
      alike[input] = new boolean[] {true, true};
    }
    boolean[][] beyond = compare(values, hinge, alike);
    // Then at counts one higher and one lower, by enough inputs for one of them to be no guard.
    int[] left = {Tuning.MAX_GUARDS + 1, Tuning.MAX_GUARDS + 1};
    for (int input = 0; input < values.length; input++) {
      if (input != hinge && left[beyond[input][1 - values[input]] ? 1 : 0]-- > 0) {
        int[] near = values.clone();
        near[input] ^= 1;
        compare(near, hinge, alike);
      }
    }
    return alike;
  }

  /** Returns the neighbours of the assignment with the hinge flipped. */
  private boolean[][] compare(int[] values, int hinge, boolean[][] alike) {
    int[] copy = values.clone();
    copy[hinge] = 0;
    boolean[][] without = diagram.neighbours(copy);
    copy[hinge] = 1;
    boolean[][] with = diagram.neighbours(copy);
    for (int input = 0; input < alike.length; input++) {
      alike[input][1] &= without[input][1] == with[input][0];
      alike[input][0] &= without[input][0] == with[input][1];
    }
    return values[hinge] == 0 ? with : without;
  }

  private @Nullable List<AtMost> prove(int[] unless) {
    int n = counted.size();
    // With most inputs counted, no other reading can compete with this one.
    if (guards.size() > Tuning.MAX_GUARDS || guards.size() >= n) {
      return null;
    }
    for (int i = 0; i < guards.size(); i++) {
      weights[guards.getInt(i)][1] = (n + 1) << i;
    }
    BigInteger[] sums = diagram.sums(weights);
    if (sums[0].and(sums[1]).signum() != 0) {
      return null;
    }
    int[] mostTrue = new int[1 << guards.size()];
    int[] mostFalse = new int[mostTrue.length];
    for (int values = 0; values < mostTrue.length; values++) {
      BigInteger counts = sums[1].shiftRight(values * (n + 1)).mod(BigInteger.ONE.shiftLeft(n + 1));
      mostTrue[values] = counts.bitLength() - 1;
      mostFalse[values] = counts.signum() == 0 ? -1 : n - counts.getLowestSetBit();
      if (counts.signum() > 0
          && counts.bitCount() != mostTrue[values] + mostFalse[values] - n + 1) {
        return null;
      }
    }
    List<AtMost> constraints = new ArrayList<>();
    write(1, mostTrue, unless, constraints);
    write(-1, mostFalse, unless, constraints);
    return constraints;
  }

  /** Writes each bound under the fewest guards that imply it, which leaves no choice. */
  private void write(int sign, int[] most, int[] unless, List<AtMost> constraints) {
    int[] literals = counted.toIntArray();
    for (int i = 0; i < literals.length; i++) {
      literals[i] *= sign;
    }
    for (int fixed = 0; fixed < most.length; fixed++) {
      for (int values = 0; values < most.length; values++) {
        int bound = largest(most, fixed, values);
        boolean needed = (values & ~fixed) == 0 && bound < literals.length;
        IntArrayList guard = new IntArrayList(unless);
        for (int i = 0; i < guards.size(); i++) {
          if ((fixed >> i & 1) == 1) {
            needed &= bound < largest(most, fixed ^ 1 << i, values);
            guard.add(variables[guards.getInt(i)] * ((values >> i & 1) == 1 ? -1 : 1));
          }
        }
        if (needed && (bound >= 0 || sign > 0)) {
          constraints.add(new AtMost(literals, bound, guard.toIntArray()));
        }
      }
    }
  }

  private static int largest(int[] most, int fixed, int values) {
    int largest = -1;
    for (int all = 0; all < most.length; all++) {
      largest = ((all ^ values) & fixed) == 0 ? Math.max(largest, most[all]) : largest;
    }
    return largest;
  }
}
