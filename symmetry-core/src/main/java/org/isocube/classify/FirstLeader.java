package org.isocube.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.isocube.canon.group.Dense;
import org.isocube.classify.Item.Part;
import org.isocube.symmetry.Symmetry;
import org.isocube.tree.Expander;
import org.isocube.tree.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Completion up to the first solution, for {@code solve}. Its parts go in and out as cubes of
 * DIMACS literals: a formula that has a solution has a leader, and that lies in a cube that is
 * left.
 */
public final class FirstLeader {
  private final SolutionTree tree;

  /**
   * What a piece of the search has left.
   *
   * @param model the literals of a solution, if it has found one
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Rest(int @Nullable [] model, List<int[]> cubes) {}

  /**
   * The beginning of the search, and what it foretells.
   *
   * @param steps an estimate for the rest; infinite if the sample was given up
   * @param symmetryShare the share of conflicts that were learned symmetry clauses
   */
  public record Trial(Rest rest, double steps, double symmetryShare) {}

  private FirstLeader(SolutionTree tree) {
    this.tree = tree;
  }

  /** Null if the group is too large to be searched for larger images. */
  public static @Nullable FirstLeader of(Symmetry symmetry, int shards) {
    int[] all = Dense.identity(symmetry.graph().variables());
    Shown shown = new Shown(symmetry, all, Conditions.NONE, Shown.Aim.ONE, false, false);
    return shown.points() == null
        ? null
        : new FirstLeader(new Race(shown, shards, () -> false, line -> {}).favourite());
  }

  /**
   * Starts the search, and samples the rest in a third as many steps. The same in every process.
   */
  public Trial begin(long steps, BooleanSupplier stop) {
    HeadStart start = new HeadStart(tree, stop);
    boolean ended = start.run(steps);
    Sample sample =
        ended ? null : tree.sampler().take(start.waiting(), steps / 3, Double.MAX_VALUE, stop);
    double estimate = ended ? 0 : sample == null ? Double.POSITIVE_INFINITY : sample.steps();
    try (Expander<Item> expander = start.handOver().newExpander()) {
      List<Item> begun = new ArrayList<>();
      expander.expand(tree.root(), begun);
      List<Item> cut = new ArrayList<>();
      for (Item item : begun) {
        if (tree.isResult(item) || tree.isCostly(item)) {
          cut.add(item);
        } else {
          expander.expand(item, cut);
        }
      }
      return new Trial(rest(cut, stop), estimate, start.symmetryShare());
    }
  }

  /** One thread's solver, which keeps what it learns from cube to cube. */
  public Expander<Item> newSolver(BooleanSupplier stop) {
    return new ItemExpander(tree, Pace.RUN, stop);
  }

  /** Works for a short while on a cube that this search has left. */
  public Rest advance(Expander<Item> solver, int[] cube, BooleanSupplier stop) {
    int[] order = tree.method.order();
    int[] bits = new int[cube.length];
    for (int i = 0; i < bits.length; i++) {
      int first = tree.shown.dimacs(order[i]);
      if (Math.abs(cube[i]) != Math.abs(first)) {
        throw new IllegalStateException("a cube does not follow the order of the search");
      }
      bits[i] = 2 * i + (cube[i] == first ? 0 : 1);
    }
    List<Item> children = new ArrayList<>();
    solver.expand(new Part(null, Word.ofValues(bits, new int[0]), 0), children);
    return rest(children, stop);
  }

  private Rest rest(List<Item> items, BooleanSupplier stop) {
    List<int[]> cubes = new ArrayList<>();
    for (Item item : items) {
      if (!(item instanceof Part part)) {
        return new Rest(tree.model(item, stop), List.of());
      }
      int[] literals = part.word().literals(tree.method.order());
      cubes.add(Arrays.stream(literals).map(tree.shown::dimacs).toArray());
    }
    return new Rest(null, cubes);
  }

  /** All that the cubes' meaning rests on, beside the formula. */
  public String identity() {
    return tree.identity();
  }
}
