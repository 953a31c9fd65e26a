package org.isocube.run;

import org.jspecify.annotations.Nullable;

/**
 * The runner for the jobs that this thread starts. The API has no word for runners, so this is how
 * a rank of an MPI job puts its own under it.
 */
public final class ChosenRunner {
  private static final ThreadLocal<@Nullable Runner> CHOSEN = new ThreadLocal<>();

  private ChosenRunner() {}

  public static Runner get() {
    Runner runner = CHOSEN.get();
    return runner == null ? new ThreadRunner() : runner;
  }

  /** Null goes back to threads of this process. */
  public static void set(@Nullable Runner runner) {
    CHOSEN.set(runner);
  }
}
