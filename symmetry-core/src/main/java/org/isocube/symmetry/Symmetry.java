package org.isocube.symmetry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.engine.Strategy;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.model.GraphBuilder;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.model.SymmetryGraph;

/** The group of a problem, found by labeling its graph. Immutable. */
public final class Symmetry {
  /** A node stores a value in 16 bits. */
  public static final int MAX_VALUES = 1 << 16;

  private static final int MAX_PAIRS = 1 << 28;
  private static final int[] NONE = {};

  private final Problem problem;
  private final PairGraph graph;
  private final Subgroup group;
  private final long steps;

  private Symmetry(Problem problem, PairGraph graph, Subgroup group, long steps) {
    this.problem = problem;
    this.graph = graph;
    this.group = group;
    this.steps = steps;
  }

  /**
   * Finds the group.
   *
   * @throws ProblemException if it does not act on the variables, values and literals
   */
  public static Symmetry of(Problem problem) {
    return of(problem, Long.MAX_VALUE);
  }

  /** Finds the group, or throws the labeler's step limit exception. */
  public static Symmetry of(Problem problem, long stepLimit) {
    return of(problem, stepLimit, Strategy.USUAL);
  }

  /** The same by a strategy, which all that is derived from {@link #graph} inherits. */
  public static Symmetry of(Problem problem, long stepLimit, Strategy strategy) {
    SymmetryGraph given = problem.graph();
    if (given.values() < 1 || given.values() > MAX_VALUES) {
      throw new ProblemException(
          "there are " + given.values() + " values, but from 1 to " + MAX_VALUES + " are needed");
    }
    if ((long) given.variables() * given.values() > MAX_PAIRS) {
      throw new ProblemException("there are more than " + MAX_PAIRS + " (variable, value) pairs");
    }
    return analyse(problem, tieLiterals(given), stepLimit, strategy);
  }

  /** The group of a recolouring of this problem, by the strategy that found this one. */
  public Symmetry subgroup(Problem recoloured, long stepLimit) {
    return of(recoloured, stepLimit, graph.strategy);
  }

  private static Symmetry analyse(
      Problem problem, SymmetryGraph graph, long stepLimit, Strategy strategy) {
    Labeler labeler = new Labeler();
    labeler.setStepLimit(stepLimit);
    labeler.setStrategy(strategy);
    labeler.setGraph(graph.edges());
    labeler.findAutomorphisms(graph.colours());
    int[] orbits = new int[graph.edges().vertices()];
    for (int v = 0; v < orbits.length; v++) {
      orbits[v] = labeler.orbitOf(v);
    }
    requireUnionOfOrbits("variable", graph.variableVertices(), orbits);
    requireUnionOfOrbits("value", graph.valueVertices(), orbits);
    requireUnionOfOrbits("literal", graph.literalVertices(), orbits);
    boolean literals = graph.literalVertices().length > 0;
    for (int vertex : graph.valueVertices()) {
      if (!literals && orbits[vertex] != vertex && graph.variables() > 0) {
        return analyse(problem, withLiterals(graph, orbits), stepLimit, strategy);
      }
    }
    // The orbits as colours keep the group and spare every later run their discovery.
    PairGraph pairs =
        new PairGraph(
            graph.edges(),
            orbits,
            graph.values(),
            graph.variableVertices(),
            graph.literalVertices(),
            literals ? NONE : PairGraph.plainRanks(graph.variables(), graph.values()),
            labeler.winningStrategy());
    Subgroup group =
        new Subgroup(
            labeler.order(),
            PairLabeler.generators(labeler, pairs),
            PairLabeler.variableOrbits(labeler, pairs));
    return new Symmetry(problem, pairs, group, labeler.steps());
  }

  private static void requireUnionOfOrbits(String kind, int[] vertices, int[] orbits) {
    if (vertices.length == 0) {
      return;
    }
    int[] position = Dense.positions(vertices, orbits.length);
    int[] witness = new int[orbits.length];
    for (int vertex : vertices) {
      witness[orbits[vertex]] = vertex + 1;
    }
    for (int v = 0; v < orbits.length; v++) {
      if (position[v] < 0 && witness[orbits[v]] > 0) {
        throw new ProblemException(
            ("the %s vertices are no union of orbits: an automorphism maps the %s vertex %s to"
                    + " vertex %s, which is none; give them different colours")
                .formatted(kind, kind, witness[orbits[v]], v + 1));
      }
    }
  }

