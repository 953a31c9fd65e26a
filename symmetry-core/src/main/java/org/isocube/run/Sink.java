package org.isocube.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Receives the results of a run, always on the thread that called {@link Runner#run}.
 *
 * <p>A sink need not know of checkpoints: they store the results so far, and a resumed run hands
 * them all over again before it goes on. A {@link Summary} avoids that.
 *
 * @param <N> the nodes
 */
@FunctionalInterface
public interface Sink<N> {
  /** Called once before any result, when the checkpoint, if there is one, has proved sound. */
  default void begin() throws IOException {}

  /** Takes a result, and returns whether the run should go on. */
  boolean accept(N result) throws IOException;

  /** Called a few times a second while results arrive, so that a slow trickle shows promptly. */
  default void flush() throws IOException {}

  /**
   * A sink that folds the results into a small state, which checkpoints store in their place.
   *
   * @param <N> the nodes
   */
  interface Summary<N> extends Sink<N> {
    void save(DataOutput out) throws IOException;

    /** Called after {@link #begin} in a resumed run. */
    void restore(DataInput in) throws IOException;
  }
}
