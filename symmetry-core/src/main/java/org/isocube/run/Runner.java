package org.isocube.run;

import java.io.IOException;
import java.nio.file.Path;
import org.isocube.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A way to walk a tree: {@link ThreadRunner} in one process, or another over many. */
public interface Runner {
  /**
   * Walks the tree and hands its results to the sink. Whatever an expander or the sink throws ends
   * the run and is thrown from here. No thread or expander outlives the call. An interrupt cancels
   * the run, and stays set.
   *
   * @throws IOException from the sink, or with a one-line message if the checkpoint is refused or
   *     cannot be written
   */
  <N> Outcome run(Tree<N> tree, Sink<N> sink, RunOptions options) throws IOException;

  /** How many processes share the walk. */
  default int processes() {
    return 1;
  }

  /** The plan of the checkpoint that a run would resume, or null. Asked at most once, before it. */
  default @Nullable StoredPlan storedPlan(Path checkpoint) throws IOException {
    return StoredPlan.read(checkpoint);
  }
}
