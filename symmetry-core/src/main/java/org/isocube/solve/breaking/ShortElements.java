package org.isocube.solve.breaking;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.clause.Literals;
import org.jspecify.annotations.Nullable;

/**
 * Finds the elements that move few variables, such as the exchanges of two rows or two vertices.
 * Lex-leader clauses for them prune far more than those for arbitrary generators.
 *
 * <p>Call an element new if it joins two orbits of the elements found so far. Literals are fixed,
 * one by one, for as long as their stabiliser has a new element. The shortest one left is taken
 * with its conjugates, and the search starts again until no generator is new.
 */
final class ShortElements {
  /** The most variables that the members of one class move, summed. */
  private static final int LARGEST_CLASS = 1 << 21;

  private static final int MOST_MEMBERS = 1 << 15;
  private static final int MOST_CLASSES = 64;
  private static final int CONJUGATORS = 5;

  /** How many literals may fail to leave a new element before a descent ends. */
  private static final int MOST_FAILURES = 6;

  private final int degree;
  private final List<LiteralPermutation> generators;
  private final Budget budget;

  /** By pair: the orbit of its variable under the elements found so far. */
  private final int[] knownOrbit;

  private ShortElements(int degree, List<LiteralPermutation> generators, Budget budget) {
    this.degree = degree;
    this.generators = generators;
    this.budget = budget;
    knownOrbit = new int[2 * degree];
  }

  /** Conjugacy classes of short elements, whole or in part. */
  static List<List<LiteralPermutation>> classes(
      int variables, List<LiteralPermutation> generators, Budget budget) {
    List<List<LiteralPermutation>> classes = new ArrayList<>();
    int[] local = new int[variables + 1];
    for (List<LiteralPermutation> factor : directFactors(variables, generators)) {
      if (factor.size() == 1) {
        classes.add(factor);
        continue;
      }
      // Dense elements are affordable only on the factor's own variables.
      int[] global =
          IntStream.concat(
                  IntStream.of(0), factor.stream().flatMapToInt(LiteralPermutation::variables))
              .distinct()
              .sorted()
              .toArray();
      for (int i = 0; i < global.length; i++) {
        local[global[i]] = i;
      }
      List<LiteralPermutation> own = factor.stream().map(g -> g.renamed(local)).toList();
      for (List<LiteralPermutation> found :
          new ShortElements(global.length - 1, own, budget).search()) {
        classes.add(found.stream().map(g -> g.renamed(global)).toList());
      }
    }
    return classes;
  }

  /** Groups the generators that move variables so that different groups move different ones. */
  private static Iterable<List<LiteralPermutation>> directFactors(
      int variables, List<LiteralPermutation> generators) {
    List<LiteralPermutation> moving = generators.stream().filter(g -> !g.isFlip()).toList();
    LiteralOrbits linked = new LiteralOrbits(variables, List.of());
    for (LiteralPermutation generator : moving) {
      generator.variables().forEach(v -> linked.join(v, generator.variable(0)));
    }
    Map<Integer, List<LiteralPermutation>> factors = new LinkedHashMap<>();
    for (LiteralPermutation generator : moving) {
      int name = linked.of(generator.variable(0));
      factors.computeIfAbsent(name, unused -> new ArrayList<>()).add(generator);
    }
    return factors.values();
  }

  private List<List<LiteralPermutation>> search() {
    RandomSubgroup group = RandomSubgroup.of(degree, generators, new Random(degree), budget);
    LiteralOrbits known = new LiteralOrbits(degree, List.of());
    List<List<LiteralPermutation>> classes = new ArrayList<>();
    while (classes.size() < MOST_CLASSES) {
      Arrays.setAll(knownOrbit, pair -> known.ofVariable(Literals.literalOf(pair)));
      LiteralPermutation given = shortestNew(generators);
      if (given == null) {
        break;
      }
      List<LiteralPermutation> candidates = new ArrayList<>();
      List<int[]> last = given.size() <= 2 ? List.of() : descend(group).elements();
      last.forEach(element -> candidates.add(sparse(Dense.involution(element))));
      last.forEach(element -> candidates.add(sparse(element)));
      LiteralPermutation found = shortestNew(candidates);
      List<LiteralPermutation> members =
          conjugates(found == null || found.size() > given.size() ? given : found, group);
      members.forEach(known::add);
      classes.add(members);
      if (budget.exhausted()) {
        break;
      }
    }
    return classes;
  }

