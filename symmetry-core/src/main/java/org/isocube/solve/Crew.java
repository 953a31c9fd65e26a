package org.isocube.solve;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Who works on a {@link SolveTree}. It decides where cubes pay, and never what a node means.
 *
 * @param threads in this process
 * @param savesEvery the interval of the checkpoints; null if there are none
 */
public record Crew(int threads, int processes, @Nullable Duration savesEvery) {
  public static final Crew ALONE = new Crew(1, 1, null);

  int workers() {
    return threads * processes;
  }

  /**
   * Whether one long solver call would leave workers idle, or give a checkpoint nothing to keep.
   */
  boolean needsCubes() {
    return workers() > 1 || savesEvery != null;
  }
}
