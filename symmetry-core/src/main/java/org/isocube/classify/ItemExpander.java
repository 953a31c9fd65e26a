package org.isocube.classify;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.isocube.classify.Item.Extension;
import org.isocube.classify.Item.Part;
import org.isocube.tree.Expander;
import org.jspecify.annotations.Nullable;

/** One thread's means for the two kinds of step, each made when first needed. */
final class ItemExpander implements Expander<Item> {
  private final SolutionTree tree;
  private final Pace pace;
  private final BooleanSupplier stop;
  private @Nullable ExtensionFilter extension;
  private @Nullable Completer completer;
  private volatile boolean cancelled;

  ItemExpander(SolutionTree tree, Pace pace, BooleanSupplier stop) {
    this.tree = tree;
    this.pace = pace;
    this.stop = () -> cancelled || stop.getAsBoolean();
  }

  @Override
  public long expand(Item item, List<Item> children) {
    if (item instanceof Extension inner) {
      extension = extension == null ? new ExtensionFilter(tree, stop) : extension;
      return extension.expand(inner.node(), children);
    }
    List<Item> begun = tree.begun(item);
    if (begun != null) {
      children.addAll(begun);
      return 0;
    }
    if (completer == null) {
      completer = pace.equals(Pace.RUN) && tree.isCostly(item) ? tree.takeWarmCompleter() : null;
      completer = completer == null ? new Completer(tree) : completer;
    }
    return completer.expand((Part) item, pace, stop, children);
  }

  @Override
  public long steps() {
    return (extension == null ? 0 : extension.steps())
        + (completer == null ? 0 : completer.steps());
  }

  @Override
  public void cancel() {
    cancelled = true;
  }
}
