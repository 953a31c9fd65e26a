package org.isocube.structure;

import java.util.BitSet;
import java.util.List;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.canon.group.StepLimitException;
import org.isocube.clause.AtMost;
import org.isocube.clause.ClauseSet;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.model.SymmetryGraph;

/**
 * Proves that permutations of some variables' literals keep a formula's solutions, projected on
 * those variables. One does if it extends to the other variables so that it maps the recovered
 * constraints onto themselves. Labeling finds the extension, which is then checked edge by edge.
 */
public final class SymmetryProof {
  /**
   * For each labeling, in which the stated variables have colours of their own: this many steps,
   */
  private static final long STEPS = 20_000_000;

  /** and this many for each edge. Most need one refinement. */
  private static final long STEPS_AN_EDGE = 200;

  private SymmetryProof() {}

  /**
   * Returns true if all are proved; false says nothing.
   *
   * @param stated variables, counted from 1
   * @param permutations of their {@linkplain Literals pairs}, which commute with negation
   * @param poll is run now and then, and may throw
   */
  public static boolean proves(
      Cnf cnf, int[] stated, List<SparsePermutation> permutations, Runnable poll) {
    Hints hints = Hints.of(stated);
    BitSet isStated = hints.shown();
    BitSet variables = cnf.used();
    variables.or(isStated);
    if (variables.equals(isStated)) {
      return keeps(cnf, permutations, poll);
    }
    Cardinalities counters = Cardinalities.of(cnf, hints).canonical();
    // Most clauses are on stated variables alone, and need no graph.
    if (keeps(counters.clauses().within(isStated, true), permutations, poll)
        && extend(auxiliaryPart(counters, isStated), isStated, permutations, poll)) {
      return true;
    }
    for (boolean valueSymmetry : new boolean[] {true, false}) {
      poll.run();
      Recovery recovery = Recovery.of(cnf, counters, valueSymmetry, stated);
      if (!recovery.isEmpty() && extend(recovery.problem(), isStated, permutations, poll)) {
        return true;
      } else if (!recovery.keptChains()) {
        break;
      }
    }
    return false;
  }

  private static boolean keeps(Cnf cnf, List<SparsePermutation> permutations, Runnable poll) {
    ClauseSet clauses = ClauseSet.of(cnf);
    for (SparsePermutation permutation : permutations) {
      poll.run();
      if (clauses.leaving(permutation, 1).length > 0) {
        return false;
      }
    }
    return true;
  }

  private static Problem auxiliaryPart(Cardinalities counters, BitSet stated) {
    Cnf clauses = ClauseSet.normalise(counters.clauses().within(stated, false));
    BitSet variables = clauses.used();
    variables.or(stated);
    counters.constraints().forEach(constraint -> constraint.addVariables(variables));
    CnfGraph graph = new CnfGraph(clauses, variables.stream().toArray(), true);
    graph.clauses(clauses);
    for (AtMost constraint : counters.constraints()) {
      FormulaGraph.atMost(graph, constraint);
    }
    return graph.problem();
  }

  /** Whether each permutation extends to an automorphism of a formula's graph. */
  private static boolean extend(
      Problem problem, BitSet stated, List<SparsePermutation> permutations, Runnable poll) {
    SymmetryGraph graph = problem.graph();
    int vertices = graph.colours().length;
    Labeler labeler = new Labeler();
    labeler.setStepLimit(STEPS + STEPS_AN_EDGE * graph.edges().arcs());
    labeler.setGraph(graph.edges());
    try {
      int[] own = colours(problem, stated, SparsePermutation.of(new int[0]));
      labeler.canonicalise(own);
      int[] vertexAt = new int[vertices];
      for (int label = 0; label < vertices; label++) {
        vertexAt[label] = labeler.vertexAt(label);
      }
      int[] image = new int[vertices];
      for (SparsePermutation permutation : permutations) {
        poll.run();
        int[] permuted = colours(problem, stated, permutation);
        labeler.canonicalise(permuted);
        for (int vertex = 0; vertex < vertices; vertex++) {
          image[vertex] = vertexAt[labeler.labelOf(vertex)];
        }
        if (!isIsomorphism(graph.edges(), image, permuted, own)) {
          return false;
        }
      }
      return true;
    } catch (StepLimitException e) {
      return false;
    }
  }

  /** The graph's colours, but each stated literal has one that names its image. */
  private static int[] colours(Problem problem, BitSet stated, SparsePermutation permutation) {
    int[] colours = problem.graph().colours().clone();
    int unused = 0;
    for (int colour : colours) {
      unused = Math.max(unused, colour + 1);
    }
    int[] variables = problem.cnfVariables();
    for (int index = 0; index < variables.length; index++) {
      for (int value = 0; value < 2 && stated.get(variables[index]); value++) {
        int pair = Literals.pairOf(problem.literal(index, value));
        colours[CnfGraph.pairVertex(2 * index + value)] = unused + permutation.imageOf(pair);
      }
    }
    return colours;
  }

  private static boolean isIsomorphism(Adjacency edges, int[] image, int[] from, int[] to) {
    for (int vertex = 0; vertex < image.length; vertex++) {
      if (from[vertex] != to[image[vertex]] || !keepsEdges(edges, image, vertex)) {
        return false;
      }
    }
    return true;
  }

  private static boolean keepsEdges(Adjacency edges, int[] image, int vertex) {
    // Each edge is looked up once, from its later end, which is a clause's short list.
    for (int i = 0; i < edges.degree(vertex) && edges.neighbour(vertex, i) <= vertex; i++) {
      if (!edges.adjacent(image[vertex], image[edges.neighbour(vertex, i)])) {
        return false;
      }
    }
    return true;
  }
}
