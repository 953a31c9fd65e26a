package org.isocube.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.isocube.classify.Item.Part;
import org.isocube.run.NodeStack;

/**
 * The beginning of a search without seeds. It shows what kind of problem this is, and an easy one
 * ends here. If the method is then chosen, none of this work is done again.
 */
final class HeadStart {
  private final SolutionTree tree;
  private final BooleanSupplier stop;
  private final Completer completer;
  private final List<Item> results = new ArrayList<>();
  private final NodeStack<Item> waiting = new NodeStack<>();
  private long conflicts;
  private long loading = -1;
  private boolean stuck;

  HeadStart(SolutionTree tree, BooleanSupplier stop) {
    this.tree = tree;
    this.stop = stop;
    completer = new Completer(tree);
    waiting.push(new Part(null, Word.EMPTY, 0));
  }

  /** Goes on for about so many steps, and returns whether the search has ended. */
  boolean run(long steps) {
    if (loading < 0) {
      // The first conflict comes after the formula is loaded, which every method has to do.
      advance(new Pace(1, 1, 1), Long.MAX_VALUE - 1, steps);
      loading = completer.steps();
    }
    long end = completer.steps() + steps;
    while (!waiting.isEmpty() && completer.steps() < end && !stuck) {
      long left = Math.min(Pace.RUN.steps(), end - completer.steps());
      advance(new Pace(Pace.RUN.conflicts(), left, Pace.RUN.pieces()), end + steps, steps);
    }
    return waiting.isEmpty() || (tree.shown.wantsOne() && classes() > 0);
  }

  private void advance(Pace pace, long limit, long groupSteps) {
    Item item = waiting.pop();
    if (item instanceof Part part) {
      List<Item> children = new ArrayList<>();
      long groupLimit = completer.groupSteps() + 2 * groupSteps;
      BooleanSupplier late = () -> completer.steps() > limit || completer.groupSteps() > groupLimit;
      try {
        conflicts +=
            completer.expand(
                part, pace, () -> stop.getAsBoolean() || late.getAsBoolean(), children);
        waiting.pushAll(children);
      } catch (CancellationException e) {
        if (!late.getAsBoolean()) {
          throw e;
        }
        waiting.push(part);
        stuck = true;
      }
    } else if (item != null) {
      results.add(item);
    }
  }

  /** The classes found, whether or not their part has ended. */
  int classes() {
    return completer.leaders();
  }

  /** The share of conflicts that were classes. */
  double density() {
    return (double) classes() / Math.max(1, conflicts);
  }

  /** The share of conflicts that were symmetry clauses. */
  double symmetryShare() {
    return (double) completer.symmetryClauses() / Math.max(1, conflicts);
  }

  double stepsPerClass() {
    return (double) (completer.steps() - loading) / Math.max(1, classes());
  }

  /** Whether looking for larger images, and not the solver, takes most of the time. */
  boolean isBoundByGroup() {
    return completer.groupSteps() > 0.9 * (completer.steps() - loading);
  }

  List<Item> waiting() {
    List<Item> items = new ArrayList<>();
    waiting.copyTo(items);
    return items;
  }

  /** The tree, which now starts where this has ended. */
  SolutionTree handOver() {
    List<Item> frontier = new ArrayList<>(results);
    waiting.copyTo(frontier);
    tree.begin(frontier, completer);
    return tree;
  }
}
