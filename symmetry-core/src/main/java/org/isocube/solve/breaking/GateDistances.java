package org.isocube.solve.breaking;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import org.isocube.canon.group.Budget;
import org.isocube.clause.Cnf;

/**
 * Distances along the chains of auxiliary variables that hide a symmetry from the clauses.
 *
 * <p>A chain of gates or a ladder visits interchangeable rows in one order. Sorting the rows in
 * that same order makes its partial results mean something, which a solver can learn from. So the
 * exchanges of rows that are neighbours on a chain are preferred.
 */
public final class GateDistances {
  /** A search gives up when it has seen this many variables. */
  private static final int REACH = 256;

  private final Cnf cnf;
  private final IntPredicate auxiliary;

  /** For each variable, its clauses that have an auxiliary variable. */
  private final Int2ObjectMap<IntList> links = new Int2ObjectOpenHashMap<>();

  public GateDistances(Cnf cnf, IntPredicate auxiliary) {
    this.cnf = cnf;
    this.auxiliary = auxiliary;
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      boolean isLink = false;
      for (int i = 0; i < cnf.length(clause); i++) {
        isLink |= auxiliary.test(Math.abs(cnf.literal(clause, i)));
      }
      for (int i = 0; isLink && i < cnf.length(clause); i++) {
        links
            .computeIfAbsent(Math.abs(cnf.literal(clause, i)), v -> new IntArrayList())
            .add(clause);
      }
    }
  }

  /** The members, those that move a variable the shortest way first; as they are without chains. */
  List<LiteralPermutation> nearestFirst(List<LiteralPermutation> members, Budget budget) {
    if (links.isEmpty()) {
      return members;
    }
    IdentityHashMap<LiteralPermutation, Integer> distances = new IdentityHashMap<>();
    long reserve = budget.left() / 2;
    for (int i = 0; i < members.size() && budget.left() > reserve; i++) {
      LiteralPermutation member = members.get(i);
      int from = member.variables().filter(links::containsKey).findFirst().orElse(0);
      distances.put(
          member, from == 0 ? REACH : distance(from, Math.abs(member.image(from)), budget));
    }
    return members.stream()
        .sorted(Comparator.comparingInt(member -> distances.getOrDefault(member, REACH)))
        .toList();
  }

  /** The fewest clauses that lead from one variable to another through auxiliary ones. */
  private int distance(int from, int to, Budget budget) {
    Int2IntMap distance = new Int2IntOpenHashMap(new int[] {from}, new int[] {0});
    IntList queue = IntArrayList.of(from);
    for (int head = 0; head < queue.size() && distance.size() < REACH; head++) {
      int at = queue.getInt(head);
      for (int clause : links.getOrDefault(at, IntList.of())) {
        budget.spend(cnf.length(clause));
        for (int i = 0; i < cnf.length(clause); i++) {
          int next = Math.abs(cnf.literal(clause, i));
          if (next == to) {
            return distance.get(at) + 1;
          }
          if (auxiliary.test(next) && !distance.containsKey(next)) {
            distance.put(next, distance.get(at) + 1);
            queue.add(next);
          }
        }
      }
    }
    return REACH;
  }
}
