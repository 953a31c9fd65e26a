package org.isocube.structure.counter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.canon.group.Budget;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.clause.Occurrences;
import org.jspecify.annotations.Nullable;

/**
 * The next step of a subtree: it takes in all clauses of some variables, the pivots, and merges
 * with the subtrees that those clauses touch. After its first pivot it takes each that needs no
 * further subtree and does not widen the border. That is how a node of a totalizer, a merger of a
 * sorting network or a column of a counter comes in as a whole, with no knowledge of any of them.
 *
 * <p>One object plans all moves of a part, one at a time.
 */
final class Move {
  private final int[][] clauses;
  private final Occurrences occurrences;
  private final Budget budget;
  private final boolean[] taken;

  /** For each variable, how many of its clauses are not taken. */
  private final int[] open;

  private final @Nullable Subtree[] holder;

  /** A variable is in the move if this is {@link #moves}, and a pivot if it is its negative. */
  private final int[] member;

  private final int[] seen;
  private int moves;
  private int looks;

  final List<Subtree> subtrees = new ArrayList<>();
  private final IntArrayList variables = new IntArrayList();
  private final IntArrayList pivots = new IntArrayList();
  private final IntArrayList newlyTaken = new IntArrayList();
  private final IntArrayList bucketEnds = new IntArrayList();
  private final int[] near;

  /** From the last {@link #widening}: about the logarithm of the other subtrees' states. */
  private int foreignBits;

  /** From the same: how many variables, the first of {@link #near}, would have no more to bring. */
  private int covered;

  /** Takes a formula without repeated variables in a clause, and with its literals in order. */
  Move(Cnf cnf, Budget budget) {
    this.budget = budget;
    occurrences = Occurrences.of(cnf);
    clauses = new int[cnf.clauses()][];
    for (int clause = 0; clause < clauses.length; clause++) {
      clauses[clause] = pairs(cnf.clause(clause));
    }
    taken = new boolean[clauses.length];
    open = new int[cnf.variables()];
    for (int variable = 0; variable < open.length; variable++) {
      open[variable] = occurrences.uses(variable + 1);
    }
    holder = new Subtree[open.length];
    member = new int[open.length];
    seen = new int[open.length];
    near = new int[open.length];
  }

  private static int[] pairs(int[] literals) {
    for (int i = 0; i < literals.length; i++) {
      literals[i] = Literals.pairOf(literals[i]);
    }
    Arrays.sort(literals);
    return literals;
  }

  /** Makes a subtree the holder of its border, and the planned move final. */
  void commit(Subtree result) {
    for (int variable : result.border) {
      holder[variable] = result;
    }
    newlyTaken.clear();
  }

  /** Plans the best move of a subtree with a border, in place of the last, and returns its cost. */
  long plan(Subtree subtree) {
    start(subtree);
    int[] best = {
      -1, -1
    }; // The best pivot that stays within the subtree, and the best that merges.
    int[] costs = {Integer.MAX_VALUE, Integer.MAX_VALUE};
    for (int variable : subtree.border) {
      int cost = Tuning.WIRE_WEIGHT * widening(variable, true) + foreignBits;
      int kind = foreignBits > 0 ? 1 : 0;
      if (cost < costs[kind]) {
        costs[kind] = cost;
        best[kind] = variable;
      }
    }
    if (best[0] < 0 || best[1] < 0) {
      return plan(subtree, Math.max(best[0], best[1]));
    }
    long merging = plan(subtree, best[1]);
    if (merging < cost(1, 0, 0)) {
      return merging;
    }
    long alone = plan(subtree, best[0]);
    return alone <= merging ? alone : plan(subtree, best[1]);
  }

  /** About the cost of an input's first move, for much less than its plan. */
  long estimate(Subtree leaf) {
    start(leaf);
    return cost(widening(leaf.border[0], true), 0, 1);
  }

  /** The small go first, so that a subtree's partner is whole before it looks for one. */
  private static long cost(int growth, int excessBits, long inputs) {
    return (Tuning.WIRE_WEIGHT * Math.max(0L, growth) + excessBits) << Integer.SIZE | inputs;
  }

  private long plan(Subtree subtree, int firstPivot) {
    start(subtree);
    widening(firstPivot, true);
    pivotWithCovered(firstPivot);
    for (int before = 0; before < pivots.size(); ) {
      before = pivots.size();
      for (int i = 0; i < variables.size(); i++) {
        int variable = variables.getInt(i);
        if (member[variable] > 0 && widening(variable, false) <= 0) {
          pivotWithCovered(variable);
        }
      }
    }
    int growth = variables.size() - pivots.size();
    int bits = 0;
    int inputs = 0;
    for (Subtree part : subtrees) {
      growth -= part.border.length;
      bits += bits(part.states.length);
      inputs += part.inputs;
    }
    int excess = Math.max(0, bits - 2 * bits(Tuning.STATES_AN_INPUT * inputs));
    // A move that merges nothing waits as if it merged with its like, which may yet come.
    return cost(growth, excess, subtrees.size() > 1 ? inputs : 2L * inputs);
  }

