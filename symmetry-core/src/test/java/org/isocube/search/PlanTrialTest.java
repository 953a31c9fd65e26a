package org.isocube.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isocube.canon.group.Dense;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.plan.ForwardPlanner;
import org.isocube.plan.Plan;
import org.isocube.symmetry.Symmetry;
import org.junit.jupiter.api.Test;

/** Exact covers, of which propagation leaves very little. The counts are published ones. */
class PlanTrialTest {
  private static final SearchOptions PRUNED = new SearchOptions(false, 0, true, true, true);

  /** Along the plan from the group alone this search has some ten million nodes. */
  @Test
  void steinerTripleSystemsOnThirteenPointsNeedFewNodes() {
    int[] triples = IntStream.range(0, 1 << 13).filter(t -> Integer.bitCount(t) == 3).toArray();
    List<IntPredicate> pairs =
        IntStream.range(0, 1 << 13)
            .filter(pair -> Integer.bitCount(pair) == 2)
            .<IntPredicate>mapToObj(pair -> v -> (triples[v] & pair) == pair)
            .toList();
    ClassTree tree =
        PlanTrial.bestTree(
            scrambledCover(triples.length, pairs), Dense.identity(triples.length), PRUNED);
    int[] nodes = {0};
    Walk.nodes(tree, node -> assertTrue(++nodes[0] < 100_000));
    assertClasses(2, 1_197_504_000, tree);
  }

  @Test
  void aRowOfALatinSquareIsOneBlock() {
    int n = 6;
    List<IntPredicate> lines = new ArrayList<>();
    for (int i = 0; i < n * n; i++) {
      int line = i;
      lines.add(v -> v / n == line);
      lines.add(v -> v % (n * n) == line);
      lines.add(v -> v / (n * n) * n + v % n == line);
    }
    int[] all = Dense.identity(n * n * n);
    ClassTree usual = ClassTree.of(scrambledCover(all.length, lines), all, PRUNED);
    List<Plan> plans = ForwardPlanner.plans(usual.small(), new BlockBound(usual.problem(), all), n);
    assertFalse(plans.isEmpty());
    assertEquals(n, plans.get(0).steps());
    assertClasses(12, 812_851_200, usual.along(plans.get(0)));
  }

  @Test
  void aLongBlockThatPropagationLeavesFreeIsRefused() {
    int[] all = Dense.identity(40);
    BlockBound bound = new BlockBound(CnfGraph.problem(Cnf.of(all.length), false), all);
    assertFalse(bound.test(all));
    assertTrue(bound.test(Arrays.copyOf(all, 8)));
  }

  private static void assertClasses(int classes, long solutions, ClassTree tree) {
    List<Node> results = Walk.results(tree);
    assertEquals(classes, results.size());
    assertEquals(
        BigInteger.valueOf(solutions),
        results.stream().map(tree::orbitSize).reduce(BigInteger.ZERO, BigInteger::add));
  }

  /** The formula in which each set has exactly one true variable, with shuffled numbers. */
  private static Symmetry scrambledCover(int variables, List<IntPredicate> sets) {
    int[] numbers = RandomProblems.shuffled(variables, new Random(1));
    Cnf.Builder cnf = new Cnf.Builder();
    for (IntPredicate set : sets) {
      int[] members = IntStream.range(0, variables).filter(set).map(v -> numbers[v] + 1).toArray();
      cnf.clause(members);
      for (int i = 0; i < members.length; i++) {
        for (int j = 0; j < i; j++) {
          cnf.clause(-members[i], -members[j]);
        }
      }
    }
    return Symmetry.of(CnfGraph.problem(cnf.build(variables), false));
  }
}
