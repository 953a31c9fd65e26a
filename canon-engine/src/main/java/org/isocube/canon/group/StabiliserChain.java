package org.isocube.canon.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isocube.canon.group.ChainLevel.Element;

/**
 * A base and strong generating set, by the Schreier-Sims algorithm. Immutable once built.
 *
 * <p>Pseudo-random elements fill the chain quickly. The product of its orbit sizes never exceeds
 * the group's order, so the chain is complete as soon as that product reaches an upper bound of the
 * order. Otherwise every Schreier generator is sifted. Either way the result is exact, and the same
 * for the same arguments.
 *
 * <p>Memory is the degree times (base length + strong generators). Without a tight bound, time
 * grows like the degree times the fourth power of the base length, which suits bases up to about a
 * hundred points. Interrupting the thread ends the building with a {@link CancellationException}.
 */
public final class StabiliserChain {
  /** After this many random elements in a row that add nothing, the systematic check takes over. */
  private static final int IDLE_SIFTS = 24;

  private static final int MIN_SLOTS = 10;
  private static final int WARM_UP_STEPS_PER_SLOT = 8;
  private static final int STEPS_PER_ELEMENT = 3;

  private final int degree;
  private final List<ChainLevel> levels = new ArrayList<>();

  private StabiliserChain(int degree) {
    this.degree = degree;
  }

  /** The chain of the generated group, with a base that starts with {@code basePrefix}. */
  public static StabiliserChain of(int degree, List<int[]> generators, int... basePrefix) {
    UnionFind orbits = new UnionFind(degree);
    generators.forEach(orbits::join);
    // The group lies in the product of the symmetric groups on its orbits.
    int[] factors =
        Stream.of(orbits.sets()).flatMapToInt(o -> IntStream.rangeClosed(2, o.length)).toArray();
    return bounded(degree, generators, Factors.product(factors), basePrefix);
  }

  /**
   * As {@link #of}, for a group whose order is known to be at most {@code bound}. This is far
   * faster when the order equals the bound, and still exact when it is less.
   */
  public static StabiliserChain bounded(
      int degree, List<int[]> generators, BigInteger bound, int... basePrefix) {
    StabiliserChain chain = unverified(degree, generators, basePrefix);
    if (!generators.isEmpty() && !chain.siftRandomElements(generators, bound)) {
      chain.siftSchreierGenerators(bound);
    }
    assert chain.order().compareTo(bound) <= 0 : "the group exceeds its bound";
    assert generators.stream().allMatch(chain::contains) : "a generator does not sift";
    return chain;
  }

  /** Whether random elements show that the order is its upper bound. Only a yes is certain. */
  public static boolean isSeenToReach(int degree, List<int[]> generators, BigInteger bound) {
    return unverified(degree, generators).siftRandomElements(generators, bound);
  }

  /** The chain that the generators give as they are: that of a subset of the group. */
  static StabiliserChain unverified(int degree, List<int[]> generators, int... basePrefix) {
    StabiliserChain chain = new StabiliserChain(degree);
    for (int point : basePrefix) {
      chain.levels.add(new ChainLevel(degree, point));
    }
    for (int[] generator : generators) {
      if (Dense.firstMoved(generator) >= 0) {
        chain.insert(generator.clone(), 0);
      }
    }
    chain.levels.forEach(ChainLevel::closeOrbit);
    return chain;
  }

  /** The number of base points. A point of the base's prefix may have a trivial orbit. */
  public int levels() {
    return levels.size();
  }

  public int basePoint(int level) {
    return levels.get(level).base;
  }

  /**
   * The orbit of a base point under the subgroup that fixes the earlier ones, in a new array. The
   * base point comes first.
   */
  public int[] orbit(int level) {
    SchreierTree orbit = levels.get(level).orbit;
    return IntStream.range(0, orbit.size()).map(orbit::point).toArray();
  }

  /**
   * The coset representative, in a new array, that fixes the earlier base points and takes this
   * level's to {@code point}, which is in its orbit.
   */
  public int[] representative(int level, int point) {
    assert levels.get(level).orbit.reaches(point) : "outside the orbit";
    return levels.get(level).elementTo(point);
  }