  private RandomSubgroup descend(RandomSubgroup start) {
    RandomSubgroup group = start;
    // Half of the steps are kept for the conjugates, and for other classes.
    long reserve = budget.left() / 2;
    for (RandomSubgroup next = start; next != null && budget.left() > reserve; next = step(group)) {
      group = next;
    }
    return group;
  }

  /** The stabiliser of one more literal, from as large an orbit as leaves a new element. */
  private @Nullable RandomSubgroup step(RandomSubgroup group) {
    LiteralOrbits orbits = group.orbits();
    int[] size = new int[2 * degree + 1];
    List<Integer> representatives = new ArrayList<>();
    for (int variable = 1; variable <= degree; variable++) {
      if (++size[orbits.ofVariable(variable)] == 2) {
        representatives.add(variable);
      }
    }
    representatives.sort(Comparator.comparingInt(v -> -size[orbits.ofVariable(v)]));
    // One orbit of each size comes first, since orbits of one size tend to fail alike.
    IntSet sizes = new IntOpenHashSet();
    List<Integer> tries = new ArrayList<>();
    List<Integer> repeats = new ArrayList<>();
    for (int variable : representatives) {
      (sizes.add(size[orbits.ofVariable(variable)]) ? tries : repeats).add(variable);
    }
    tries.addAll(repeats);
    for (int i = 0; i < Math.min(tries.size(), MOST_FAILURES) && !budget.exhausted(); i++) {
      RandomSubgroup stabiliser = group.stabiliser(tries.get(i));
      if (stabiliser.elements().stream().anyMatch(this::isNew)) {
        return stabiliser;
      }
    }
    return null;
  }

  private boolean isNew(int[] element) {
    for (int pair = 0; pair < element.length; pair += 2) {
      if (knownOrbit[pair] != knownOrbit[element[pair]]) {
        return true;
      }
    }
    return false;
  }

  private @Nullable LiteralPermutation shortestNew(List<LiteralPermutation> candidates) {
    return candidates.stream()
        .filter(candidate -> action(candidate, null) != 0)
        .min(Comparator.comparingInt(LiteralPermutation::size))
        .orElse(null);
  }

  private LiteralPermutation sparse(int[] element) {
    budget.spend(degree);
    return new LiteralPermutation(SparsePermutation.of(element));
  }

  /** The conjugates, but only one of those that act alike on the known orbits. */
  private List<LiteralPermutation> conjugates(LiteralPermutation first, RandomSubgroup group) {
    List<LiteralPermutation> members = new ArrayList<>(List.of(first));
    LongSet seen = new LongOpenHashSet();
    seen.add(action(first, null));
    // Where the class is too large to list, the given generators that are as short may span it.
    for (LiteralPermutation given : generators) {
      if (given.size() == first.size()
          && action(given, null) != 0
          && seen.add(action(given, null))) {
        members.add(given);
      }
    }
    int most = Math.min(MOST_MEMBERS, LARGEST_CLASS / first.size());
    for (int i = 0; i < members.size() && members.size() < most && !budget.exhausted(); i++) {
      LiteralPermutation member = members.get(i);
      for (int[] by : group.elements().subList(0, CONJUGATORS)) {
        if (seen.add(action(member, by))) {
          members.add(new LiteralPermutation(member.onPairs().renamed(pair -> by[pair])));
        }
      }
    }
    return members;
  }

  /** A hash of what the element, or a conjugate, does to the known orbits: 0 if nothing. */
  private long action(LiteralPermutation element, int @Nullable [] by) {
    long hash = 0;
    for (int i = 0; i < element.size(); i++) {
      int from = element.onPairs().movedPoint(2 * i);
      int to = element.onPairs().movedImage(2 * i);
      from = knownOrbit[by == null ? from : by[from]];
      to = knownOrbit[by == null ? to : by[to]];
      if (from != to) {
        hash += HashCommon.murmurHash3((long) from << 32 | to);
      }
    }
    budget.spend(2L * element.size());
    return hash;
  }
}
