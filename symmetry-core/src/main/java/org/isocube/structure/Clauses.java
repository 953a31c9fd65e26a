package org.isocube.structure;

import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.isocube.model.Cnf;

/**
 * Sorted clauses without repeated literals, repeated clauses and tautologies, with the occurrences
 * of each literal. Immutable.
 */
final class Clauses {
  private final int variables;
  private final List<int[]> clauses = new ArrayList<>();
  private final Set<int[]> members;
  private final int[] starts;
  private final int[] occurrences;

  /** Takes the arrays over. */
  Clauses(int variables, List<int[]> raw) {
    this.variables = variables;
    members = new ObjectOpenCustomHashSet<>(raw.size(), Literals.BY_CONTENT);
    starts = new int[2 * variables + 3];
    for (int[] literals : raw) {
      int[] clause = Literals.asSet(literals);
      if (!Literals.repeatsVariable(clause) && members.add(clause)) {
        clauses.add(clause);
        for (int literal : clause) {
          starts[literal]++;
        }
      }
    }
    for (int literal = 1; literal < starts.length; literal++) {
      starts[literal] += starts[literal - 1];
    }
    occurrences = new int[starts[starts.length - 1]];
    for (int i = 0; i < clauses.size(); i++) {
      for (int literal : clauses.get(i)) {
        occurrences[--starts[literal]] = i;
      }
    }
  }

  static Clauses of(Cnf cnf) {
    List<int[]> raw = new ArrayList<>(cnf.clauses());
    for (int i = 0; i < cnf.clauses(); i++) {
      int[] clause = cnf.clause(i);
      for (int j = 0; j < clause.length; j++) {
        clause[j] = Literals.fromDimacs(clause[j]);
      }
      raw.add(clause);
    }
    return new Clauses(cnf.variables(), raw);
  }

  Cnf toCnf() {
    Cnf.Builder cnf = new Cnf.Builder();
    for (int[] clause : clauses) {
      for (int literal : clause) {
        cnf.literal(Literals.toDimacs(literal));
      }
      cnf.endClause();
    }
    return cnf.build(variables);
  }

  /** An empty set of sorted arrays. */
  static Set<int[]> newSet() {
    return new ObjectOpenCustomHashSet<>(Literals.BY_CONTENT);
  }

  /** An empty set for the arrays of {@link #all}, which need no reading to be told apart. */
  static Set<int[]> newIdentitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  int variables() {
    return variables;
  }

  /** Not to be changed. */
  List<int[]> all() {
    return clauses;
  }

  /** How many clauses hold this literal. */
  int count(int literal) {
    return starts[literal + 1] - starts[literal];
  }

  /** How many clauses hold this variable. */
  int uses(int variable) {
    int literal = Literals.positive(variable);
    return starts[literal + 2] - starts[literal];
  }

  /** One of the clauses that hold this literal. */
  int[] with(int literal, int index) {
    return clauses.get(occurrences[starts[literal] + index]);
  }

  /** Whether a binary clause says that these two literals are not both true. */
  boolean exclusive(int a, int b) {
    return members.contains(Literals.pair(Literals.not(a), Literals.not(b)));
  }

  Clauses replace(Set<int[]> removed, List<int[]> added) {
    if (removed.isEmpty() && added.isEmpty()) {
      return this;
    }
    List<int[]> raw = new ArrayList<>(added);
    for (int[] clause : clauses) {
      if (!removed.contains(clause)) {
        raw.add(clause);
      }
    }
    return new Clauses(variables, raw);
  }
}
