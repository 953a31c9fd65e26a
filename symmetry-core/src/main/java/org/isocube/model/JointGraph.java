package org.isocube.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.canon.group.Dense;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;

/** Problems of a formula together with second ones, which share only its shown variables. */
public final class JointGraph {
  /** A second formula's variables, negative and positive literals, and clauses. */
  private static final int COLOURS = 4;

  private JointGraph() {}

  /**
   * Adds formulas to the graph of a {@link CnfGraph}. Each has its own colours, and even a binary
   * clause is a vertex, so a symmetry keeps each formula and never mixes their clauses.
   */
  public static Problem of(Problem problem, int[] shown, List<Cnf> formulas) {
    SymmetryGraph graph = problem.graph();
    GraphBuilder builder = new GraphBuilder(graph.edges(), graph.colours());
    int colour = Arrays.stream(graph.colours()).max().orElse(0) + 1;
    boolean negates = graph.literalVertices().length > 0;
    for (Cnf formula : formulas) {
      Cnf cnf = ClauseSet.normalise(formula);
      int[] vertices = new int[2 * cnf.variables()];
      for (int variable : shown) {
        int pair = Literals.pairOf(-problem.cnfVariables()[variable]);
        if (pair < vertices.length) {
          // A variable's vertex is followed by those of its literals.
          vertices[pair] = graph.variableVertices()[variable] + 1;
          vertices[pair + 1] = vertices[pair] + 1;
        }
      }
      for (int c = 0; c < cnf.clauses(); c++) {
        int clause = builder.vertex(colour + 3);
        for (int pair : Literals.pairsOf(cnf.clause(c))) {
          if (vertices[pair] == 0) {
            int variable = builder.vertex(colour);
            for (int value = 0; value < 2; value++) {
              vertices[(pair & ~1) | value] = builder.vertex(colour + 1 + (negates ? 0 : value));
              builder.edge(variable, vertices[(pair & ~1) | value]);
            }
          }
          builder.edge(clause, vertices[pair]);
        }
      }
      colour += COLOURS;
    }
    return new Problem(
        new SymmetryGraph(
            builder.edges(),
            builder.colours(),
            graph.variableVertices(),
            graph.values(),
            graph.valueVertices(),
            graph.literalVertices()),
        problem.variableNames(),
        problem.valueNames(),
        problem.cnf(),
        problem.cnfVariables(),
        problem.trueValue(),
        false);
  }

  /** The problem of a second formula under the stabiliser of the shown variables. */
  public static Problem restricted(Problem problem, int[] shown, Cnf formula) {
    SymmetryGraph graph = problem.graph();
    int[] distinct = Arrays.stream(graph.colours()).distinct().sorted().toArray();
    int[] colours =
        Arrays.stream(graph.colours()).map(c -> 2 * Arrays.binarySearch(distinct, c)).toArray();
    int[] vertices = Dense.apply(shown, graph.variableVertices());
    int[] literals =
        IntStream.range(0, graph.literalVertices().length == 0 ? 0 : 2 * shown.length)
            .map(pair -> graph.literalVertices()[2 * shown[pair >> 1] + (pair & 1)])
            .toArray();
    IntStream.concat(Arrays.stream(vertices), Arrays.stream(literals)).forEach(v -> colours[v]++);
    int[] numbers = Dense.apply(shown, problem.cnfVariables());
    Cnf.Builder padded = new Cnf.Builder();
    IntStream.range(0, formula.clauses()).forEach(clause -> padded.copy(formula, clause));
    return new Problem(
        new SymmetryGraph(graph.edges(), colours, vertices, 2, graph.valueVertices(), literals),
        Arrays.stream(shown).mapToObj(problem.variableNames()::get).toList(),
        problem.valueNames(),
        padded.build(Arrays.stream(numbers).max().orElse(0)),
        numbers,
        problem.trueValue(),
        true);
  }
}
