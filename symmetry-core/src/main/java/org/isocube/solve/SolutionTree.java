package org.isocube.solve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Sat4jBackend;
import org.isocube.tree.Expander;
import org.isocube.tree.ForwardingTree;

/**
 * The classes of a pruned class tree that extend to solutions.
 *
 * <p>Unit propagation alone is fastest where symmetry keeps the tree small or most branches have
 * solutions. Elsewhere it can wander for ever, and a solver's word on every inner node is worth its
 * price, if the solver finds the formula easy. Two short trial walks decide; the results are the
 * same either way.
 */
public final class SolutionTree implements ForwardingTree<Node> {
  /** A trial succeeds if it ends, or finds this many results. */
  private static final int TRIAL_RESULTS = 200;

  private static final long TRIAL_CANDIDATES = 200_000;
  private static final int TRIAL_CONFLICTS = 10_000;

  private final ClassTree classes;
  private final Problem problem;
  private final Cnf cnf;
  private final boolean everyLevel;
  private final boolean rootIsResult;

  /** Decides by trial whether to ask the solver at every level. */
  public static SolutionTree of(ClassTree classes, Problem problem) {
    return new SolutionTree(classes, problem, solverPays(classes, problem));
  }

  SolutionTree(ClassTree classes, Problem problem, boolean everyLevel) {
    this.classes = classes;
    this.problem = problem;
    this.everyLevel = everyLevel;
    cnf = Objects.requireNonNull(problem.cnf());
    try (SolutionFilter filter = newFilter()) {
      rootIsResult = classes.depth() == 0 && filter.extendsToSolution(classes.root());
    }
  }

  private static boolean solverPays(ClassTree classes, Problem problem) {
    Cnf cnf = Objects.requireNonNull(problem.cnf());
    if (classes.depth() < cnf.variables()) {
      Sat4jBackend.requireAvailable();
    }
    return classes.depth() > 0
        && Sat4jBackend.isAvailable()
        && !succeeds(classes, new SolutionFilter(classes, problem, cnf, false, TRIAL_CONFLICTS))
        && succeeds(classes, new SolutionFilter(classes, problem, cnf, true, TRIAL_CONFLICTS));
  }

  private static boolean succeeds(ClassTree classes, SolutionFilter filter) {
    try (filter) {
      Deque<Node> stack = new ArrayDeque<>(List.of(classes.root()));
      int found = Walk.take(classes, filter, stack, TRIAL_RESULTS, TRIAL_CANDIDATES).size();
      return !filter.exhausted() && (stack.isEmpty() || found == TRIAL_RESULTS);
    }
  }

  private SolutionFilter newFilter() {
    return new SolutionFilter(classes, problem, cnf, everyLevel, Query.UNLIMITED);
  }

  /** Whether a solver prunes the inner nodes. */
  public boolean solvesInnerNodes() {
    return everyLevel;
  }

  @Override
  public ClassTree inner() {
    return classes;
  }

  @Override
  public boolean isResult(Node node) {
    return classes.depth() == 0 ? rootIsResult : classes.isResult(node);
  }

  @Override
  public Expander<Node> newExpander() {
    return newFilter();
  }

  @Override
  public String identity() {
    return (everyLevel ? "solutions at every level, " : "solutions, ") + classes.identity();
  }
}
