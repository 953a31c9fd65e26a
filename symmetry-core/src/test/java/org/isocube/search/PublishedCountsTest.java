package org.isocube.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.isocube.canon.group.Dense;
import org.isocube.clause.Cnf;
import org.isocube.generate.Families;
import org.isocube.input.ProblemFile;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;
import org.isocube.model.CnfGraph;
import org.isocube.model.GraphBuilder;
import org.isocube.model.Problem;
import org.isocube.model.SymmetryGraph;
import org.isocube.symmetry.Symmetry;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts from the OEIS and from the tables of Junttila, Karppa, Kaski and Kohonen. */
class PublishedCountsTest {
  private static final SearchOptions PLANNED = new SearchOptions(false, 0, false, true, true);
  private static final SearchOptions LEVELS = new SearchOptions(true, 0, false, false, false);

  @ParameterizedTest
  @CsvSource({
    "graphs 7, 1044",
    "graphs 8, 12346",
    "digraphs 5, 9608",
    "matrices 5 5 2, 5624",
    "matrices 3 4 3, 5053",
    "ramsey 4 4 18 33, 1050",
    "ramsey 4 4 8 28, 12346",
    "ccp 15 5 4 graph, 16",
    "ccp 15 5 4, 16",
    "ccp 23 6 5 graph, 24",
    "php 12 11 22, 203",
    "tensor 5 7 9 1 graph, 3432",
    "tournaments 5, 12",
    "tournaments 6, 56",
    "tournaments 8, 6880",
    "graphs 6 swap, 78",
    "graphs 8 swap, 6178",
    "functions 3, 22",
    "functions 4, 402",
    "functions 4 swap, 222"
  })
  void classes(String family, long expected) throws IOException {
    assertClasses(family, expected);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "graphs 9, 274668",
    "digraphs 6, 1540944",
    "graphs 9 swap, 137352",
    "functions 5, 1228158",
    "functions 5 swap, 616126"
  })
  void manyClasses(String family, long expected) throws IOException {
    assertClasses(family, expected);
  }

  @Test
  void levelsOfGraphsOnEightVertices() throws IOException {
    assertLevels(
        "graphs 8",
        "2 3 4 5 6 7 8 36 100 160 210 224 100 772 3024 5024 5512 1280 12888 56104 74560 12584"
            + " 112768 399664 63304 345520 125120 12346");
  }

  @Test
  void levelsOfTheRamseyFormula() throws IOException {
    assertLevels(
        "ramsey 4 4 18 33",
        "2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 96 300 560 910 1344 1848 2400 2970 3520 4004"
            + " 4368 4550 4480 4080 3264 1050");
  }

  /** Only the group says that these variables are edges, and the planner finds the vertices. */
  @Test
  void aShuffledFormulaOnGraphsIsPlannedVertexByVertex() throws IOException {
    Random random = new Random(1);
    Cnf cnf = read("ramsey 4 4 9 1").cnf();
    int[] names = RandomProblems.shuffled(cnf.variables(), random);
    Cnf.Builder shuffled = new Cnf.Builder();
    for (int c = 0; c < cnf.clauses(); c++) {
      shuffled.clause(
          Arrays.stream(cnf.clause(c))
              .map(l -> Integer.signum(l) * (names[Math.abs(l) - 1] + 1))
              .toArray());
    }
    Symmetry symmetry = Symmetry.of(CnfGraph.problem(shuffled.build(0), false));
    SearchOptions pruned = new SearchOptions(false, 0, true, false, false);
    ClassTree tree = ClassTree.of(symmetry, Dense.identity(36), pruned);
    long[] counts = Walk.counts(tree);
    assertArrayEquals(
        new long[] {84, 362, 2079, 14701},
        LongStream.of(15, 21, 28, 36).map(level -> counts[(int) level]).toArray());
  }

  /** Also with the vertices renumbered and the prefix shuffled. */
  private static void assertClasses(String family, long expected) throws IOException {
    ProblemFile file = read(family);
    Problem problem = problem(file);
    int[] prefix = prefix(file, problem);
    Random random = new Random(expected);
    prefix = Dense.apply(RandomProblems.shuffled(prefix.length, random), prefix);
    ClassTree tree = ClassTree.of(Symmetry.of(renumbered(problem, random)), prefix, PLANNED);
    OrbitSum sum = new OrbitSum(tree);
    long[] count = {0};
    Walk.nodes(
        tree,
        node -> {
          if (tree.isResult(node)) {
            sum.add(node);
            count[0]++;
          }
        });
    assertEquals(expected, count[0]);
    assertTrue(sum.verdict(true).startsWith("check passed"));
    assertTrue(tree.estimatedClasses().longValueExact() <= expected);
  }

  private static void assertLevels(String family, String expected) throws IOException {
    ProblemFile file = read(family);
    Problem problem = problem(file);
    long[] counts = Walk.counts(ClassTree.of(Symmetry.of(problem), prefix(file, problem), LEVELS));
    assertArrayEquals(
        Arrays.stream(("1 " + expected).split(" ")).mapToLong(Long::parseLong).toArray(), counts);
  }

  static ProblemFile read(String family) throws IOException {
    return ProblemReader.read(Source.of(family, Families.text(family)));
  }

  static Problem problem(ProblemFile file) {
    return file.given() != null ? file.given() : CnfGraph.problem(file.cnf(), false);
  }

  static int[] prefix(ProblemFile file, Problem problem) {
    SymmetryGraph graph = problem.graph();
    int[] variableAt = Dense.positions(graph.variableVertices(), graph.colours().length);
    return Arrays.stream(file.prefix().numbers())
        .map(number -> problem.userGraph() ? variableAt[number - 1] : number - 1)
        .toArray();
  }

  private static Problem renumbered(Problem problem, Random random) {
    SymmetryGraph graph = problem.graph();
    int[] names = RandomProblems.shuffled(graph.colours().length, random);
    GraphBuilder builder = new GraphBuilder();
    for (int old : Dense.inverse(names)) {
      builder.vertex(graph.colours()[old]);
      for (int i = 0; i < graph.edges().degree(old); i++) {
        builder.edge(names[old], names[graph.edges().neighbour(old, i)]);
      }
    }
    return new Problem(
        new SymmetryGraph(
            builder.edges(),
            builder.colours(),
            Dense.apply(graph.variableVertices(), names),
            graph.values(),
            Dense.apply(graph.valueVertices(), names),
            Dense.apply(graph.literalVertices(), names)),
        problem.variableNames(),
        problem.valueNames(),
        problem.cnf(),
        problem.cnfVariables(),
        problem.trueValue(),
        problem.userGraph());
  }
}
