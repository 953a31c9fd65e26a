package org.isocube.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.isocube.clause.Cnf;
import org.isocube.tree.Expander;
import org.jspecify.annotations.Nullable;

/** One thread's steps and group workspaces, each made when the search first gets there. */
final class Extender implements Expander<Node> {
  // What a node and a candidate cost besides propagation and their groups' work.
  private static final int NODE_STEPS = 50;
  private static final int CANDIDATE_STEPS = 2;

  private final ClassTree tree;
  private final @Nullable Step[] steps;
  private final @Nullable LevelGroup[] groups;
  private final @Nullable Pruner pruner;
  private final BooleanSupplier stop;
  private volatile boolean cancelled;
  private long work;

  Extender(ClassTree tree, BooleanSupplier stop) {
    this.stop = stop;
    this.tree = tree;
    steps = new Step[tree.steps()];
    groups = new LevelGroup[tree.steps() + 1];
    Cnf cnf = tree.problem().cnf();
    pruner = cnf != null && tree.prunes() ? new Pruner(tree.problem(), cnf, tree.depth()) : null;
  }

  @Override
  public long expand(Node node, List<Node> children) {
    if (steps.length == 0) {
      // An empty prefix whose only assignment was refuted.
      return 0;
    }
    int index = tree.stepFrom(node);
    Step step = steps[index];
    if (step == null) {
      step =
          new Step(
              tree,
              index,
              group(index),
              group(index + 1),
              pruner,
              () -> cancelled || stop.getAsBoolean());
      steps[index] = step;
    }
    long generated = step.expand(node, children);
    work += NODE_STEPS + CANDIDATE_STEPS * generated;
    return generated;
  }

  @Override
  public long steps() {
    long all = work + (pruner == null ? 0 : pruner.steps());
    for (LevelGroup group : groups) {
      all += group == null ? 0 : group.steps();
    }
    return all;
  }

  private LevelGroup group(int index) {
    LevelGroup group = groups[index];
    if (group == null) {
      group = tree.levelAt(index).newGroup(tree.shortcuts());
      groups[index] = group;
    }
    return group;
  }

  @Override
  public void cancel() {
    cancelled = true;
  }
}
