package org.isocube.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.ProductReplacement;
import org.isocube.canon.group.UnionFind;

/**
 * Looks for short orbits of sets in a permutation group: the rows and columns of a matrix, or the
 * stars of a complete graph, given only the group on the cells or edges. From each family it
 * derives more, through the orbits of a set's stabiliser, invariant partitions and half spaces. The
 * search is a seeded heuristic with a budget in steps, but whatever it finds is an exact orbit.
 */
final class SetFamilies {
  private static final long BUDGET = 60_000_000;
  private static final int MAX_FAMILIES = 48;
  private static final int RANDOM_ELEMENTS = 12;

  /** How many of the smallest suborbits are tried as sets, and as orbital graphs. */
  private static final int RANKS = 3;

  private static final int PARTITION_TRIES = 8;
  private static final int START_ORBITS = 6;

  private static final Comparator<SetOrbit> SMALLEST_FIRST =
      Comparator.comparingInt(SetOrbit::size).thenComparingInt(family -> family.set(0).length);
  private static final Comparator<int[]> BY_LENGTH = Comparator.comparingInt(set -> set.length);

  private final int points;
  private final int[][] generators;
  private final int[][] orbits;
  private final int[] orbitOf;
  private final List<SetOrbit> found = new ArrayList<>();
  private final PriorityQueue<SetOrbit> fresh = new PriorityQueue<>(SMALLEST_FIRST);
  private final LongOpenHashSet seen = new LongOpenHashSet();
  private final Budget budget = new Budget(BUDGET);

  SetFamilies(int points, int[][] generators) {
    this.points = points;
    this.generators = generators;
    UnionFind sets = new UnionFind(points);
    for (int[] generator : generators) {
      sets.join(generator);
    }
    orbits = sets.sets();
    orbitOf = sets.names();
  }

  /** The families so far whose sets have several points, those with the fewest sets first. */
  List<SetOrbit> found() {
    return found.stream().filter(f -> f.set(0).length > 1).sorted(SMALLEST_FIRST).toList();
  }

  /** Keeps the orbit of a set, if it is new, short and not a single set. */
  void offer(int[] set) {
    if (set.length == 0
        || budget.exhausted()
        || found.size() >= MAX_FAMILIES
        || !seen.add(SetOrbit.hash(set, 1))) {
      return;
    }
    long cost = (long) set.length * generators.length;
    int limit = (int) Math.min(2L * points + 8, budget.left() / 4 / cost);
    SetOrbit family = SetOrbit.of(set, generators, limit);
    budget.spend(points + cost * (family == null ? limit : family.size()));
    if (family != null && family.size() > 1) {
      found.add(family);
      fresh.add(family);
      for (int i = 1; i < family.size(); i++) {
        seen.add(SetOrbit.hash(family.set(i), 1));
      }
    }
  }

  /** Derives families from those offered and from the group's largest orbits. */
  void derive() {
    derive(() -> false);
  }

  /** The same, until the caller has seen enough. */
  void derive(BooleanSupplier enough) {
    Arrays.stream(orbits)
        .sorted(BY_LENGTH.reversed())
        .limit(START_ORBITS)
        .forEach(orbit -> offer(new int[] {orbit[0]}));
    int[][] random = randomElements();
    int[][] inverses = Arrays.stream(generators).map(Dense::inverse).toArray(int[][]::new);
    while (!fresh.isEmpty()
        && !budget.exhausted()
        && found.size() < MAX_FAMILIES
        && !enough.getAsBoolean()) {
      SetOrbit family = fresh.remove();
      budget.spend((RANDOM_ELEMENTS + generators.length) * (points + incidences(family)));
      UnionFind onPoints = new UnionFind(points);
      UnionFind onSets = new UnionFind(family.size());
      for (int[] element : random) {
        int[] stabilising = element.clone();
        int set = family.image(0, element);
        family.tree().appendPathHome(stabilising, set, g -> inverses[g]);
        budget.spend((long) points * family.tree().depth(set));
        onPoints.join(stabilising);
        onSets.join(family.action(stabilising));
      }
      offerSuborbits(onPoints.sets());
      int[][] suborbits = onSets.sets();
      Arrays.sort(suborbits, 1, suborbits.length, BY_LENGTH);
      int[][] action = Arrays.stream(generators).map(family::action).toArray(int[][]::new);
      for (int i = 1; i < suborbits.length && i <= PARTITION_TRIES; i++) {
        offerPart(family, action, suborbits[i][0]);
        if (i <= RANKS && family.set(0).length == 1) {
          offerHalfSpace(family, action, suborbits[i]);
        }
      }
    }
  }

