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
 * The steps of canonical extension, for one thread, less the results that extend to no solution.
 * The solver's answers are exact, so what it has learned changes their cost only.
 */
final class ExtensionFilter {
  private final SolutionTree tree;
  private final ClassTree classes;
  private final BooleanSupplier stop;
  private final Expander<Node> search;
  private final int[] positions;

  /** Without other variables, an assignment that propagation does not refute is a solution. */
  private final boolean projected;

  private final List<Node> candidates = new ArrayList<>();
  private @Nullable LearningSolver solver;

  ExtensionFilter(SolutionTree tree, BooleanSupplier stop) {
    this.tree = tree;
    this.stop = stop;
    classes = tree.method.extension();
    search = classes.newExpander(stop);
    positions = tree.shown.positions(classes);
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
      if (!(classes.isResult(child) ? projected : inner) || extendsToSolution(child)) {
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
    return isSatisfiable(literals(node, positions));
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
    return count + unchecked.stream().filter(this::isSatisfiable).count();
  }

  private long count(int[] literals, int next, List<int[]> unchecked) {
    if (next == literals.length) {
      if (projected) {
        unchecked.add(literals.clone());
      }
      return projected ? 0 : 1;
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
    return search.steps() + (solver == null ? 0 : solver.trail().steps());
  }
}
