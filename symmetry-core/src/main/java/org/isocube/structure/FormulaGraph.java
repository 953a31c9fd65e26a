package org.isocube.structure;

import java.util.stream.IntStream;
import org.isocube.clause.AtMost;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.model.CnfGraph;
import org.isocube.model.GraphBuilder;
import org.isocube.model.Problem;

/** The graph of recovered constraints. Each can be read back from colours and neighbours alone. */
final class FormulaGraph {
  private static final int AT_MOST_ONE = CnfGraph.FREE_COLOUR;
  private static final int EVEN = AT_MOST_ONE + 1;
  private static final int ODD = EVEN + 1;
  private static final int FLIPPABLE_XOR = ODD + 1;
  private static final int ROW = FLIPPABLE_XOR + 1;
  private static final int GUARD = ROW + 1;

  /** And further, one colour for each bound. */
  private static final int AT_MOST = GUARD + 1;

  private final Formula formula;
  private final CnfGraph graph;
  private final GraphBuilder builder;

  private FormulaGraph(Formula formula, CnfGraph graph) {
    this.formula = formula;
    this.graph = graph;
    builder = graph.builder();
  }

  static Problem problem(Cnf original, Formula formula, boolean valueSymmetry) {
    int[] remaining =
        IntStream.rangeClosed(1, formula.variables())
            .filter(variable -> !formula.dropped.get(variable))
            .toArray();
    CnfGraph graph = new CnfGraph(original, remaining, valueSymmetry);
    graph.clauses(formula.clauses.toCnf());
    FormulaGraph gadgets = new FormulaGraph(formula, graph);
    formula.atMostOnes.forEach(gadgets::atMostOne);
    formula.xors.forEach(gadgets::xor);
    formula.atMosts.forEach(constraint -> atMost(graph, constraint));
    return graph.problem();
  }

  static void atMost(CnfGraph graph, AtMost constraint) {
    int vertex = graph.vertexOn(AT_MOST + constraint.bound(), constraint.literals());
    if (constraint.unless().length > 0) {
      graph.builder().edge(vertex, graph.vertexOn(GUARD, constraint.unless()));
    }
  }

  private void atMostOne(int[] literals) {
    int vertex = builder.vertex(AT_MOST_ONE);
    for (int literal : literals) {
      join(vertex, literal);
    }
  }

  private void xor(Xor xor) {
    boolean odd = xor.odd();
    for (int literal : xor.literals()) {
      odd ^= formula.reference.get(Literals.not(literal));
    }
    int[] flippable = Orientation.flippable(formula, xor);
    int hub = builder.vertex(flippable.length > 0 ? FLIPPABLE_XOR : odd ? ODD : EVEN);
    for (int literal : xor.literals()) {
      if (formula.reference.get(literal)) {
        join(hub, literal);
      } else if (formula.reference.get(Literals.not(literal))) {
        join(hub, Literals.not(literal));
      }
    }
    // The rows are the assignments that go with an even number of true reference literals.
    for (long values = 0; flippable.length > 0 && values < 1L << flippable.length; values++) {
      if ((Long.bitCount(values) % 2 == 1) == odd) {
        int row = builder.vertex(ROW);
        builder.edge(row, hub);
        for (int i = 0; i < flippable.length; i++) {
          join(row, (values >> i & 1) == 1 ? flippable[i] : Literals.not(flippable[i]));
        }
      }
    }
  }

  private void join(int vertex, int literal) {
    builder.edge(vertex, graph.literalVertex(Literals.literalOf(literal)));
  }
}