  private static int bits(int states) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, states - 1));
  }

  /** Plans the move that only joins subtrees without a border. */
  void planJoin(Subtree a, Subtree b) {
    start(a);
    include(b);
  }

  private void start(Subtree subtree) {
    for (int i = 0; i < newlyTaken.size(); i++) {
      taken[newlyTaken.getInt(i)] = false;
      for (int pair : clauses[newlyTaken.getInt(i)]) {
        open[pair >> 1]++;
      }
    }
    moves++;
    subtrees.clear();
    variables.clear();
    pivots.clear();
    newlyTaken.clear();
    bucketEnds.clear();
    include(subtree);
  }

  private void include(Subtree subtree) {
    subtrees.add(subtree);
    for (int variable : subtree.border) {
      member[variable] = moves;
      variables.add(variable);
    }
  }

  /** By how many variables the borders grow if this one is a pivot; 1 if that needs a merge. */
  private int widening(int variable, boolean mayMerge) {
    budget.spend(occurrences.uses(variable + 1));
    looks++;
    foreignBits = 0;
    covered = 0;
    int growth = 0;
    int size = 0;
    for (int i = occurrences.uses(variable + 1) - 1; i >= 0; i--) {
      int clause = occurrences.clauseOf(variable + 1, i);
      for (int j = 0; j < clauses[clause].length && !taken[clause]; j++) {
        int other = clauses[clause][j] >> 1;
        if (seen[other] != looks && other != variable) {
          if (!mayMerge && member[other] != moves && holder[other] != null) {
            return 1;
          }
          seen[other] = looks;
          near[size++] = other;
        }
      }
    }
    for (int i = 0; i < size; i++) {
      Subtree other = holder[near[i]];
      if (member[near[i]] != moves) {
        growth += other == null ? 1 : 0;
        foreignBits +=
            other == null ? 0 : (bits(other.states.length) - 1) / other.border.length + 1;
      }
      if (isCovered(near[i])) {
        near[covered++] = near[i];
      }
    }
    budget.spend(size);
    return growth - 1 - covered;
  }

  /** Whether a variable's open clauses have only variables of the move and of the last look. */
  private boolean isCovered(int variable) {
    int uses = occurrences.uses(variable + 1);
    for (int i = 0; i < uses; i++) {
      int clause = occurrences.clauseOf(variable + 1, i);
      if (!taken[clause]) {
        for (int pair : clauses[clause]) {
          if (seen[pair >> 1] != looks && member[pair >> 1] != moves) {
            budget.spend(i / 2);
            return false;
          }
        }
      }
    }
    return true;
  }

  private void pivotWithCovered(int variable) {
    pivot(variable);
    for (int i = 0; i < covered; i++) {
      pivot(near[i]);
    }
  }

  private void pivot(int variable) {
    member[variable] = -moves;
    pivots.add(variable);
    for (int i = occurrences.uses(variable + 1) - 1; i >= 0; i--) {
      if (!taken[occurrences.clauseOf(variable + 1, i)]) {
        take(occurrences.clauseOf(variable + 1, i));
      }
    }
    bucketEnds.add(newlyTaken.size());
  }

  private void take(int clause) {
    taken[clause] = true;
    newlyTaken.add(clause);
    for (int pair : clauses[clause]) {
      int variable = pair >> 1;
      open[variable]--;
      if (Math.abs(member[variable]) != moves) {
        Subtree other = holder[variable];
        if (other == null) {
          member[variable] = moves;
          variables.add(variable);
        } else {
          include(other);
        }
      }
    }
  }

  /** Hands the planned move to an elimination, and returns the new border. */
  int[] prepare(Elimination elimination) {
    int[][][] buckets = new int[pivots.size()][][];
    for (int bucket = 0, at = 0; bucket < buckets.length; bucket++) {
      buckets[bucket] = new int[bucketEnds.getInt(bucket) - at][];
      for (int i = 0; i < buckets[bucket].length; i++) {
        buckets[bucket][i] = clauses[newlyTaken.getInt(at++)];
      }
      assert open[pivots.getInt(bucket)] == 0 : "an eliminated variable is still in use";
    }
    int[] border = new int[variables.size() - pivots.size()];
    for (int i = 0, size = 0; i < variables.size(); i++) {
      if (member[variables.getInt(i)] > 0) {
        border[size++] = variables.getInt(i);
      }
    }
    elimination.begin(pivots.toIntArray(), buckets, border);
    return border;
  }

  /** Whether all clauses are in subtrees. */
  boolean tookAll() {
    for (boolean done : taken) {
      if (!done) {
        return false;
      }
    }
    return true;
  }
}
