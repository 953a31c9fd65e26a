package org.isocube.structure.counter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.isocube.canon.group.Budget;
import org.isocube.clause.Literals;

/**
 * Joins residues with further clauses, and eliminates variables exactly, by Davis and Putnam's
 * resolution in buckets. In a counter whose inputs have values nearly every variable is forced or
 * pure when its turn comes, and the work is linear.
 */
final class Elimination implements Comparator<int[]> {
  private final Budget budget;

  /** For each pair whether it is true. */
  private final boolean[] holds;

  /** For each pair, how often the task's clauses and the residues in hand have it. */
  private final int[] uses;

  /** For each variable its bucket. The last bucket is for all that stay. */
  private final int[] rank;

  /** The clauses that wait in buckets, as linked lists; -1 ends one. */
  private final int[] first;

  private final IntArrayList next = new IntArrayList();
  private final List<int[]> waiting = new ArrayList<>();
  private final List<int[]> positive = new ArrayList<>();
  private final List<int[]> negative = new ArrayList<>();
  private final int[] scratch;
  private int[] pivots = {};
  private int[][][] buckets = {};
  private int[] border = {};
  private boolean conflict;
  private boolean assigned;
  private long steps;
  private int size;

  Elimination(int variables, Budget budget) {
    this.budget = budget;
    holds = new boolean[2 * variables];
    uses = new int[2 * variables];
    rank = new int[variables];
    first = new int[variables + 1];
    scratch = new int[2 * variables];
  }

  /**
   * Sets the task of the next calls.
   *
   * @param newPivots the variables to eliminate, in order
   * @param newBuckets for each, the further clauses that have it and no earlier one
   * @param newBorder all other variables of those clauses and of the residues
   */
  void begin(int[] newPivots, int[][][] newBuckets, int[] newBorder) {
    for (int[][] bucket : buckets) {
      count(bucket, -1);
    }
    pivots = newPivots;
    buckets = newBuckets;
    size = pivots.length + newBorder.length;
    for (int[][] bucket : buckets) {
      size += count(bucket, 1);
    }
    border = newBorder;
    for (int i = 0; i < pivots.length; i++) {
      rank[pivots[i]] = i;
    }
    for (int variable : border) {
      rank[variable] = pivots.length;
    }
  }

  private int count(int[][] clauses, int change) {
    int literals = 0;
    for (int[] clause : clauses) {
      literals += clause.length;
      for (int pair : clause) {
        uses[pair] += change;
      }
    }
    return literals;
  }

  /** The task's variables and literals. */
  int size() {
    return size;
  }

  /** What is left of the clauses and these residues, which share no variable. */
  Residue join(Residue[] residues) {
    for (Residue residue : residues) {
      if (residue.equals(Residue.CONFLICT)) {
        return residue;
      }
    }
    Arrays.fill(first, 0, pivots.length + 1, -1);
    next.clear();
    waiting.clear();
    conflict = false;
    steps = (long) pivots.length + border.length;
    load(residues);
    for (int i = 0; i < pivots.length && !conflict; i++) {
      eliminate(i);
    }
    Residue result = conflict ? Residue.CONFLICT : rest();
    unassign(pivots);
    unassign(border);
    budget.spend(steps);
    return result;
  }

  private void load(Residue[] residues) {
    for (Residue residue : residues) {
      count(residue.clauses, 1);
      for (int unit : residue.units) {
        holds[unit] = true;
      }
    }
    // Resolution would drop the clauses of a pure literal too, but multiply them first.
    for (int pivot : pivots) {
      int pair = uses[2 * pivot] == 0 ? 2 * pivot + 1 : 2 * pivot;
      holds[pair] |= uses[pair ^ 1] == 0 && !holds[pair ^ 1];
    }
    for (Residue residue : residues) {
      count(residue.clauses, -1);
      for (int[] clause : residue.clauses) {
        place(clause);
      }
    }
  }

  private void unassign(int[] variables) {
    for (int variable : variables) {
      holds[2 * variable] = false;
      holds[2 * variable + 1] = false;
    }
  }

