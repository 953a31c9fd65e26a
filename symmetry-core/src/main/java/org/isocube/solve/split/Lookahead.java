package org.isocube.solve.split;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.propagate.Propagator;

/**
 * Splits a cube on the variable whose two values both shorten most clauses, as in cube and conquer
 * (Heule, Kullmann, Wieringa and Biere, 2011). For one thread.
 */
final class Lookahead {
  /** Each literal beyond the third makes a clause count this much less. */
  private static final double DECAY = 0.25;

  /** The variables in most short clauses are tried, until there are so many or the steps end. */
  private static final int MOST_TRIED = 256;

  private static final long STEPS = 200_000;

  private final Cnf cnf;
  private final int variables;
  private final Propagator propagator;

  /** For each pair, the open clauses that it would shorten, weighed by their length. */
  private final double[] weights;

  /** Splits on the first so many variables of a propagator's formula. */
  Lookahead(Cnf cnf, int variables, Propagator propagator) {
    this.cnf = cnf;
    this.variables = variables;
    this.propagator = propagator;
    weights = new double[2 * cnf.variables()];
  }

  /**
   * Takes the cube that the propagator has assumed, and returns cubes that hold all its solutions:
   * two, or one if no variable is open, or none.
   */
  List<int[]> split(int[] cube) {
    weigh();
    IntArrayList longer = new IntArrayList(cube);
    long end = propagator.steps() + STEPS;
    int best = 0;
    double bestScore = 0;
    for (int variable : candidates()) {
      if (propagator.value(variable) != 0) {
        continue;
      }
      double ifTrue = look(variable);
      double ifFalse = look(-variable);
      if (ifTrue < 0 || ifFalse < 0) {
        longer.add(ifTrue < 0 ? -variable : variable);
        if (!propagator.assume(longer.topInt())) {
          return List.of();
        }
      } else if ((1 + ifTrue) * (1 + ifFalse) > bestScore) {
        bestScore = (1 + ifTrue) * (1 + ifFalse);
        best = variable;
      }
      if (propagator.steps() > end) {
        break;
      }
    }
    if (best == 0 || propagator.value(best) != 0) {
      return List.of(longer.toIntArray());
    }
    longer.add(best);
    int[] other = longer.toIntArray();
    other[other.length - 1] = -best;
    return List.of(longer.toIntArray(), other);
  }

  private void weigh() {
    Arrays.fill(weights, 0);
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      double weight = weight(clause);
      for (int i = 0; i < cnf.length(clause) && weight > 0; i++) {
        weights[Literals.pairOf(-cnf.literal(clause, i))] += weight;
      }
    }
  }

  private double weight(int clause) {
    double weight = 1;
    int open = 0;
    for (int i = 0; i < cnf.length(clause); i++) {
      int value = propagator.value(cnf.literal(clause, i));
      if (value > 0) {
        return 0;
      }
      weight *= value == 0 && ++open > 3 ? DECAY : 1;
    }
    return Math.max(weight, Double.MIN_NORMAL);
  }

  /** Open variables of open clauses, the most promising first. */
  private int[] candidates() {
    double[] promise = new double[variables + 1];
    IntArrayList open = new IntArrayList();
    for (int variable = 1; variable <= variables; variable++) {
      double ifTrue = weights[Literals.pairOf(variable)];
      double ifFalse = weights[Literals.pairOf(-variable)];
      if (propagator.value(variable) == 0 && ifTrue + ifFalse > 0) {
        promise[variable] = (1 + ifTrue) * (1 + ifFalse);
        open.add(variable);
      }
    }
    open.sort((a, b) -> Double.compare(promise[b], promise[a]));
    open.size(Math.min(open.size(), MOST_TRIED));
    return open.toIntArray();
  }

  /** The weight of a literal and of all that it implies; negative if it fails. */
  private double look(int literal) {
    int mark = propagator.mark();
    if (!propagator.assume(literal)) {
      return -1;
    }
    double sum = 0;
    for (int i = mark; i < propagator.mark(); i++) {
      sum += weights[Literals.pairOf(propagator.trail(i))];
    }
    propagator.backtrack(mark);
    return sum;
  }
}
