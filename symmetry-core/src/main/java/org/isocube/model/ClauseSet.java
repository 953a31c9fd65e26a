package org.isocube.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHash;
import it.unimi.dsi.fastutil.ints.IntOpenCustomHashSet;
import java.util.Arrays;

/** Reads a formula as a set of sets of literals, in linear time. */
public final class ClauseSet {
  private final IntArrayList literals = new IntArrayList();
  private final IntArrayList starts = IntArrayList.of(0);

  private ClauseSet() {}

  /**
   * The same formula without tautologies, repeated literals and repeated clauses. Clauses keep
   * their order, and literals are sorted by variable.
   */
  public static Cnf normalise(Cnf cnf) {
    ClauseSet set = new ClauseSet();
    IntOpenCustomHashSet distinct = new IntOpenCustomHashSet(cnf.clauses(), set.new ByLiterals());
    Cnf.Builder result = new Cnf.Builder();
    for (int c = 0; c < cnf.clauses(); c++) {
      int from = set.literals.size();
      boolean tautology = !set.append(cnf, c);
      set.starts.add(set.literals.size());
      if (tautology || !distinct.add(set.starts.size() - 1)) {
        set.starts.popInt();
        set.literals.size(from);
        continue;
      }
      for (int i = from; i < set.literals.size(); i++) {
        result.literal(Cnf.literalOf(set.literals.getInt(i)));
      }
      result.endClause();
    }
    return result.build(cnf.variables());
  }

  /** Appends a clause's distinct pairs in order, and returns false for a tautology. */
  private boolean append(Cnf cnf, int clause) {
    int from = literals.size();
    for (int i = 0; i < cnf.length(clause); i++) {
      literals.add(Cnf.pairOf(cnf.literal(clause, i)));
    }
    int[] pairs = literals.elements();
    Arrays.sort(pairs, from, literals.size());
    int kept = from;
    for (int i = from; i < literals.size(); i++) {
      if (kept > from && pairs[i] == (pairs[kept - 1] ^ 1)) {
        return false;
      }
      if (kept == from || pairs[i] != pairs[kept - 1]) {
        pairs[kept++] = pairs[i];
      }
    }
    literals.size(kept);
    return true;
  }

  /** Compares clauses by content. They count from 1, as fastutil reserves the key 0. */
  private final class ByLiterals implements IntHash.Strategy {
    @Override
    public int hashCode(int clause) {
      int hash = 1;
      for (int i = starts.getInt(clause - 1); i < starts.getInt(clause); i++) {
        hash = Integer.rotateLeft((hash + literals.getInt(i)) * 0x9e3779b1, 15);
      }
      return hash;
    }

    @Override
    public boolean equals(int a, int b) {
      if (a == 0 || b == 0) {
        return a == b;
      }
      int[] pairs = literals.elements();
      return Arrays.equals(
          pairs,
          starts.getInt(a - 1),
          starts.getInt(a),
          pairs,
          starts.getInt(b - 1),
          starts.getInt(b));
    }
  }
}
