package org.isocube.classify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.isocube.cdcl.LearningSolver;
import org.isocube.cdcl.Theory;
import org.isocube.clause.Cnf;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.tree.Expander;
import org.jspecify.annotations.Nullable;

/**
 * The steps of canonical extension, for one thread, less the results that extend to no solution or
 * fail the conditions. The solver's answers are exact, so what it has learned changes their cost
 * only.
 */
final class ExtensionFilter {
  private final SolutionTree tree;
  private final ClassTree classes;
  private final BooleanSupplier stop;
  private final Expander<Node> search;
  private final int[] positions;

  /** Without other variables, an assignment that propagation does not refute is a solution. */
  private final boolean projected;

  private final @Nullable Judge judge;
  private final byte[] values;
  private final List<Node> candidates = new ArrayList<>();
  private @Nullable LearningSolver solver;

  ExtensionFilter(SolutionTree tree, BooleanSupplier stop) {
    this.tree = tree;
    this.stop = stop;
    classes = tree.method.extension();
    search = classes.newExpander(stop);
    positions = tree.shown.positions(classes);
    judge = tree.shown.conditions().isEmpty() ? null : new Judge(tree.shown);
    values = new byte[2 * positions.length];
    boolean[] others = tree.shown.cnf().occurring();
    for (int variable : tree.shown.open()) {
      others[tree.shown.problem().cnfVariables()[variable]] = false;
    }
    projected = IntStream.range(0, others.length).anyMatch(variable -> others[variable]);
  }

  long expand(Node node, List<Item> children) {
    if (classes.depth() == 0) {
      return 0;
    }
    candidates.clear();
    long generated = search.expand(node, candidates);
    boolean inner = tree.method.solvesInnerNodes();
    for (Node child : candidates) {
      boolean solves = classes.isResult(child) ? projected : inner;
      if ((judge == null && !solves) || survives(literals(child, positions), solves)) {
        children.add(tree.item(child));
      }
    }
    if (tree.countsTwice() && node.level() == tree.seedLevel) {
      long count = completions(literals(node, positions));
      children.add(
          new Item.Completions(classes.orbitSize(node).multiply(BigInteger.valueOf(count))));
    }
    return generated;
  }

  /** A node's assignment as literals of the open variables. */
  static int[] literals(Node node, int[] positions) {
    int[] literals = new int[node.level()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = 2 * positions[i] + node.plannedValue(i);
    }
    return literals;
  }

  boolean extendsToSolution(Node node) {
    return survives(literals(node, positions), true);
  }

  /** Whether an assignment meets the conditions so far and, if that is asked, the formula. */
  private boolean survives(int[] literals, boolean solves) {
    if (judge != null) {
      Arrays.fill(values, (byte) 0);
      for (int literal : literals) {
        values[literal] = 1;
        values[literal ^ 1] = -1;
      }
    }
    // A user's filter must see solutions only.
    return (!solves || isSatisfiable(literals))
        && (judge == null || judge.allows(values, literals.length == positions.length, stop));
  }

  private boolean isSatisfiable(int[] cube) {
    LearningSolver.Result result = solver().search(cube, Theory.NONE, stop);
    if (result == LearningSolver.Result.STOPPED) {
      throw new CancellationException();
    }
    return result == LearningSolver.Result.MODEL;
  }

  /** Counts a seed's completions one by one, with no help from the group. */
  private long completions(int[] seed) {
    List<int[]> unchecked = new ArrayList<>();
    long count =
        solver().assume(seed)
            ? count(Arrays.copyOf(seed, positions.length), seed.length, unchecked)
            : 0;
    return count + unchecked.stream().filter(literals -> survives(literals, projected)).count();
  }

  private long count(int[] literals, int next, List<int[]> unchecked) {
    if (next == literals.length) {
      if (!projected && judge == null) {
        return 1;
      }
      unchecked.add(literals.clone());
      return 0;
    }
    if (stop.getAsBoolean()) {
      throw new CancellationException();
    }
    long count = 0;
    for (int value = 0; value < 2; value++) {
      literals[next] = 2 * positions[next] + value;
      count += solver().probe(literals[next]) ? count(literals, next + 1, unchecked) : 0;
      solver().retract();
    }
    return count;
  }

  private LearningSolver solver() {
    if (solver == null) {
      int[] all = Arrays.stream(positions).map(variable -> 2 * variable).toArray();
      solver = tree.shown.input().solver(new int[0], Cnf.of(0), all);
    }
    return solver;
  }

  long steps() {
    return search.steps()
        + (judge == null ? 0 : judge.steps())
        + (solver == null ? 0 : solver.trail().steps());
  }
}
