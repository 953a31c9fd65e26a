package org.isocube.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.isocube.canon.group.Dense;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.plan.Plan;
import org.isocube.symmetry.Symmetry;
import org.isocube.tree.Expander;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Working within one image, on sorted twins, changes no node and spares the long orbits. */
class LongOrbitsTest {
  private static final SearchOptions CHECKED = new SearchOptions(false, 0, false, true, true);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graphs 7",
        "graphs 6 swap",
        "digraphs 4",
        "tournaments 6",
        "matrices 3 3 3",
        "functions 4 swap",
        "php 4 3 1"
      })
  void theNodesOfAFamilyStayTheSame(String family) throws IOException {
    assertSameNodes(symmetry(family), null);
  }

  @ParameterizedTest
  @EnumSource
  void theNodesOfRandomPlansStayTheSame(RandomProblems.Values kind) {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed * 86028121L);
      Problem problem = RandomProblems.graph(random, kind);
      assertSameNodes(
          Symmetry.of(problem), RandomProblems.plan(random, problem.graph().variables()));
    }
  }

  /** On the way lie orbits of millions of extensions. */
  @ParameterizedTest
  @ValueSource(strings = {"graphs 22", "matrices 3 20 2"})
  void aHugeListingSoonHasItsFirstClass(String family) throws IOException {
    Symmetry symmetry = symmetry(family);
    ClassTree tree = ClassTree.of(symmetry, Dense.identity(symmetry.graph().variables()), CHECKED);
    Expander<Node> expander = tree.newExpander();
    Deque<Node> stack = new ArrayDeque<>(List.of(tree.root()));
    for (long generated = 0; !tree.isResult(stack.getFirst()); ) {
      List<Node> children = new ArrayList<>();
      generated += expander.expand(stack.pop(), children);
      assertTrue(generated < 10_000, generated + " candidates, and no class yet");
      Collections.reverse(children);
      children.forEach(stack::push);
    }
  }

  /** Three clauses of six: a class is a multiset of three numbers of true literals. */
  @Test
  void singleVariablesNeedOnlyTheOrbitsOfAGroupWithManyGenerators() {
    Cnf cnf = Cnf.of(18, Dense.range(1, 7), Dense.range(7, 13), Dense.range(13, 19));
    Symmetry symmetry = Symmetry.of(CnfGraph.problem(cnf, false));
    ClassTree tree =
        new ClassTree(symmetry, Dense.identity(18), CHECKED, Shortcuts.ALL, Plan.oneByOne(18));
    List<Node> results = Walk.results(tree);
    OrbitSum sum = new OrbitSum(tree);
    results.forEach(sum::add);
    assertEquals(9 * 8 * 7 / 6, results.size());
    assertTrue(sum.verdict(true).startsWith("check passed"));
  }

  private static Symmetry symmetry(String family) throws IOException {
    return Symmetry.of(PublishedCountsTest.problem(PublishedCountsTest.read(family)));
  }

  private static void assertSameNodes(Symmetry symmetry, @Nullable Plan plan) {
    List<String> plain = nodes(symmetry, plan, false, Long.SIZE);
    assertEquals(plain, nodes(symmetry, plan, false, 0));
    assertEquals(plain, nodes(symmetry, plan, true, Long.SIZE));
    assertEquals(plain, nodes(symmetry, plan, true, 0));
  }

  private static List<String> nodes(
      Symmetry symmetry, @Nullable Plan plan, boolean alikeImages, int longOrbitBits) {
    int[] all = Dense.identity(symmetry.graph().variables());
    Shortcuts shortcuts = new Shortcuts(true, true, false, true, alikeImages, longOrbitBits);
    List<String> nodes = new ArrayList<>();
    Walk.nodes(
        new ClassTree(symmetry, all, CHECKED, shortcuts, plan),
        node -> nodes.add(Arrays.toString(node.values) + node.order()));
    return nodes;
  }
}
