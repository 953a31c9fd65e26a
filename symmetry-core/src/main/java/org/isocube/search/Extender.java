package org.isocube.search;

import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.tree.Expander;
import org.jspecify.annotations.Nullable;

/** One thread's steps and group workspaces, each made when the search first gets there. */
final class Extender implements Expander<Node> {
  private final ClassTree tree;
  private final @Nullable Step[] steps;
  private final @Nullable LevelGroup[] groups;
  private final @Nullable Pruner pruner;
  private volatile boolean cancelled;

  Extender(ClassTree tree) {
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
      step = new Step(tree, index, group(index), group(index + 1), pruner, () -> cancelled);
      steps[index] = step;
    }
    return step.expand(node, children);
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
