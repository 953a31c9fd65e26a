package org.isocube.propagate;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;

/**
 * Unit propagation with two watched literals (Moskewicz et al., Chaff, 2001) and blocking literals,
 * for one thread. It learns nothing, so whether assumptions are refuted, and what follows from
 * them, does not depend on earlier calls. Literals are DIMACS literals.
 */
public final class Propagator {
  /** Stands for the clause in the watch of a binary one, whose blocker is all there is to it. */
  private static final int BINARY = -1;

  /**
   * Longer clauses one after another, each as its length and then its pairs, watched ones first.
   */
  private final int[] arena;

  /** For each pair, what to visit when it becomes false: a blocker and a clause, in turn. */
  private final int[][] watches;

  private final int[] watchSizes;
  private final byte[] values;
  private final int[] trail;
  private final boolean refuted;
  private int assigned;
  private long visits;

  /** Loads the formula and propagates its units. */
  public Propagator(Cnf formula) {
    Cnf cnf = ClauseSet.normalise(formula);
    arena = new int[cnf.size() + cnf.clauses()];
    watches = new int[2 * cnf.variables()][];
    Arrays.fill(watches, IntArrays.EMPTY_ARRAY);
    watchSizes = new int[watches.length];
    values = new byte[watches.length];
    trail = new int[cnf.variables()];
    int end = 0;
    for (int c = 0; c < cnf.clauses(); c++) {
      int length = cnf.length(c);
      if (length >= 2) {
        int first = Literals.pairOf(cnf.literal(c, 0));
        int second = Literals.pairOf(cnf.literal(c, 1));
        watch(first, second, length == 2 ? BINARY : end);
        watch(second, first, length == 2 ? BINARY : end);
      }
      if (length > 2) {
        arena[end++] = length;
        for (int i = 0; i < length; i++) {
          arena[end++] = Literals.pairOf(cnf.literal(c, i));
        }
      }
    }
    boolean consistent = true;
    for (int c = 0; c < cnf.clauses() && consistent; c++) {
      consistent = cnf.length(c) > 1 || (cnf.length(c) == 1 && assume(cnf.literal(c, 0)));
    }
    refuted = !consistent;
  }

  /** Whether propagation refutes the formula with no assumption. Every assumption then fails. */
  public boolean refuted() {
    return refuted;
  }

  /** Makes a literal true and propagates. On a conflict returns false and changes nothing. */
  public boolean assume(int literal) {
    int pair = Literals.pairOf(literal);
    if (refuted || values[pair] != 0) {
      return !refuted && values[pair] > 0;
    }
    int mark = assigned;
    assign(pair);
    for (int next = mark; next < assigned; next++) {
      if (!visit(trail[next] ^ 1)) {
        backtrack(mark);
        return false;
      }
    }
    return true;
  }

  /** The number of true literals, which {@link #backtrack} can return to. */
  public int mark() {
    return assigned;
  }

  public void backtrack(int mark) {
    while (assigned > mark) {
      int pair = trail[--assigned];
      values[pair] = 0;
      values[pair ^ 1] = 0;
    }
  }

  /** 1 for a true literal, -1 for a false one and 0 for an open one. */
  public int value(int literal) {
    return values[Literals.pairOf(literal)];
  }

  /** The true literal of this age, below {@link #mark}. Their order depends on earlier calls. */
  public int trail(int index) {
    return Literals.literalOf(trail[index]);
  }

  /** The work so far. A watch that is merely looked at costs a fraction of a step. */
  public long steps() {
    return visits / 8;
  }

  private void assign(int pair) {
    values[pair] = 1;
    values[pair ^ 1] = -1;
    trail[assigned++] = pair;
  }

  private void watch(int pair, int blocker, int clause) {
    int size = watchSizes[pair];
    if (size == watches[pair].length) {
      watches[pair] = Arrays.copyOf(watches[pair], 2 * size + 4);
    }
    watches[pair][size] = blocker;
    watches[pair][size + 1] = clause;
    watchSizes[pair] = size + 2;
  }

  /** Visits the clauses that watch a pair which has become false. Returns false on a conflict. */
  private boolean visit(int falsified) {
    int[] list = watches[falsified];
    int size = watchSizes[falsified];
    visits += 4 + size;
    boolean consistent = true;
    for (int i = 0; i < size && consistent; i += 2) {
      int other = list[i];
      if (values[other] > 0) {
        continue;
      }
      int clause = list[i + 1];
      if (clause != BINARY) {
        other = arena[clause + 1] ^ arena[clause + 2] ^ falsified;
        list[i] = other;
        if (values[other] > 0) {
          continue;
        }
        int end = clause + 1 + arena[clause];
        int k = clause + 3;
        while (k < end && values[arena[k]] < 0) {
          k++;
        }
        if (k < end && values[arena[k]] > 0) {
          // It was true before this assumption ends, so it stays true as long as the watch is
          // false.
          list[i] = arena[k];
          continue;
        }
        if (k < end) {
          arena[clause + 1] = other;
          arena[clause + 2] = arena[k];
          arena[k] = falsified;
          watch(arena[clause + 2], other, clause);
          size -= 2;
          list[i] = list[size];
          list[i + 1] = list[size + 1];
          i -= 2;
          continue;
        }
      }
      consistent = values[other] == 0;
      if (consistent) {
        assign(other);
      }
    }
    watchSizes[falsified] = size;
    return consistent;
  }
}
