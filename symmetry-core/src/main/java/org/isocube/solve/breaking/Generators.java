package org.isocube.solve.breaking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Elements of a group that suit symmetry breaking.
 *
 * <p>A <i>path</i> is a sequence from one conjugacy class in which exactly the neighbours do not
 * commute. Among the transpositions of a symmetric group, in any action, that is (1 2), (2 3) and
 * so on: its Coxeter generators, which put the rows or vertices that it permutes in a line.
 *
 * @param pool every short element found, and the given generators
 * @param basis those that deserve lex-leader clauses, paths first
 * @param paths paths that commute with each other
 */
public record Generators(
    List<Permutation> pool, List<Permutation> basis, List<List<Permutation>> paths) {

  public static final Generators NONE = new Generators(List.of(), List.of(), List.of());

  /** A class up to this size that is more than its paths' worth goes into the basis whole. */
  private static final int SMALL_CLASS = 32;

  public static Generators of(
      int variables, List<Permutation> given, Chains chains, Budget budget) {
    Set<Permutation> pool = new LinkedHashSet<>();
    Set<Permutation> basis = new LinkedHashSet<>();
    List<List<Permutation>> paths = new ArrayList<>();
    LiteralOrbits covered = new LiteralOrbits(variables, List.of());
    List<List<Permutation>> movers = new ArrayList<>();
    for (int variable = 0; variable <= variables; variable++) {
      movers.add(List.of());
    }
    for (List<Permutation> members : ShortElements.classes(variables, given, budget)) {
      pool.addAll(members);
      for (List<Permutation> path : paths(chains.nearestFirst(members, budget), budget)) {
        basis.addAll(path);
        path.forEach(covered::add);
        if (path.stream().allMatch(step -> commutesWithAll(step, movers, budget))) {
          paths.add(path);
          path.forEach(step -> step.variables().forEach(v -> addMover(movers, v, step)));
        }
      }
      for (Permutation member : members) {
        if (covered.add(member) || members.size() <= SMALL_CLASS) {
          basis.add(member);
        }
      }
    }
    pool.addAll(given);
    basis.addAll(given);
    return new Generators(List.copyOf(pool), List.copyOf(basis), paths);
  }

  private static void addMover(List<List<Permutation>> movers, int variable, Permutation step) {
    if (movers.get(variable).isEmpty()) {
      movers.set(variable, new ArrayList<>());
    }
    movers.get(variable).add(step);
  }

  private static boolean commutesWithAll(
      Permutation step, List<List<Permutation>> movers, Budget budget) {
    Set<Permutation> overlapping = new HashSet<>();
    step.variables().forEach(variable -> overlapping.addAll(movers.get(variable)));
    budget.spend((long) step.size() * overlapping.size());
    return overlapping.stream().allMatch(step::commutesWith);
  }

  private static List<List<Permutation>> paths(List<Permutation> members, Budget budget) {
    List<List<Permutation>> paths = new ArrayList<>();
    // Invariant: these commute with every element chosen before the last one.
    List<Permutation> free = members;
    while (!free.isEmpty() && (paths.isEmpty() || !budget.exhausted())) {
      List<Permutation> path = new ArrayList<>();
      Permutation last = free.get(0);
      while (last != null && (path.isEmpty() || !budget.exhausted())) {
        path.add(last);
        budget.spend((long) free.size() * last.size());
        Permutation next = null;
        List<Permutation> commuting = new ArrayList<>();
        for (Permutation candidate : free) {
          if (!candidate.commutesWith(last)) {
            next = next == null ? candidate : next;
          } else if (!candidate.equals(last)) {
            commuting.add(candidate);
          }
        }
        free = commuting;
        last = next;
      }
      paths.add(path);
    }
    return paths;
  }
}
