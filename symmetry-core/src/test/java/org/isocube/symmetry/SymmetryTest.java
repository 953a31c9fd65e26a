package org.isocube.symmetry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.isocube.canon.group.Dense;
import org.isocube.clause.Cnf;
import org.isocube.generate.Families;
import org.isocube.input.ProblemReader;
import org.isocube.input.Source;
import org.isocube.model.CnfGraph;
import org.isocube.model.GraphBuilder;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.model.SymmetryGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The group of a problem, and the small graphs that stand in for it. */
class SymmetryTest {
  @Test
  void repeatsAndTautologiesHideNothing() {
    Cnf cnf =
        Cnf.of(4, new int[] {1, 2, 1}, new int[] {2, 1}, new int[] {4, 3}, new int[] {1, -1, 3});
    assertEquals(BigInteger.valueOf(8), Symmetry.of(CnfGraph.problem(cnf, false)).order());
  }

  @Test
  void stabilisersAlongThePapersExample() {
    Cnf cnf = Cnf.of(6, new int[] {1, 2}, new int[] {1, -3, -5}, new int[] {2, -4, -6});
    List<Subgroup> groups = Symmetry.of(CnfGraph.problem(cnf, false)).along(new int[] {2, 3, 4, 5});
    assertEquals(List.of(8, 2, 2, 2, 8), groups.stream().map(g -> g.order().intValue()).toList());
    assertArrayEquals(new int[] {0, 1, 2, 3, 4, 3}, groups.get(1).variableOrbits());
  }

  @Test
  void variablesThatAreNoUnionOfOrbitsAreNamed() {
    GraphBuilder builder = new GraphBuilder();
    List.of(0, 0, 1, 2).forEach(builder::vertex);
    SymmetryGraph graph =
        new SymmetryGraph(
            builder.edges(), builder.colours(), new int[] {1}, 2, new int[] {2, 3}, new int[0]);
    Problem problem =
        new Problem(graph, List.of("x"), List.of("a", "b"), null, new int[0], 0, true);
    String message = assertThrows(ProblemException.class, () -> Symmetry.of(problem)).getMessage();
    assertTrue(message.contains("variable vertex 2 to vertex 1"), message);
  }

  /** Tables are indexed by colour, and 30,000 such values once filled the heap. */
  @Test
  void coloursStayLinearWhereManyValuesHaveVertices() {
    int values = 500;
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v <= values; v++) {
      builder.vertex(Math.min(v, values - 1));
    }
    int[] valueVertices = Dense.range(1, values + 1);
    SymmetryGraph graph =
        new SymmetryGraph(
            builder.edges(), builder.colours(), new int[] {0}, values, valueVertices, new int[0]);
    List<String> names = Arrays.stream(valueVertices).mapToObj(Integer::toString).toList();
    PairGraph pairs =
        Symmetry.of(new Problem(graph, List.of("x"), names, null, new int[0], 0, true)).graph();
    assertTrue(pairs.hasPairVertices());
    assertTrue(pairs.freeColour <= 2 * pairs.edges().vertices());
  }

  @ParameterizedTest
  @CsvSource({"ramsey 4 4 10 1, 45, 55", "ramsey 4 4 18 33, 33, 51", "php 6 5 1, 30, 41"})
  void aSmallGraphHasTheSameAction(String family, int length, int vertices) throws IOException {
    Cnf cnf = ProblemReader.read(Source.of(family, Families.text(family))).cnf();
    int[] prefix = Dense.identity(length);
    PairGraph large = Symmetry.of(CnfGraph.problem(cnf, false)).graph();
    SmallGraph small = SmallGraph.of(large.stabilising(prefix).on(prefix), true);
    assertTrue(small.graph().edges().vertices() <= vertices);
    PairLabeler labeler = new PairLabeler(large);
    BigInteger setwise = labeler.markVariables(prefix).findAutomorphisms().order();
    BigInteger pointwise = labeler.fixVariables(prefix).findAutomorphisms().order();
    assertEquals(setwise.divide(pointwise), SmallGraph.unreduced(small.graph()).actionOrder());
  }

  /** The neighbourhoods in a directed cycle have mirror symmetry that the cycle lacks. */
  @Test
  void aCandidateWithMoreSymmetryIsNotTaken() {
    int n = 11;
    Cnf.Builder clauses = new Cnf.Builder();
    for (int v = 0; v < n; v++) {
      clauses.clause(-(v + 1), (v + 1) % n + 1);
    }
    PairGraph graph = Symmetry.of(CnfGraph.problem(clauses.build(n), false)).graph();
    PairGraph small = SmallGraph.of(graph, true).graph();
    assertEquals(BigInteger.valueOf(n), SmallGraph.unreduced(small).actionOrder());
  }
}
