package org.isocube.run;

import java.util.List;
import java.util.function.Supplier;
import org.isocube.tree.Tree;

/**
 * A tree that wants to see what is left of its walk. Only a runner that has all of it tells.
 *
 * @param <N> the nodes
 */
public interface WatchingTree<N> extends Tree<N> {
  /** Called often, on the thread of the sink. Asking for the nodes copies them. */
  void see(Supplier<List<N>> left);
}
