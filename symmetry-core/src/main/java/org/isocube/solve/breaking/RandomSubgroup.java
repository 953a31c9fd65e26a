package org.isocube.solve.breaking;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A group known by a few random elements, mixed by product replacement (Celler, Leedham-Green,
 * Murray, Niemeyer and O'Brien, 1995). They generate it with high probability, and a subgroup of it
 * always. An element is the array of the variables' images, from index 1.
 */
final class RandomSubgroup {
  private static final int ELEMENTS = 10;
  private static final int MIXING_STEPS = 50;
  private static final int UNSEEN = -1;

  private final int[][] elements;
  private final int degree;
  private final Random random;
  private final Budget budget;

  private RandomSubgroup(int[][] elements, Random random, Budget budget) {
    this.elements = elements;
    this.degree = elements[0].length - 1;
    this.random = random;
    this.budget = budget;
  }

  static RandomSubgroup of(int degree, List<Permutation> generators, Random random, Budget budget) {
    int[][] elements = new int[ELEMENTS][degree + 1];
    for (int[] element : elements) {
      Arrays.setAll(element, variable -> variable);
      for (int i = 2 * generators.size() + random.nextInt(4); i > 0; i--) {
        Permutation factor = generators.get(random.nextInt(generators.size()));
        int[] images = new int[factor.size()];
        Arrays.setAll(images, at -> image(element, factor.imageAt(at)));
        for (int at = 0; at < images.length; at++) {
          element[factor.variable(at)] = images[at];
        }
        budget.spend(images.length);
      }
    }
    RandomSubgroup group = new RandomSubgroup(elements, random, budget);
    for (int i = 0; i < MIXING_STEPS; i++) {
      group.replace(elements);
    }
    return group;
  }

  static int image(int[] element, int literal) {
    return literal > 0 ? element[literal] : -element[-literal];
  }

  List<int[]> elements() {
    return List.of(elements);
  }

  LiteralOrbits orbits() {
    LiteralOrbits orbits = new LiteralOrbits(degree, List.of());
    for (int[] element : elements) {
      for (int variable = 1; variable <= degree; variable++) {
        orbits.join(variable, element[variable]);
      }
      budget.spend(degree);
    }
    return orbits;
  }

  /** The stabiliser of a literal: fresh random elements, sifted through a Schreier tree. */
  RandomSubgroup stabiliser(int literal) {
    int[] edge = schreierTree(literal);
    int[][] inverses = Arrays.stream(elements).map(this::inverse).toArray(int[][]::new);
    int[][] state = elements.clone();
    int[][] sifted = new int[ELEMENTS][];
    int[] walk = replace(state);
    for (int i = 0; i < ELEMENTS; i++) {
      walk = product(walk, replace(state));
      walk = product(walk, replace(state));
      int[] element = walk;
      while (image(element, literal) != literal) {
        element = product(element, inverses[edge[degree + image(element, literal)]]);
      }
      sifted[i] = element;
    }
    return new RandomSubgroup(sifted, random, budget);
  }

  /** For each literal of the orbit, the element that reaches it from one nearer to the root. */
  private int[] schreierTree(int root) {
    int[] edge = new int[2 * degree + 1];
    Arrays.fill(edge, UNSEEN);
    edge[degree + root] = 0;
    IntArrayList queue = IntArrayList.of(root);
    for (int head = 0; head < queue.size(); head++) {
      for (int i = 0; i < ELEMENTS; i++) {
        int next = image(elements[i], queue.getInt(head));
        if (edge[degree + next] == UNSEEN) {
          edge[degree + next] = i;
          queue.add(next);
        }
      }
    }
    budget.spend((long) ELEMENTS * queue.size());
    return edge;
  }

  private int[] replace(int[][] state) {
    int target = random.nextInt(ELEMENTS);
    int other = (target + 1 + random.nextInt(ELEMENTS - 1)) % ELEMENTS;
    state[target] = product(state[target], state[other]);
    return state[target];
  }

  private int[] product(int[] first, int[] second) {
    int[] product = new int[degree + 1];
    for (int variable = 1; variable <= degree; variable++) {
      product[variable] = image(second, first[variable]);
    }
    budget.spend(degree);
    return product;
  }

  private int[] inverse(int[] element) {
    int[] inverse = new int[degree + 1];
    for (int variable = 1; variable <= degree; variable++) {
      inverse[Math.abs(element[variable])] = element[variable] > 0 ? variable : -variable;
    }
    budget.spend(degree);
    return inverse;
  }

  /** The involution among the element's powers, or the element itself if its order is odd. */
  static int[] involution(int[] element) {
    // The power by half the order turns exactly the cycles whose length has the most factors 2.
    int[] length = new int[element.length];
    int[] half = new int[element.length];
    int most = 0;
    IntArrayList cycle = new IntArrayList();
    for (int start = 1; start < element.length; start++) {
      if (length[start] == 0) {
        cycle.clear();
        for (int at = start; cycle.isEmpty() || at != start; at = image(element, at)) {
          cycle.add(at);
        }
        for (int i = 0; i < cycle.size(); i++) {
          int at = cycle.getInt(i);
          length[Math.abs(at)] = cycle.size();
          half[Math.abs(at)] =
              Integer.signum(at) * cycle.getInt((i + cycle.size() / 2) % cycle.size());
        }
        most = Math.max(most, Integer.numberOfTrailingZeros(cycle.size()));
      }
    }
    for (int variable = 1; variable < element.length; variable++) {
      if (Integer.numberOfTrailingZeros(length[variable]) != most) {
        half[variable] = variable;
      }
    }
    return most == 0 ? element : half;
  }
}