  public BigInteger order() {
    return stabiliserOrder(0);
  }

  /** The order of the subgroup that fixes each of the first {@code depth} base points. */
  public BigInteger stabiliserOrder(int depth) {
    return Factors.product(levels.stream().skip(depth).mapToInt(l -> l.orbit.size()).toArray());
  }

  /** Generators, in new arrays, of the subgroup that fixes the first {@code depth} base points. */
  public List<int[]> stabiliserGenerators(int depth) {
    if (depth == levels.size()) {
      return List.of();
    }
    return levels.get(depth).generators.stream().map(g -> g.forward.clone()).toList();
  }

  public boolean contains(int[] permutation) {
    return sift(permutation.clone(), 0);
  }

  /** Reduces {@code element} in place as far as the chain goes; true if the identity is left. */
  private boolean sift(int[] element, int from) {
    for (int i = from; i < levels.size(); i++) {
      ChainLevel level = levels.get(i);
      if (!level.orbit.reaches(element[level.base])) {
        return false;
      }
      level.appendPathHome(element, element[level.base]);
    }
    return Dense.firstMoved(element) < 0;
  }

  /**
   * Adds a generator to the levels from {@code from} to the first that it moves, and returns that.
   */
  private int insert(int[] permutation, int from) {
    assert levels.subList(0, from).stream().allMatch(l -> permutation[l.base] == l.base);
    Element element = new Element(permutation);
    for (int i = from; ; i++) {
      if (i == levels.size()) {
        levels.add(new ChainLevel(degree, Dense.firstMoved(permutation)));
      }
      ChainLevel level = levels.get(i);
      level.add(element);
      if (permutation[level.base] != level.base) {
        return i;
      }
    }
  }

  /** Sifts a group element and inserts what is left. Returns the deepest level changed, or -1. */
  private int absorb(int[] element, int from) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    if (sift(element, from)) {
      return -1;
    }
    // The first level has the whole group's generators already, and its orbit is complete.
    int deepest = insert(element, Math.max(from, 1));
    levels.subList(from, deepest + 1).forEach(ChainLevel::closeOrbit);
    return deepest;
  }

  /** Returns whether the bound was reached. */
  private boolean siftRandomElements(List<int[]> generators, BigInteger bound) {
    if (order().equals(bound)) {
      return true;
    }
    int slots = Math.max(MIN_SLOTS, generators.size());
    ProductReplacement random =
        new ProductReplacement(
            generators.toArray(int[][]::new), slots, Dense.identity(degree), new Random(1));
    random.next(WARM_UP_STEPS_PER_SLOT * slots);
    int idle = 0;
    while (idle < IDLE_SIFTS) {
      if (absorb(random.next(STEPS_PER_ELEMENT), 0) < 0) {
        idle++;
      } else if (order().equals(bound)) {
        return true;
      } else {
        idle = 0;
      }
    }
    return false;
  }

  /** Works from the last level up, and goes back down whenever a level gains a generator. */
  void siftSchreierGenerators(BigInteger bound) {
    int index = levels.size() - 1;
    while (index >= 0) {
      int changed = checkLevel(index);
      if (changed >= 0 && order().equals(bound)) {
        return;
      }
      index = changed < 0 ? index - 1 : changed;
    }
  }

  /** Stops at the first Schreier generator that is new, and returns as {@link #absorb} does. */
  private int checkLevel(int index) {
    ChainLevel level = levels.get(index);
    for (int g = 0; g < level.generators.size(); g++) {
      Element generator = level.generators.get(g);
      for (int i = level.checked.getInt(g); i < level.orbit.size(); i++) {
        level.checked.set(g, i + 1);
        int point = level.orbit.point(i);
        if (level.isTreeEdge(point, generator)) {
          continue;
        }
        int[] element = level.elementTo(point);
        Dense.append(element, generator.forward);
        level.appendPathHome(element, generator.forward[point]);
        int changed = absorb(element, index + 1);
        if (changed >= 0) {
          return changed;
        }
      }
    }
    return -1;
  }
}
