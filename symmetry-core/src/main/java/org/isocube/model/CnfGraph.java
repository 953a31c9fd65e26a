package org.isocube.model;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;

/**
 * The graph of a formula (Junttila, Karppa, Kaski and Kohonen, extended version, section 6). Each
 * variable has a vertex, joined to one vertex for each of its literals. A clause is a vertex joined
 * to its literals, or an edge if it has two; the variable vertices keep such an edge from being
 * taken for a negation.
 */
public final class CnfGraph {
  /** The first colour that is free for vertices of other kinds. */
  public static final int FREE_COLOUR = 4;

  private static final int VARIABLE = 0;
  private static final int NEGATIVE = 1;
  private static final int POSITIVE = 2;
  private static final int CLAUSE = 3;

  private final Cnf cnf;
  private final int[] cnfVariables;
  private final boolean valueSymmetry;
  private final int[] indexOf;
  private final GraphBuilder graph = new GraphBuilder();

  /**
   * Starts a graph without constraints.
   *
   * @param cnfVariables the formula's variables that the graph has
   * @param valueSymmetry whether symmetries may negate variables
   */
  public CnfGraph(Cnf cnf, int[] cnfVariables, boolean valueSymmetry) {
    this.cnf = cnf;
    this.cnfVariables = cnfVariables;
    this.valueSymmetry = valueSymmetry;
    indexOf = new int[cnf.variables() + 1];
    Arrays.fill(indexOf, -1);
    for (int v = 0; v < cnfVariables.length; v++) {
      indexOf[cnfVariables[v]] = v;
      int vertex = graph.vertex(VARIABLE);
      graph.edge(vertex, graph.vertex(NEGATIVE));
      graph.edge(vertex, graph.vertex(valueSymmetry ? NEGATIVE : POSITIVE));
    }
  }

  /** The problem of a bare formula: variable i is its variable i + 1, and value 1 is true. */
  public static Problem problem(Cnf cnf, boolean valueSymmetry) {
    int[] variables = new int[cnf.variables()];
    for (int v = 0; v < variables.length; v++) {
      variables[v] = v + 1;
    }
    CnfGraph graph = new CnfGraph(cnf, variables, valueSymmetry);
    graph.clauses(ClauseSet.normalise(cnf));
    return graph.problem();
  }

  /** The problem of the formula with the graph built so far. */
  public Problem problem() {
    int[] variableVertices = new int[cnfVariables.length];
    int[] literalVertices = new int[valueSymmetry ? 2 * cnfVariables.length : 0];
    for (int v = 0; v < variableVertices.length; v++) {
      variableVertices[v] = 3 * v;
    }
    for (int pair = 0; pair < literalVertices.length; pair++) {
      literalVertices[pair] = pairVertex(pair);
    }
    SymmetryGraph built =
        new SymmetryGraph(
            graph.edges(), graph.colours(), variableVertices, 2, new int[0], literalVertices);
    return new Problem(
        built, new Numerals(cnfVariables), List.of("false", "true"), cnf, cnfVariables, 1, false);
  }

  /** The vertex of one of the problem's (variable, value) pairs. */
  public static int pairVertex(int pair) {
    return 3 * (pair >> 1) + 1 + (pair & 1);
  }

  /** For adding vertices of other kinds, with colours from {@link #FREE_COLOUR}. */
  public GraphBuilder builder() {
    return graph;
  }

  public int variableVertex(int cnfVariable) {
    if (indexOf[cnfVariable] < 0) {
      throw new IllegalArgumentException("variable " + cnfVariable + " is not in the graph");
    }
    return 3 * indexOf[cnfVariable];
  }

  public int literalVertex(int literal) {
    return variableVertex(Math.abs(literal)) + (literal > 0 ? 2 : 1);
  }

  /** Adds a vertex that is joined to some literals, and returns it. */
  public int vertexOn(int colour, int[] literals) {
    int vertex = graph.vertex(colour);
    for (int literal : literals) {
      graph.edge(vertex, literalVertex(literal));
    }
    return vertex;
  }

  /** Adds clauses that {@link ClauseSet#normalise} has seen. */
  public void clauses(Cnf clauses) {
    for (int c = 0; c < clauses.clauses(); c++) {
      if (clauses.length(c) == 2) {
        graph.edge(literalVertex(clauses.literal(c, 0)), literalVertex(clauses.literal(c, 1)));
      } else {
        vertexOn(CLAUSE, clauses.clause(c));
      }
    }
  }

  /** Names made on demand, since a formula may have millions of variables. */
  private static final class Numerals extends AbstractList<String> {
    private final int[] numbers;

    Numerals(int[] numbers) {
      this.numbers = numbers;
    }

    @Override
    public String get(int index) {
      return Integer.toString(numbers[index]);
    }

    @Override
    public int size() {
      return numbers.length;
    }
  }
}
