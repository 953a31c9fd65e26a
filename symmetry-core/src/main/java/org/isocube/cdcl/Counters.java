package org.isocube.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import org.isocube.clause.AtMost;
import org.isocube.clause.Literals;

/**
 * Propagates at-most constraints by counting their true literals, and words a reason as a clause
 * only when the analysis of a conflict asks for it.
 */
final class Counters {
  private final Trail trail;
  private final int[][] literals;
  private final int[][] guards;
  private final int[] bounds;

  /** The bound, less the literals that have been propagated as true. */
  private final int[] slacks;

  /** For each literal the constraints that count it, and those whose guard it makes shorter. */
  private final int[][] counting;

  private final int[][] guarding;

  Counters(Trail trail, List<AtMost> constraints) {
    this.trail = trail;
    literals = new int[constraints.size()][];
    guards = new int[literals.length][];
    bounds = new int[literals.length];
    counting = new int[trail.values.length][];
    guarding = new int[trail.values.length][];
    Arrays.fill(counting, IntArrays.EMPTY_ARRAY);
    Arrays.fill(guarding, IntArrays.EMPTY_ARRAY);
    for (int c = 0; c < literals.length; c++) {
      AtMost constraint = constraints.get(c);
      literals[c] = Literals.pairsOf(constraint.literals());
      guards[c] = Literals.pairsOf(constraint.unless());
      bounds[c] = constraint.bound();
      for (int literal : literals[c]) {
        counting[literal] = with(counting[literal], c);
      }
      for (int guard : guards[c]) {
        guarding[guard ^ 1] = with(guarding[guard ^ 1], c);
      }
    }
    slacks = bounds.clone();
  }

  private static int[] with(int[] numbers, int more) {
    int[] longer = Arrays.copyOf(numbers, numbers.length + 1);
    longer[numbers.length] = more;
    return longer;
  }

  boolean isEmpty() {
    return bounds.length == 0;
  }

  /** Propagates the constraints that are tight from the start. Returns false on a conflict. */
  boolean start() {
    for (int c = 0; c < slacks.length; c++) {
      if (slacks[c] <= 0 && !enforce(c)) {
        return false;
      }
    }
    return true;
  }

  /** Counts a true literal, and returns a violated constraint as a reason, or none. */
  int propagate(int literal) {
    int conflict = Trail.NONE;
    trail.steps += counting[literal].length;
    for (int c : counting[literal]) {
      // All are counted even after a conflict, as all are restored.
      if (--slacks[c] <= 0 && conflict == Trail.NONE && !enforce(c)) {
        conflict = Trail.counterReason(c);
      }
    }
    for (int c : guarding[literal]) {
      if (slacks[c] <= 0 && conflict == Trail.NONE && !enforce(c)) {
        conflict = Trail.counterReason(c);
      }
    }
    return conflict;
  }

  void restore(int literal) {
    for (int c : counting[literal]) {
      slacks[c]++;
    }
  }

  private boolean enforce(int c) {
    byte[] values = trail.values;
    int open = -1;
    for (int guard : guards[c]) {
      if (values[guard] > 0 || (values[guard] == 0 && open >= 0)) {
        return true;
      }
      open = values[guard] == 0 ? guard : open;
    }
    if (open >= 0) {
      if (slacks[c] < 0) {
        trail.assign(open, Trail.counterReason(c));
      }
      return true;
    }
    if (slacks[c] < 0) {
      return false;
    }
    trail.steps += literals[c].length >> 1;
    for (int literal : literals[c]) {
      if (values[literal] == 0) {
        trail.assign(literal ^ 1, Trail.counterReason(c));
      }
    }
    return true;
  }

  /** Appends the false literals that imply one, or for -1 those of the constraint's conflict. */
  void explain(int c, int implied, IntArrayList out) {
    int before = implied < 0 ? trail.head : trail.positions[implied >> 1];
    int needed = bounds[c] + (implied < 0 ? 1 : 0);
    for (int guard : guards[c]) {
      if (guard == implied) {
        needed++;
      } else {
        out.add(guard);
      }
    }
    for (int i = 0; needed > 0; i++) {
      int literal = literals[c][i];
      if (trail.values[literal] > 0 && trail.positions[literal >> 1] < before) {
        out.add(literal ^ 1);
        needed--;
      }
    }
    trail.steps += literals[c].length >> 1;
  }
}
