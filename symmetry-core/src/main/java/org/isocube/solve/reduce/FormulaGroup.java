package org.isocube.solve.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.model.Problem;
import org.isocube.model.SymmetryGraph;
import org.isocube.solve.breaking.LiteralPermutation;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.Symmetry;

/** A problem's group in terms of DIMACS literals, and the problems of its subgroups. Immutable. */
public final class FormulaGroup {
  private final Symmetry symmetry;
  private final Problem problem;

  /** For each variable of the formula its index in the graph, or -1. */
  private final int[] indexOf;

  public FormulaGroup(Symmetry symmetry, Cnf cnf) {
    this.symmetry = symmetry;
    problem = symmetry.problem();
    indexOf = new int[cnf.variables() + 1];
    Arrays.fill(indexOf, -1);
    for (int index = 0; index < problem.cnfVariables().length; index++) {
      indexOf[problem.cnfVariables()[index]] = index;
    }
  }

  public Symmetry symmetry() {
    return symmetry;
  }

  /** Whether the graph has this variable. The group says nothing about the others. */
  public boolean has(int variable) {
    return indexOf[variable] >= 0;
  }

  /** The graph's indices of variables that it has. */
  public int[] indices(int[] variables) {
    return Arrays.stream(variables).map(variable -> indexOf[variable]).toArray();
  }

  public List<LiteralPermutation> generators() {
    return symmetry.generators().stream()
        .map(g -> g.renamed(pair -> Literals.pairOf(problem.literal(pair / 2, pair % 2))))
        .map(LiteralPermutation::new)
        .toList();
  }

  private int pair(int literal) {
    int value = literal > 0 ? problem.trueValue() : 1 - problem.trueValue();
    return 2 * indexOf[Math.abs(literal)] + value;
  }

  /** The problem of another formula, under the subgroup that keeps a set of literals. */
  public Problem keeping(int[] literals, Cnf cnf) {
    PairGraph graph = symmetry.graph();
    int[] colours = colours();
    for (int literal : literals) {
      colours[graph.markedVertex(pair(literal))] = graph.markedColour(pair(literal));
    }
    return recoloured(colours, cnf);
  }

  /** The problem under the subgroup that moves no variable, but may negate some. */
  Problem flips(Cnf cnf) {
    int[] colours = colours();
    int unused = Arrays.stream(colours).max().orElse(0) + 1;
    for (int variable = 0; variable < symmetry.graph().variables(); variable++) {
      colours[symmetry.graph().variableVertex(variable)] = unused + variable;
    }
    return recoloured(colours, cnf);
  }

  private int[] colours() {
    PairGraph graph = symmetry.graph();
    return IntStream.range(0, graph.edges().vertices()).map(graph::colour).toArray();
  }

  private Problem recoloured(int[] colours, Cnf cnf) {
    PairGraph graph = symmetry.graph();
    int pairs = graph.hasPairVertices() ? graph.pairs() : 0;
    return new Problem(
        new SymmetryGraph(
            graph.edges(),
            colours,
            IntStream.range(0, graph.variables()).map(graph::variableVertex).toArray(),
            graph.values(),
            new int[0],
            IntStream.range(0, pairs).map(graph::markedVertex).toArray()),
        problem.variableNames(),
        problem.valueNames(),
        cnf,
        problem.cnfVariables(),
        problem.trueValue(),
        problem.userGraph());
  }
}
