package org.isocube.structure.counter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.clause.Occurrences;

/**
 * Some variables, with all their clauses.
 *
 * @param boundary the other variables of those clauses, ascending
 */
@SuppressWarnings("ArrayRecordComponent")
record Part(int[] inner, int[] clauses, int[] boundary) {

  /** The connected parts that are left of a formula when it is cut at some variables. */
  static List<Part> of(Cnf cnf, Occurrences occurrences, BitSet cut) {
    List<Part> parts = new ArrayList<>();
    int[] reachedFrom = new int[cnf.variables() + 1];
    boolean[] taken = new boolean[cnf.clauses()];
    for (int root = cut.nextClearBit(1);
        root <= cnf.variables();
        root = cut.nextClearBit(root + 1)) {
      if (reachedFrom[root] == 0 && occurrences.uses(root) > 0) {
        parts.add(grow(cnf, occurrences, cut, root, reachedFrom, taken));
      }
    }
    return parts;
  }

  private static Part grow(
      Cnf cnf, Occurrences occurrences, BitSet cut, int root, int[] reachedFrom, boolean[] taken) {
    IntArrayList inner = IntArrayList.of(root);
    IntArrayList clauses = new IntArrayList();
    IntArrayList boundary = new IntArrayList();
    reachedFrom[root] = root;
    for (int i = 0; i < 2 * inner.size(); i++) {
      int pair = 2 * (inner.getInt(i / 2) - 1) + i % 2;
      for (int at = 0; at < occurrences.count(pair); at++) {
        int clause = occurrences.clause(pair, at);
        if (taken[clause]) {
          continue;
        }
        taken[clause] = true;
        clauses.add(clause);
        for (int j = 0; j < cnf.length(clause); j++) {
          int variable = Math.abs(cnf.literal(clause, j));
          if (reachedFrom[variable] != root) {
            reachedFrom[variable] = root;
            (cut.get(variable) ? boundary : inner).add(variable);
          }
        }
      }
    }
    int[] sorted = boundary.toIntArray();
    Arrays.sort(sorted);
    return new Part(inner.toIntArray(), clauses.toIntArray(), sorted);
  }

  /** Parts with one boundary, as one. */
  static Part union(List<Part> parts) {
    IntArrayList inner = new IntArrayList();
    IntArrayList clauses = new IntArrayList();
    for (Part part : parts) {
      inner.addElements(inner.size(), part.inner);
      clauses.addElements(clauses.size(), part.clauses);
    }
    return new Part(inner.toIntArray(), clauses.toIntArray(), parts.get(0).boundary);
  }
}
