package org.isocube.solve.breaking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isocube.canon.group.Budget;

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
    List<LiteralPermutation> pool,
    List<LiteralPermutation> basis,
    List<List<LiteralPermutation>> paths) {

  public static final Generators NONE = new Generators(List.of(), List.of(), List.of());

  /** A class up to this size that is more than its paths' worth goes into the basis whole. */
  private static final int SMALL_CLASS = 32;

  public static Generators of(
      int variables, List<LiteralPermutation> given, GateDistances distances, Budget budget) {
    Set<LiteralPermutation> pool = new LinkedHashSet<>();
    Set<LiteralPermutation> basis = new LinkedHashSet<>();
    List<List<LiteralPermutation>> paths = new ArrayList<>();
    LiteralOrbits covered = new LiteralOrbits(variables, List.of());
    List<List<LiteralPermutation>> movers = new ArrayList<>();
    for (int variable = 0; variable <= variables; variable++) {
      movers.add(List.of());
    }
    for (List<LiteralPermutation> members : ShortElements.classes(variables, given, budget)) {
      pool.addAll(members);
      for (List<LiteralPermutation> path : paths(distances.nearestFirst(members, budget), budget)) {
        basis.addAll(path);
        path.forEach(covered::add);
        if (path.stream().allMatch(step -> commutesWithAll(step, movers, budget))) {
          paths.add(path);
          path.forEach(step -> step.variables().forEach(v -> addMover(movers, v, step)));
        }
      }
      for (LiteralPermutation member : members) {
        if (covered.add(member) || members.size() <= SMALL_CLASS) {
          basis.add(member);
        }
      }
    }
    pool.addAll(given);
    basis.addAll(given);
    return new Generators(List.copyOf(pool), List.copyOf(basis), paths);
  }

  private static void addMover(
      List<List<LiteralPermutation>> movers, int variable, LiteralPermutation step) {
    if (movers.get(variable).isEmpty()) {
      movers.set(variable, new ArrayList<>());
    }
    movers.get(variable).add(step);
  }

  private static boolean commutesWithAll(
      LiteralPermutation step, List<List<LiteralPermutation>> movers, Budget budget) {
    Set<LiteralPermutation> overlapping = new HashSet<>();
    step.variables().forEach(variable -> overlapping.addAll(movers.get(variable)));
    budget.spend((long) step.size() * overlapping.size());
    return overlapping.stream().allMatch(step::commutesWith);
  }

  private static List<List<LiteralPermutation>> paths(
      List<LiteralPermutation> members, Budget budget) {
    List<List<LiteralPermutation>> paths = new ArrayList<>();
    // Invariant: these commute with every element chosen before the last one.
    List<LiteralPermutation> free = members;
    while (!free.isEmpty() && (paths.isEmpty() || !budget.exhausted())) {
      List<LiteralPermutation> path = new ArrayList<>();
      LiteralPermutation last = free.get(0);
      while (last != null && (path.isEmpty() || !budget.exhausted())) {
        path.add(last);
        budget.spend((long) free.size() * last.size());
        LiteralPermutation next = null;
        List<LiteralPermutation> commuting = new ArrayList<>();
        for (LiteralPermutation candidate : free) {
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
