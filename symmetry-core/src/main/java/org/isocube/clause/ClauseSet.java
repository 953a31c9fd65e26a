package org.isocube.clause;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.isocube.canon.group.SparsePermutation;
import org.jspecify.annotations.Nullable;

/**
 * A formula as a set of sets of literals: without tautologies, repeated literals and repeated
 * clauses. Clauses keep their order, and literals are sorted by variable. Thread-safe.
 */
public final class ClauseSet {
  /** A permutation that moves less than one pair in this many is worth an occurrence list. */
  private static final int SPARSE = 16;

  private final int variables;
  private final int[] pairs;
  private final int[] starts;

  /** Open addressing; an entry is a clause's number plus 1. */
  private final int[] table;

  private int clauses;
  private volatile @Nullable Occurrences occurrences;

  private ClauseSet(Cnf cnf) {
    variables = cnf.variables();
    pairs = new int[cnf.size()];
    starts = new int[cnf.clauses() + 1];
    table = new int[Integer.highestOneBit(cnf.clauses() | 1) << 2];
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      add(cnf, clause);
    }
  }

  public static ClauseSet of(Cnf cnf) {
    return new ClauseSet(cnf);
  }

  /** The same formula in this normal form. */
  public static Cnf normalise(Cnf cnf) {
    return of(cnf).cnf();
  }

  private void add(Cnf cnf, int clause) {
    int from = starts[clauses];
    int to = from;
    for (int i = cnf.starts[clause]; i < cnf.starts[clause + 1]; i++) {
      pairs[to++] = Literals.pairOf(cnf.literals[i]);
    }
    Arrays.sort(pairs, from, to);
    int kept = from;
    for (int i = from; i < to; i++) {
      if (kept > from && pairs[i] == Literals.not(pairs[kept - 1])) {
        return;
      }
      if (kept == from || pairs[i] != pairs[kept - 1]) {
        pairs[kept++] = pairs[i];
      }
    }
    int slot = slot(pairs, from, kept);
    if (table[slot] == 0) {
      table[slot] = ++clauses;
      starts[clauses] = kept;
    }
  }

  /** Where the table has this clause, or would have it. */
  private int slot(int[] sorted, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash += hash(sorted[i]);
    }
    int slot = hash & (table.length - 1);
    while (table[slot] != 0
        && !Arrays.equals(sorted, from, to, pairs, starts[table[slot] - 1], starts[table[slot]])) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  /** A clause's hash is the sum of its pairs', so that its image needs no sorting. */
  private static int hash(int pair) {
    return HashCommon.murmurHash3(pair + 1);
  }

  /** Up to {@code most} clauses whose images under a permutation of pairs are not in the set. */
  public int[] leaving(SparsePermutation permutation, int most) {
    int[] image = permutation.toDense(2 * variables);
    int[] marks = new int[image.length];
    BitSet moved = new BitSet();
    if (permutation.supportSize() < image.length / SPARSE) {
      Occurrences index = occurrences;
      occurrences = index = index == null ? Occurrences.of(cnf()) : index;
      for (int pair : permutation.support()) {
        for (int at = 0; at < index.count(pair); at++) {
          moved.set(index.clause(pair, at));
        }
      }
    } else {
      moved.set(0, clauses);
    }
    IntArrayList leaving = new IntArrayList();
    for (int c = moved.nextSetBit(0);
        c >= 0 && leaving.size() < most;
        c = moved.nextSetBit(c + 1)) {
      if (!hasImage(c, image, marks)) {
        leaving.add(c);
      }
    }
    return leaving.toIntArray();
  }

  private boolean hasImage(int clause, int[] image, int[] marks) {
    int hash = 0;
    for (int i = starts[clause]; i < starts[clause + 1]; i++) {
      hash += hash(image[pairs[i]]);
      marks[image[pairs[i]]] = clause + 1;
    }
    int mask = table.length - 1;
    for (int slot = hash & mask; table[slot] != 0; slot = (slot + 1) & mask) {
      int from = starts[table[slot] - 1];
      int to = starts[table[slot]];
      int at = from;
      while (at < to && marks[pairs[at]] == clause + 1) {
        at++;
      }
      if (at == to && to - from == starts[clause + 1] - starts[clause]) {
        return true;
      }
    }
    return false;
  }

  /** The number of the clause that is the first {@code length} of these sorted pairs, or -1. */
  public int indexOf(int[] sorted, int length) {
    return table[slot(sorted, 0, length)] - 1;
  }

  /** A copy of one clause, as sorted pairs. */
  public int[] pairs(int clause) {
    return Arrays.copyOfRange(pairs, starts[clause], starts[clause + 1]);
  }

  /** A copy of all clauses, as DIMACS literals. */
  public Cnf cnf() {
    int[] literals = new int[starts[clauses]];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = Literals.literalOf(pairs[i]);
    }
    return new Cnf(variables, literals, Arrays.copyOf(starts, clauses + 1));
  }
}
