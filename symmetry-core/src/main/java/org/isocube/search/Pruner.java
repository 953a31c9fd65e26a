package org.isocube.search;

import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.isocube.propagate.Propagator;

/** Unit propagation on nodes. Neighbouring nodes share the work on their common variables. */
final class Pruner {
  private final Problem problem;
  private final Propagator propagator;

  /** The literal and the propagator's mark before it, for each variable assumed. */
  private final int[] literals;

  private final int[] marks;
  private int depth;

  Pruner(Problem problem, Cnf cnf, int maxDepth) {
    this.problem = problem;
    propagator = new Propagator(cnf);
    literals = new int[maxDepth];
    marks = new int[maxDepth];
  }

  /** Assumes exactly a node's values, and returns false if they are refuted. */
  boolean load(Level level, char[] assignment) {
    int common = 0;
    while (common < Math.min(depth, assignment.length)
        && literals[common] == problem.literal(level.variables[common], assignment[common])) {
      common++;
    }
    while (depth > common) {
      retract();
    }
    while (depth < assignment.length) {
      if (!assume(level, depth * 2 + assignment[depth])) {
        return false;
      }
    }
    return !propagator.refuted();
  }

  /** Assumes one more of a level's pairs, unless that is refuted. */
  boolean assume(Level level, int pair) {
    literals[depth] = problem.literal(level.variables[pair >> 1], pair & 1);
    marks[depth] = propagator.mark();
    boolean consistent = propagator.assume(literals[depth]);
    depth += consistent ? 1 : 0;
    return consistent;
  }

  long steps() {
    return propagator.steps();
  }

  void retract() {
    propagator.backtrack(marks[--depth]);
  }
}