  private static long incidences(SetOrbit family) {
    return (long) family.size() * family.set(0).length;
  }

  private int[][] randomElements() {
    int slots = generators.length + RANDOM_ELEMENTS;
    ProductReplacement random =
        new ProductReplacement(generators, slots, generators[0], new Random(0));
    int[][] elements = new int[RANDOM_ELEMENTS][];
    for (int i = RANDOM_ELEMENTS - 1; i >= 0; i--) {
      elements[i] = random.next(i == RANDOM_ELEMENTS - 1 ? slots + 1 : slots);
    }
    return elements;
  }

  /**
   * Offers unions of a stabiliser's orbits: the smallest of each orbit of the group, the second
   * smallest, and so on, and all but the largest.
   */
  private void offerSuborbits(int[][] suborbits) {
    Arrays.sort(suborbits, BY_LENGTH);
    int[] count = new int[points];
    for (int[] suborbit : suborbits) {
      count[orbitOf[suborbit[0]]]++;
    }
    IntArrayList[] unions = new IntArrayList[RANKS + 1];
    Arrays.setAll(unions, i -> new IntArrayList());
    int[] seenOfOrbit = new int[points];
    for (int[] suborbit : suborbits) {
      int rank = seenOfOrbit[orbitOf[suborbit[0]]]++;
      if (rank < count[orbitOf[suborbit[0]]] - 1) {
        unions[RANKS].addElements(unions[RANKS].size(), suborbit);
        if (rank < RANKS) {
          unions[rank].addElements(unions[rank].size(), suborbit);
        }
      }
    }
    for (IntArrayList union : unions) {
      offer(union.toIntArray());
    }
  }

  /**
   * Offers the union of set 0's part in the finest invariant partition that joins it to another set
   * (Atkinson, 1975).
   */
  private void offerPart(SetOrbit family, int[][] action, int other) {
    UnionFind parts = UnionFind.invariantPartition(action, 0, other);
    budget.spend((long) family.size() * action.length);
    offer(union(family, parts.sets()[0]));
  }

  /**
   * Offers the points that are nearer to one end of an orbital graph's edge than to the other. This
   * splits primitive actions such as those on subsets and on words.
   */
  private void offerHalfSpace(SetOrbit family, int[][] action, int[] suborbit) {
    long cost = 4L * family.size() * suborbit.length;
    if (cost > budget.left() / 4) {
      return;
    }
    budget.spend(cost);
    int[][] neighbours = new int[family.size()][];
    neighbours[0] = suborbit;
    for (int i = 1; i < neighbours.length; i++) {
      neighbours[i] =
          Dense.apply(neighbours[family.tree().parent(i)], action[family.tree().label(i)]);
    }
    int[] near = distances(neighbours, 0);
    int[] far = distances(neighbours, suborbit[0]);
    int[] all = Dense.identity(neighbours.length);
    offer(union(family, Arrays.stream(all).filter(i -> near[i] < far[i]).toArray()));
  }

  private static int[] distances(int[][] neighbours, int source) {
    int[] distances = new int[neighbours.length];
    Arrays.fill(distances, Integer.MAX_VALUE);
    distances[source] = 0;
    IntArrayList queue = IntArrayList.of(source);
    for (int i = 0; i < queue.size(); i++) {
      for (int next : neighbours[queue.getInt(i)]) {
        if (distances[next] == Integer.MAX_VALUE) {
          distances[next] = distances[queue.getInt(i)] + 1;
          queue.add(next);
        }
      }
    }
    return distances;
  }

  private int[] union(SetOrbit family, int[] members) {
    IntSet union = new IntLinkedOpenHashSet();
    for (int member : members) {
      union.addAll(IntArrayList.wrap(family.set(member)));
    }
    budget.spend(points + (long) members.length * family.set(0).length);
    return union.toIntArray();
  }
}