  /**
   * Makes automorphisms keep the literals of one variable together. The edge to its variable does
   * that, unless a literal has edges to other variables too: then each variable gets a new vertex.
   */
  private static SymmetryGraph tieLiterals(SymmetryGraph graph) {
    int[] literals = graph.literalVertices();
    if (literals.length == 0) {
      return graph;
    }
    Adjacency edges = graph.edges();
    int[] variableAt = Dense.positions(graph.variableVertices(), edges.vertices());
    int own = 0;
    boolean foreign = false;
    for (int pair = 0; pair < literals.length; pair++) {
      for (int i = 0; i < edges.degree(literals[pair]); i++) {
        int variable = variableAt[edges.neighbour(literals[pair], i)];
        own += variable == pair / graph.values() ? 1 : 0;
        foreign |= variable >= 0 && variable != pair / graph.values();
      }
    }
    if (own == literals.length && !foreign) {
      return graph;
    }
    int[] distinct = Arrays.stream(graph.colours()).distinct().sorted().toArray();
    int[] colours =
        Arrays.stream(graph.colours()).map(c -> Arrays.binarySearch(distinct, c)).toArray();
    GraphBuilder builder = new GraphBuilder(edges, colours);
    for (int v = 0; v < graph.variables(); v++) {
      int variable = graph.variableVertices()[v];
      int tie = foreign ? builder.vertex(distinct.length) : variable;
      for (int pair = v * graph.values(); pair < (v + 1) * graph.values(); pair++) {
        builder.edge(variable, literals[pair]);
        builder.edge(tie, literals[pair]);
      }
      if (foreign) {
        builder.edge(tie, variable);
      }
    }
    return rebuilt(graph, builder, literals);
  }

  /** Gives each pair a vertex, for values that are permuted for all variables together. */
  private static SymmetryGraph withLiterals(SymmetryGraph graph, int[] orbits) {
    GraphBuilder builder = new GraphBuilder(graph.edges(), orbits);
    int[] literals = new int[graph.variables() * graph.values()];
    for (int pair = 0; pair < literals.length; pair++) {
      literals[pair] = builder.vertex(orbits.length);
      builder.edge(literals[pair], graph.variableVertices()[pair / graph.values()]);
      builder.edge(literals[pair], graph.valueVertices()[pair % graph.values()]);
    }
    return rebuilt(graph, builder, literals);
  }

  private static SymmetryGraph rebuilt(SymmetryGraph graph, GraphBuilder builder, int[] literals) {
    return new SymmetryGraph(
        builder.edges(),
        builder.colours(),
        graph.variableVertices(),
        graph.values(),
        graph.valueVertices(),
        literals);
  }

  public Problem problem() {
    return problem;
  }

  /** The graph on all variables. A {@link PairLabeler} on it finds any number of stabilisers. */
  public PairGraph graph() {
    return graph;
  }

  public BigInteger order() {
    return group.order();
  }

  /** The least variable in the orbit of each variable. Shared: do not change it. */
  public int[] variableOrbits() {
    return group.variableOrbits();
  }

  /** Generators of the action on pairs. */
  public List<SparsePermutation> generators() {
    return group.generators();
  }

  /** The labeler's steps in finding the group. */
  public long steps() {
    return steps;
  }

  /** The setwise stabilisers of the first 0, 1, ..., k variables of a prefix. */
  public List<Subgroup> along(int[] prefix) {
    List<Subgroup> groups = new ArrayList<>(List.of(group));
    PairLabeler labeler = new PairLabeler(graph);
    for (int j = 1; j <= prefix.length; j++) {
      groups.add(Subgroup.of(labeler.markVariables(Arrays.copyOf(prefix, j)).findAutomorphisms()));
    }
    return groups;
  }
}
