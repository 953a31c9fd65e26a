package org.isocube.proof;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.canon.group.Budget;
import org.isocube.propagate.Propagator;
import org.isocube.search.FewestClasses;
import org.isocube.solve.Effort;
import org.isocube.solve.Request;
import org.isocube.solve.breaking.LiteralOrder;
import org.isocube.solve.reduce.FormulaGroup;
import org.isocube.solve.reduce.Preprocessed;
import org.jspecify.annotations.Nullable;

/** A refutation by cubes, which grows in a file as threads refute them. Thread-safe. */
final class CubeProof {
  private static final int MOST_BLOCKS = 12;

  /** The literals in the witnesses of one cube's sorting. */
  private static final long SORTING_STEPS = 100_000;

  private final Derivation derivation;
  private final Preprocessed symmetries;
  private final DecisionTree tree;
  private final Propagator propagator;
  private int open;

  private CubeProof(Derivation derivation, Preprocessed symmetries, DecisionTree tree) {
    this.derivation = derivation;
    this.symmetries = symmetries;
    this.tree = tree;
    propagator = new Propagator(derivation.formula());
    open = tree.cubes().size();
  }

  /** Splits on the user's prefix, or else on our own; null if there is nothing to split on. */
  static @Nullable CubeProof of(Variant variant, Request request, Effort effort) {
    Preprocessed symmetries = variant.symmetries();
    FormulaGroup group = symmetries == null ? null : symmetries.group();
    if (symmetries == null || group == null) {
      return null;
    }
    LiteralOrder order = symmetries.order();
    List<int[]> blocks =
        (request.hasPrefix() ? List.of(prefix(request, group)) : order.blocks(MOST_BLOCKS))
            .stream().map(block -> Arrays.stream(block).map(order::preferred).toArray()).toList();
    DecisionTree tree =
        new DecisionTree(
            variant.derivation().formula(),
            group.symmetry(),
            blocks,
            effort.mostCubes(),
            new Budget(effort.fullSteps()));
    return tree.depth() == 0 ? null : new CubeProof(variant.derivation(), symmetries, tree);
  }

  /** Leaves out the variables that simplification or recovery has removed. */
  private static int[] prefix(Request request, FormulaGroup group) {
    int[] given = request.prefix() == null ? new int[0] : request.prefix();
    int[] kept = group.indices(Arrays.stream(given).filter(group::has).toArray());
    int[] variables = group.symmetry().problem().cnfVariables();
    int length = Math.min(request.length(), variables.length);
    return Arrays.stream(FewestClasses.extend(group.symmetry(), kept, length, true))
        .map(index -> variables[index])
        .toArray();
  }

  int cubes() {
    return tree.cubes().size();
  }

  String summary() {
    return "prefix of %s variables, with %s cubes".formatted(tree.depth(), cubes());
  }

  /** A cube, with sorting clauses for the generators that keep it. */
  Leaf leaf(int index) {
    int[] cube = tree.cubes().get(index);
    IntSet literals = new IntOpenHashSet(cube);
    IntSet assigned = implied(cube);
    Slices slices =
        new Slices(
            symmetries.generators(),
            symmetries.order(),
            generator -> Arrays.stream(cube).map(generator::image).allMatch(literals::contains),
            variable -> !assigned.contains(variable),
            new Budget(SORTING_STEPS));
    return new Leaf(derivation, cube, slices);
  }

  private IntSet implied(int[] cube) {
    synchronized (propagator) {
      int mark = propagator.mark();
      Arrays.stream(cube).forEach(propagator::assume);
      IntSet variables =
          IntOpenHashSet.toSet(
              IntStream.range(mark, propagator.mark()).map(i -> Math.abs(propagator.trail(i))));
      propagator.backtrack(mark);
      return variables;
    }
  }

  /** Writes all that comes before the leaves. Returns whether that is the whole proof. */
  synchronized boolean begin(DsrWriter out) throws IOException {
    derivation.write(out);
    tree.writeBlocked(out);
    return endIfDone(out);
  }

  /** Writes a leaf, once for each cube. Returns whether the proof is now complete. */
  synchronized boolean add(Leaf leaf, DratReader refutation, DsrWriter out) throws IOException {
    leaf.write(refutation, out);
    open--;
    return endIfDone(out);
  }

  private boolean endIfDone(DsrWriter out) throws IOException {
    if (open == 0) {
      tree.writeInnerNodes(out);
      out.flush();
    }
    return open == 0;
  }
}
