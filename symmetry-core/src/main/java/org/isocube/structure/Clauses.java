package org.isocube.structure;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.clause.Occurrences;
import org.jspecify.annotations.Nullable;

/** A {@link ClauseSet} and its occurrences, with an array of pairs for each clause. Immutable. */
final class Clauses {
  /** Compares by content. {@code Arrays.hashCode} collides far too often on binary clauses. */
  static final Hash.Strategy<int[]> BY_CONTENT =
      new Hash.Strategy<>() {
        @Override
        public int hashCode(int[] pairs) {
          int hash = pairs.length;
          for (int pair : pairs) {
            // Frozen: a set's order numbers the graph's vertices, which checkpoints hash.
            hash = HashCommon.murmurHash3(hash + Literals.not(pair) + 2);
          }
          return hash;
        }

        @Override
        public boolean equals(int @Nullable [] a, int @Nullable [] b) {
          return Arrays.equals(a, b);
        }
      };

  private final ClauseSet members;
  private final Cnf cnf;
  private final Occurrences occurrences;
  private final List<int[]> clauses = new ArrayList<>();

  Clauses(Cnf raw) {
    members = ClauseSet.of(raw);
    cnf = members.cnf();
    occurrences = Occurrences.of(cnf);
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      clauses.add(members.pairs(clause));
    }
  }

  Cnf toCnf() {
    return cnf;
  }

  /** An empty set of sorted arrays. */
  static Set<int[]> newSet() {
    return new ObjectOpenCustomHashSet<>(BY_CONTENT);
  }

  /** An empty set for the arrays of {@link #all}, which need no reading to be told apart. */
  static Set<int[]> newIdentitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  int variables() {
    return cnf.variables();
  }

  /** Not to be changed. */
  List<int[]> all() {
    return clauses;
  }

  /** How many clauses hold this literal. */
  int count(int literal) {
    return occurrences.count(literal);
  }

  /** How many clauses hold this variable. */
  int uses(int variable) {
    return occurrences.uses(variable);
  }

  /** One of the clauses that hold this literal. */
  int[] with(int literal, int index) {
    return clauses.get(occurrences.clause(literal, index));
  }

  /** Whether a binary clause says that these two literals are not both true. */
  boolean exclusive(int a, int b) {
    return members.indexOf(Literals.binary(Literals.not(a), Literals.not(b)), 2) >= 0;
  }

  Clauses replace(Set<int[]> removed, List<int[]> added) {
    if (removed.isEmpty() && added.isEmpty()) {
      return this;
    }
    Cnf.Builder raw = new Cnf.Builder();
    added.forEach(raw::pairs);
    for (int[] clause : clauses) {
      if (!removed.contains(clause)) {
        raw.pairs(clause);
      }
    }
    return new Clauses(raw.build(variables()));
  }
}
