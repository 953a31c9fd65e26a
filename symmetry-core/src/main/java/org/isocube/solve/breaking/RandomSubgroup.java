package org.isocube.solve.breaking;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.ProductReplacement;
import org.isocube.canon.group.SchreierTree;
import org.isocube.clause.Literals;

/**
 * A group known by a few random elements, which are dense permutations of the literals' pairs. They
 * generate it with high probability, and a subgroup of it always. A product costs a step for each
 * variable.
 *
 * <p>This is one level of the random Schreier-Sims method. A {@code StabiliserChain} is exact, but
 * suits bases of about a hundred points, and formulas have thousands of interchangeable rows.
 */
final class RandomSubgroup {
  private static final int ELEMENTS = 10;
  private static final int MIXING_STEPS = 50;

  private final int[][] elements;
  private final int degree;
  private final Random random;
  private final Budget budget;

  private RandomSubgroup(int[][] elements, Random random, Budget budget) {
    this.elements = elements;
    this.degree = elements[0].length / 2;
    this.random = random;
    this.budget = budget;
  }

  static RandomSubgroup of(
      int degree, List<LiteralPermutation> generators, Random random, Budget budget) {
    PermutationList factors = new PermutationList();
    generators.forEach(generator -> factors.add(generator.onPairs()));
    int[] buffer = new int[2 * degree];
    int[][] elements = new int[ELEMENTS][];
    Arrays.setAll(elements, i -> Dense.identity(2 * degree));
    for (int[] element : elements) {
      for (int i = 2 * generators.size() + random.nextInt(4); i > 0; i--) {
        int factor = random.nextInt(generators.size());
        factors.prepend(factor, element, buffer);
        budget.spend(generators.get(factor).size());
      }
    }
    ProductReplacement mixer = new ProductReplacement(elements, ELEMENTS, elements[0], random);
    mixer.next(MIXING_STEPS);
    budget.spend((long) MIXING_STEPS * degree);
    return new RandomSubgroup(mixer.slots(), random, budget);
  }

  List<int[]> elements() {
    return List.of(elements);
  }

  LiteralOrbits orbits() {
    LiteralOrbits orbits = new LiteralOrbits(degree, List.of());
    for (int[] element : elements) {
      for (int variable = 1; variable <= degree; variable++) {
        orbits.join(variable, Literals.literalOf(element[Literals.pairOf(variable)]));
      }
      budget.spend(degree);
    }
    return orbits;
  }

  /** The stabiliser of a literal: fresh random elements, sifted through a Schreier tree. */
  RandomSubgroup stabiliser(int literal) {
    int root = Literals.pairOf(literal);
    SchreierTree tree = SchreierTree.of(elements, root);
    int[][] inverses = Arrays.stream(elements).map(Dense::inverse).toArray(int[][]::new);
    ProductReplacement walk =
        new ProductReplacement(elements, ELEMENTS, Dense.identity(2 * degree), random);
    budget.spend((long) ELEMENTS * tree.size() + (ELEMENTS + 1L) * degree);
    int[][] sifted = new int[ELEMENTS][];
    for (int i = 0; i < ELEMENTS; i++) {
      sifted[i] = walk.next(i == 0 ? 3 : 2);
      budget.spend((4L + tree.depth(sifted[i][root])) * degree);
      tree.appendPathHome(sifted[i], sifted[i][root], label -> inverses[label]);
    }
    return new RandomSubgroup(sifted, random, budget);
  }
}
