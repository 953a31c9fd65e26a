package org.isocube.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.plan.ForwardPlanner;
import org.isocube.plan.Plan;
import org.isocube.symmetry.Symmetry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way to search meets every orbit of a listed group exactly once. */
class BruteForceTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);
  private static final SearchOptions PLANNED = new SearchOptions(false, 0, false, true, true);
  private static final SearchOptions LEVELS = new SearchOptions(true, 0, false, true, true);

  @ParameterizedTest
  @EnumSource
  void everyPlanAndShortcutGivesTheOrbits(RandomProblems.Values kind) {
    int symmetric = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Problem problem = RandomProblems.graph(random, kind);
      BruteForce group = BruteForce.of(problem.graph());
      if (group.tooLarge()) {
        continue;
      }
      symmetric += group.order() > 2 ? 1 : 0;
      Symmetry symmetry = Symmetry.of(problem);
      assertEquals(BigInteger.valueOf(group.order()), symmetry.order(), "seed " + seed);
      int[] prefix = RandomProblems.prefix(random, problem.graph().variables());
      for (ClassTree tree : trees(symmetry, prefix, PLANNED, LEVELS, random)) {
        assertOrbits(group, prefix, tree, "seed " + seed);
      }
    }
    assertTrue(symmetric > SEEDS / 3, "too few problems have symmetry");
  }

  /** The results meet each orbit once, have the right orders, and pass the check. */
  static void assertOrbits(BruteForce group, int[] prefix, ClassTree tree, String message) {
    Map<Long, Long> classes = group.classes(prefix);
    List<Node> results = Walk.results(tree);
    assertEquals(
        new HashSet<>(classes.values()),
        distinctClasses(results, prefix, tree.problem(), classes),
        message);
    OrbitSum sum = new OrbitSum(tree);
    for (Node result : results) {
      int orbit = group.orbit(bits(result, prefix, tree.problem())).size();
      assertEquals(BigInteger.valueOf(group.order() / orbit), result.order(), message);
      sum.add(result);
    }
    assertTrue(sum.verdict(true).startsWith("check passed"));
  }

  @ParameterizedTest
  @EnumSource
  void levelsHaveTheOrbitsOfEachShorterPrefix(RandomProblems.Values kind) {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Random random = new Random(seed * 104729L);
      Problem problem = RandomProblems.graph(random, kind);
      BruteForce group = BruteForce.of(problem.graph());
      int[] prefix = RandomProblems.prefix(random, problem.graph().variables());
      long[] counts = Walk.counts(ClassTree.of(Symmetry.of(problem), prefix, LEVELS));
      for (int j = 0; j <= prefix.length && !group.tooLarge(); j++) {
        Map<Long, Long> classes = group.classes(Arrays.copyOf(prefix, j));
        assertEquals(new HashSet<>(classes.values()).size(), counts[j], "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void partialResultsOfAThresholdCoverEveryClass(RandomProblems.Values kind) {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Random random = new Random(seed * 15485863L);
      Problem problem = RandomProblems.graph(random, kind);
      BruteForce group = BruteForce.of(problem.graph());
      if (group.tooLarge()) {
        continue;
      }
      int[] prefix = RandomProblems.prefix(random, problem.graph().variables());
      int threshold = 1 + random.nextInt(group.order());
      SearchOptions options = new SearchOptions(false, threshold, false, true, true);
      Set<Long> images = new HashSet<>();
      for (Node result : Walk.results(ClassTree.of(Symmetry.of(problem), prefix, options))) {
        assertTrue(result.level() == prefix.length || result.order().intValue() <= threshold);
        images.addAll(group.orbit(bits(result, prefix, problem)));
      }
      for (long assignment : group.classes(prefix).keySet()) {
        assertTrue(images.stream().anyMatch(part -> (part & ~assignment) == 0), "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pruningKeepsExactlyWhatPropagationDoesNotRefute(boolean negations) {
    SearchOptions planned = new SearchOptions(false, 0, true, true, true);
    SearchOptions levels = new SearchOptions(true, 0, true, true, true);
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 32452843L);
      Cnf cnf = RandomProblems.formula(random);
      BruteForce group = BruteForce.of(cnf, negations);
      if (group.tooLarge()) {
        continue;
      }
      Problem problem = CnfGraph.problem(cnf, negations);
      Symmetry symmetry = Symmetry.of(problem);
      assertEquals(BigInteger.valueOf(group.order()), symmetry.order(), "seed " + seed);
      int[] prefix = RandomProblems.prefix(random, cnf.variables());
      Map<Long, Long> classes = group.classes(prefix);
      Set<Long> alive =
          classes.values().stream().filter(a -> !refuted(cnf, a)).collect(Collectors.toSet());
      for (ClassTree tree : trees(symmetry, prefix, planned, levels, random)) {
        assertEquals(
            alive, distinctClasses(Walk.results(tree), prefix, problem, classes), "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theCheckFailsWhenAClassIsDroppedOrDoubled(RandomProblems.Values kind) {
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      Random random = new Random(seed * 49979687L);
      Problem problem = RandomProblems.graph(random, kind);
      int[] prefix = RandomProblems.prefix(random, problem.graph().variables());
      ClassTree tree = ClassTree.of(Symmetry.of(problem), prefix, PLANNED);
      List<Node> results = Walk.results(tree);
      Node victim = results.get(random.nextInt(results.size()));
      OrbitSum dropped = new OrbitSum(tree);
      OrbitSum doubled = new OrbitSum(tree);
      results.stream().filter(node -> node != victim).forEach(dropped::add);
      results.forEach(doubled::add);
      doubled.add(victim);
      assertThrows(ProblemException.class, () -> dropped.verdict(true));
      assertThrows(ProblemException.class, () -> doubled.verdict(true));
      assertFalse(dropped.verdict(false).startsWith("check passed"));
    }
  }

  /** The planners' plans, the paper's and random ones, with and without each shortcut. */
  private static List<ClassTree> trees(
      Symmetry symmetry, int[] prefix, SearchOptions planned, SearchOptions levels, Random random) {
    List<ClassTree> trees = new ArrayList<>();
    ClassTree usual = ClassTree.of(symmetry, prefix, planned);
    trees.add(usual);
    for (Plan plan :
        ForwardPlanner.plans(usual.small(), block -> block.length <= 2, Integer.MAX_VALUE)) {
      trees.add(usual.along(plan));
    }
    trees.add(ClassTree.of(symmetry, prefix, levels));
    for (int mask = 0; mask < 8; mask++) {
      Shortcuts shortcuts =
          new Shortcuts(
              (mask & 1) > 0,
              (mask & 2) > 0,
              (mask & 4) > 0,
              random.nextBoolean(),
              random.nextBoolean(),
              random.nextInt(2) * Long.SIZE);
      trees.add(
          new ClassTree(
              symmetry,
              prefix,
              random.nextBoolean() ? planned : levels,
              shortcuts,
              random.nextInt(4) == 0 ? null : RandomProblems.plan(random, prefix.length)));
    }
    return trees;
  }

  private static Set<Long> distinctClasses(
      List<Node> results, int[] prefix, Problem problem, Map<Long, Long> classes) {
    Set<Long> met = new HashSet<>();
    for (Node result : results) {
      assertTrue(met.add(classes.get(bits(result, prefix, problem))), "a class came twice");
    }
    return met;
  }

  private static long bits(Node node, int[] prefix, Problem problem) {
    return IntStream.range(0, node.level())
        .mapToLong(i -> 1L << (prefix[i] * problem.graph().values() + node.value(i)))
        .sum();
  }

  /** Unit propagation by rereading all clauses. */
  private static boolean refuted(Cnf cnf, long assignment) {
    long known = assignment;
    for (int round = 0; round <= cnf.variables(); round++) {
      for (int c = 0; c < cnf.clauses(); c++) {
        long open = 0;
        for (int literal : cnf.clause(c)) {
          int pair = 2 * (Math.abs(literal) - 1) + (literal > 0 ? 1 : 0);
          open |= (known >> (pair ^ 1) & 1) == 0 ? 1L << pair : 0;
        }
        if (open == 0) {
          return true;
        }
        known |= Long.bitCount(open) == 1 ? open : 0;
      }
    }
    return false;
  }
}
