package org.isocube.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.isocube.canon.group.Dense;
import org.isocube.model.GraphBuilder;
import org.isocube.model.Problem;
import org.isocube.model.SymmetryGraph;
import org.isocube.plan.Plan;
import org.isocube.symmetry.Symmetry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drawings give the classes where variables are edges, and stay away where they nearly are. */
class DrawingTest {
  private static final SearchOptions CHECKED = new SearchOptions(false, 0, false, true, true);
  private static final int SEEDS = Integer.getInteger("seeds", 400);
  private static final int MOST_VARIABLES = 12;

  @Test
  void classesAreThoseOfBruteForce() {
    int drawn = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 67867967L);
      int[] cellOf = random.ints(4 + random.nextInt(4), 0, 1 + random.nextInt(3)).toArray();
      List<int[]> variables = variables(random, cellOf);
      Problem problem = problem(random, cellOf, variables);
      BruteForce group = BruteForce.of(problem.graph());
      if (!group.tooLarge()) {
        int[] all = Dense.identity(variables.size());
        Shortcuts shortcuts =
            new Shortcuts(true, random.nextBoolean(), false, true, random.nextBoolean(), seed % 8);
        Plan plan = pointByPoint(random, cellOf.length, variables);
        ClassTree tree = new ClassTree(Symmetry.of(problem), all, CHECKED, shortcuts, plan);
        BruteForceTest.assertOrbits(group, all, tree, "seed " + seed);
        drawn += isDrawn(tree) ? 1 : 0;
      }
    }
    assertTrue(drawn > SEEDS / 8, drawn + " had a drawing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphs 8", "matrices 3 11 2", "matrices 5 5 2"})
  void largerFamiliesHaveTheSameStabilisersEitherWay(String family) throws IOException {
    Symmetry symmetry = Symmetry.of(PublishedCountsTest.problem(PublishedCountsTest.read(family)));
    int[] all = Dense.identity(symmetry.graph().variables());
    Shortcuts plain = new Shortcuts(true, true, true, false, false, Long.SIZE);
    ClassTree drawn = ClassTree.of(symmetry, all, CHECKED);
    assertTrue(isDrawn(drawn));
    assertEquals(orders(new ClassTree(symmetry, all, CHECKED, plain, null)), orders(drawn));
  }

  private static boolean isDrawn(ClassTree tree) {
    return tree.describePlan(tree.steps()).stream().anyMatch(line -> line.contains("drawing"));
  }

  private static List<BigInteger> orders(ClassTree tree) {
    return Walk.results(tree).stream().map(Node::order).sorted().toList();
  }

  /** Orbits of sets, mostly pairs, and some twice. Each is its orbit's number, then its points. */
  private static List<int[]> variables(Random random, int[] cellOf) {
    List<int[]> variables = new ArrayList<>();
    for (int orbit = 0; orbit < 4; orbit++) {
      int size = random.nextInt(10) == 0 ? 1 + random.nextInt(3) : 2;
      int[] shape =
          cells(Arrays.copyOf(RandomProblems.shuffled(cellOf.length, random), size), cellOf);
      int name = random.nextInt(10) == 0 ? 0 : orbit;
      List<int[]> added = new ArrayList<>();
      for (int set = 0; set < 1 << cellOf.length; set++) {
        int bits = set;
        int[] points = IntStream.range(0, cellOf.length).filter(p -> (bits >> p & 1) > 0).toArray();
        if (Arrays.equals(shape, cells(points, cellOf))) {
          added.add(IntStream.concat(IntStream.of(name), Arrays.stream(points)).toArray());
        }
      }
      if (variables.size() + added.size() <= MOST_VARIABLES) {
        variables.addAll(added);
      }
    }
    return variables;
  }

  private static int[] cells(int[] points, int[] cellOf) {
    return Arrays.stream(points).map(point -> cellOf[point]).sorted().toArray();
  }

  /** Half of the variables have their values reversed. Edges between points may spoil the group. */
  private static Problem problem(Random random, int[] cellOf, List<int[]> variables) {
    GraphBuilder builder = new GraphBuilder();
    Arrays.stream(cellOf).forEach(builder::vertex);
    int cycle = random.nextInt(5) == 0 ? cellOf.length : 0;
    IntStream.range(0, cycle).forEach(point -> builder.edge(point, (point + 1) % cycle));
    int[] vertices = new int[variables.size()];
    int[] literals = new int[2 * vertices.length];
    for (int v = 0; v < vertices.length; v++) {
      int vertex = builder.vertex(10 + variables.get(v)[0]);
      Arrays.stream(variables.get(v)).skip(1).forEach(point -> builder.edge(vertex, point));
      vertices[v] = vertex;
      int reversed = random.nextInt(2);
      literals[2 * v] = builder.vertex(20 + reversed);
      literals[2 * v + 1] = builder.vertex(21 - reversed);
    }
    SymmetryGraph graph =
        new SymmetryGraph(builder.edges(), builder.colours(), vertices, 2, new int[0], literals);
    List<String> names = Arrays.stream(vertices).mapToObj(Integer::toString).toList();
    return new Problem(graph, names, List.of("a", "b"), null, new int[0], 0, true);
  }

  private static Plan pointByPoint(Random random, int points, List<int[]> variables) {
    int[] turn = RandomProblems.shuffled(points, random);
    IntUnaryOperator step =
        v -> Arrays.stream(variables.get(v)).skip(1).map(point -> turn[point]).max().orElseThrow();
    int[] order =
        IntStream.range(0, variables.size())
            .boxed()
            .sorted(Comparator.comparing(step::applyAsInt))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] ends =
        IntStream.rangeClosed(0, points)
            .map(end -> (int) Arrays.stream(order).map(step).filter(s -> s < end).count())
            .distinct()
            .toArray();
    return new Plan(order, ends);
  }
}
