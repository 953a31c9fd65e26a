package org.isocube.solve.split;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isocube.canon.group.StepLimitException;
import org.isocube.clause.Cnf;
import org.isocube.search.ClassTree;
import org.isocube.search.Node;
import org.isocube.search.SearchOptions;
import org.isocube.solve.reduce.FormulaGroup;
import org.isocube.solve.reduce.Preprocessed;
import org.isocube.symmetry.Symmetry;
import org.isocube.tree.Walk;
import org.jspecify.annotations.Nullable;

/**
 * Grows the prefix under one cube: by a few variables that its stabiliser moves, with one
 * assignment of them from each class under that stabiliser. Immutable.
 */
public final class StabiliserSplit {
  /** Variables are added until they would have this many classes if each orbit were free. */
  private static final int ENOUGH_CLASSES = 16;

  /** With more than this many after all, half of the variables are taken. */
  private static final int MOST_CLASSES = 256;

  private static final int MOST_VARIABLES = 32;
  private static final int MOST_BLOCKS = 64;
  private static final SearchOptions PRUNED = new SearchOptions(false, 0, true, false, false);

  private final FormulaGroup group;
  private final Cnf formula;
  private final List<int[]> blocks;
  private final long stepLimit;

  private StabiliserSplit(Preprocessed preprocessed, FormulaGroup group, long stepLimit) {
    this.group = group;
    this.stepLimit = stepLimit;
    formula = preprocessed.withUnits();
    blocks = preprocessed.order().blocks(MOST_BLOCKS);
  }

  /** Null if there is no group to use. The limit is for each labeling. */
  public static @Nullable StabiliserSplit of(Preprocessed preprocessed, long stepLimit) {
    FormulaGroup group = preprocessed.group();
    return group == null || preprocessed.generators().pool().isEmpty()
        ? null
        : new StabiliserSplit(preprocessed, group, stepLimit);
  }

  /** Longer cubes, of which one has an image of each solution; null if symmetry is of no use. */
  @Nullable List<int[]> split(int[] cube, IntPredicate isOpen) {
    if (!IntStream.of(cube).allMatch(literal -> group.has(Math.abs(literal)))) {
      // Look-ahead has set a variable of which the group says nothing.
      return null;
    }
    Cnf.Builder under = new Cnf.Builder().addAll(formula);
    IntStream.of(cube).forEach(under::clause);
    Symmetry stabiliser;
    try {
      stabiliser =
          group
              .symmetry()
              .subgroup(group.keeping(cube, under.build(formula.variables())), stepLimit);
    } catch (StepLimitException e) {
      return null;
    }
    int[] added = variables(stabiliser, isOpen);
    for (; added.length > 0; added = Arrays.copyOf(added, added.length / 2)) {
      ClassTree tree = ClassTree.of(stabiliser, added, PRUNED);
      List<Node> classes = Walk.all(tree, MOST_CLASSES);
      if (classes != null) {
        return classes.stream()
            .map(node -> IntStream.concat(IntStream.of(cube), IntStream.of(tree.cube(node))))
            .map(IntStream::toArray)
            .toList();
      }
    }
    return null;
  }

  /** Of the first row or star in which it moves open variables, some orbits; as graph indices. */
  private int[] variables(Symmetry stabiliser, IntPredicate isOpen) {
    int[] orbits = stabiliser.variableOrbits();
    boolean[] moved = new boolean[orbits.length];
    stabiliser
        .generators()
        .forEach(g -> IntStream.of(g.support()).forEach(pair -> moved[pair / 2] = true));
    IntArrayList added = new IntArrayList();
    for (int i = 0; i < blocks.size() && added.isEmpty(); i++) {
      int[] open = group.indices(IntStream.of(blocks.get(i)).filter(isOpen).toArray());
      int classes = 1;
      for (int first : open) {
        if (moved[first] && !added.contains(first) && classes < ENOUGH_CLASSES) {
          int before = added.size();
          IntStream.of(open).filter(v -> orbits[v] == orbits[first]).forEach(added::add);
          classes *= added.size() - before + 1;
        }
      }
    }
    added.size(Math.min(added.size(), MOST_VARIABLES));
    return added.toIntArray();
  }
}