  /** Puts a clause in the bucket of its first open variable, unless it is true, unit or false. */
  private void place(int[] clause) {
    steps += clause.length;
    int open = 0;
    int earliest = -1;
    for (int pair : clause) {
      if (holds[pair]) {
        return;
      }
      if (!holds[pair ^ 1]) {
        open++;
        earliest = earliest < 0 || rank[pair >> 1] < rank[earliest >> 1] ? pair : earliest;
      }
    }
    if (open == 0) {
      conflict = true;
    } else if (open == 1) {
      holds[earliest] = true;
      assigned = true;
    } else {
      next.add(first[rank[earliest >> 1]]);
      first[rank[earliest >> 1]] = waiting.size();
      waiting.add(clause);
    }
  }

  private void eliminate(int bucket) {
    for (int[] clause : buckets[bucket]) {
      place(clause);
    }
    propagate(bucket);
    int pair = 2 * pivots[bucket] + 1;
    positive.clear();
    negative.clear();
    for (int at = first[bucket]; at >= 0; at = next.getInt(at)) {
      int[] clause = waiting.get(at);
      (Literals.contains(clause, pair) ? positive : negative).add(clause);
    }
    if (conflict || positive.isEmpty() || negative.isEmpty()) {
      return;
    }
    int[][] withNegative = minimal(negative);
    for (int[] a : minimal(positive)) {
      budget.spend((long) withNegative.length * a.length);
      for (int[] b : withNegative) {
        resolve(a, b, pivots[bucket]);
      }
    }
  }

  /** Places a bucket's clauses again until each that is left in it has two open literals. */
  private void propagate(int bucket) {
    do {
      assigned = false;
      int at = first[bucket];
      first[bucket] = -1;
      for (; at >= 0; at = next.getInt(at)) {
        place(waiting.get(at));
      }
    } while (assigned);
  }

  private void resolve(int[] a, int[] b, int pivot) {
    steps += a.length + b.length;
    int length = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      int pair = j == b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
      int last = length == 0 ? -2 : scratch[length - 1];
      if (pair == Literals.not(last)) {
        return;
      }
      if (pair != last && pair >> 1 != pivot) {
        scratch[length++] = pair;
      }
    }
    place(Arrays.copyOf(scratch, length));
  }

  private Residue rest() {
    propagate(pivots.length);
    if (conflict) {
      return Residue.CONFLICT;
    }
    int length = 0;
    for (int variable : border) {
      if (holds[2 * variable] || holds[2 * variable + 1]) {
        scratch[length++] = holds[2 * variable] ? 2 * variable : 2 * variable + 1;
      }
    }
    int[] units = Arrays.copyOf(scratch, length);
    positive.clear();
    for (int at = first[pivots.length]; at >= 0; at = next.getInt(at)) {
      positive.add(waiting.get(at));
    }
    return positive.isEmpty() ? Residue.of(units) : new Residue(units, minimal(positive));
  }

  /** The clauses without their false literals, sorted, and without those that others subsume. */
  private int[][] minimal(List<int[]> clauses) {
    int[][] sorted = new int[clauses.size()][];
    for (int i = 0; i < sorted.length; i++) {
      int length = 0;
      for (int pair : clauses.get(i)) {
        scratch[length] = pair;
        length += holds[pair ^ 1] ? 0 : 1;
      }
      sorted[i] = Arrays.copyOf(scratch, length);
    }
    Arrays.sort(sorted, this);
    int kept = 0;
    for (int[] clause : sorted) {
      int by = 0;
      while (by < kept && !subsumes(sorted[by], clause)) {
        by++;
      }
      budget.spend((long) (by + 1) * clause.length);
      if (by == kept) {
        sorted[kept++] = clause;
      }
    }
    return Arrays.copyOf(sorted, kept);
  }

  private static boolean subsumes(int[] shorter, int[] longer) {
    int found = 0;
    for (int i = 0; i < longer.length && found < shorter.length; i++) {
      found += longer[i] == shorter[found] ? 1 : 0;
    }
    return found == shorter.length;
  }

  /** Short clauses first, so that they can subsume the later ones. */
  @Override
  public int compare(int[] a, int[] b) {
    return a.length != b.length ? a.length - b.length : Arrays.compare(a, b);
  }
}
