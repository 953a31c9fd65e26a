package org.isocube.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules of DSR on sets, with no watches, lists or hashes: the oracle for the checker. */
final class PlainChecker {
  private static final int TRUE = Integer.MAX_VALUE;

  private final List<Set<Integer>> clauses = new ArrayList<>();

  PlainChecker(List<List<Integer>> formula) {
    formula.forEach(clause -> clauses.add(new HashSet<>(clause)));
  }

  /** Adds a clause if it is redundant. The witness makes some literals true and replaces others. */
  boolean add(List<Integer> clause, List<Integer> truths, Map<Integer, Integer> pairs) {
    Map<Integer, Integer> witness = new HashMap<>(pairs);
    truths.forEach(literal -> witness.put(literal, TRUE));
    Map.copyOf(witness).forEach((from, to) -> witness.put(-from, -to));
    boolean valid =
        propagate(clause) == null
            || (!clause.isEmpty() && clauses.stream().allMatch(d -> survives(d, clause, witness)));
    if (valid) {
      clauses.add(new HashSet<>(clause));
    }
    return valid;
  }

  private boolean survives(Set<Integer> live, List<Integer> added, Map<Integer, Integer> witness) {
    List<Integer> both = new ArrayList<>(added);
    live.forEach(literal -> both.add(witness.getOrDefault(literal, literal)));
    both.removeIf(literal -> literal == -TRUE);
    return both.contains(TRUE) || propagate(both) == null;
  }

  boolean delete(List<Integer> literals) {
    Set<Integer> clause = new HashSet<>(literals);
    Set<Integer> root = propagate(List.of());
    if (root == null || clause.size() == 1) {
      return true;
    }
    boolean reason = clause.stream().filter(literal -> !root.contains(-literal)).count() == 1;
    return reason ? clauses.contains(clause) : clauses.remove(clause);
  }

  /** The true literals once these are false; null for a conflict. */
  private Set<Integer> propagate(List<Integer> falsified) {
    Set<Integer> truths = new HashSet<>();
    falsified.forEach(literal -> truths.add(-literal));
    for (int size = -1; size < truths.size(); ) {
      size = truths.size();
      for (Set<Integer> clause : clauses) {
        List<Integer> left = clause.stream().filter(l -> !truths.contains(-l)).toList();
        if (left.isEmpty()) {
          return null;
        }
        if (left.size() == 1) {
          truths.add(left.get(0));
        }
      }
    }
    return truths.stream().anyMatch(literal -> truths.contains(-literal)) ? null : truths;
  }
}
