package org.isocube.solve;

import java.util.ArrayList;
import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.solve.backend.Model;
import org.isocube.solve.backend.Query;
import org.isocube.solve.backend.Response;
import org.isocube.solve.backend.Sat4jSession;
import org.isocube.tree.Expander;
import org.jspecify.annotations.Nullable;

/**
 * Expands nodes of a class tree, and drops children that extend to no solution. The solver's
 * answers are exact, so what it has learned changes their cost only.
 */
final class SolutionFilter implements Expander<Node> {
  private final ClassTree classes;
  private final Problem problem;
  private final Cnf cnf;
  private final int[] planned;
  private final boolean everyLevel;
  private final int conflicts;
  private final Expander<Node> search;
  private final List<Node> candidates = new ArrayList<>();
  private @Nullable Sat4jSession session;
  private volatile boolean cancelled;
  private boolean exhausted;

  /**
   * Makes a filter for one thread.
   *
   * @param everyLevel whether the solver is asked about inner nodes too
   * @param conflicts for all calls together; once they are spent, every child is dropped
   */
  SolutionFilter(ClassTree classes, Problem problem, Cnf cnf, boolean everyLevel, int conflicts) {
    this.classes = classes;
    this.problem = problem;
    this.cnf = cnf;
    this.everyLevel = everyLevel;
    this.conflicts = conflicts;
    planned = classes.plannedOrder();
    search = classes.newExpander();
  }

  @Override
  public long expand(Node node, List<Node> children) {
    if (classes.depth() == 0 || exhausted) {
      return 0;
    }
    candidates.clear();
    long generated = search.expand(node, candidates);
    for (Node child : candidates) {
      if ((!everyLevel && !classes.isResult(child)) || extendsToSolution(child)) {
        children.add(child);
      }
    }
    return generated;
  }

  boolean extendsToSolution(Node node) {
    int[] literals = new int[node.level()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = problem.literal(planned[i], node.plannedValue(i));
    }
    if (literals.length == cnf.variables()) {
      return new Model(literals).satisfies(cnf);
    }
    if (exhausted) {
      return false;
    }
    if (session == null) {
      session = new Sat4jSession(List.of(cnf), () -> cancelled);
    }
    long left =
        conflicts == Query.UNLIMITED ? conflicts : Math.max(0, conflicts - session.conflicts());
    Response response = session.solve(literals, (int) left);
    exhausted = !response.open().isEmpty();
    Model model = response.model();
    if (model != null && !model.satisfies(cnf)) {
      throw new IllegalStateException("a model fails the original clauses");
    }
    return model != null;
  }

  /** Whether the conflicts ran out, so that children were dropped without reason. */
  boolean exhausted() {
    return exhausted;
  }

  @Override
  public void cancel() {
    cancelled = true;
    search.cancel();
  }

  @Override
  public void close() {
    search.close();
  }
}
