package org.isocube.canon.engine;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Counts the steps of one call, and ends the call when it is over its limit or cancelled. */
final class Budget {
  private static final long STEPS_BETWEEN_POLLS = 1 << 16;

  long limit = Long.MAX_VALUE;
  @Nullable BooleanSupplier cancelled;
  private long steps;
  private long nextPoll;

  void start() {
    steps = 0;
    poll();
  }

  long steps() {
    return steps;
  }

  /** May throw, so every workspace must set itself up anew in each call. */
  void spend(long work) {
    steps += work;
    if (steps > nextPoll) {
      poll();
    }
  }

  private void poll() {
    if (steps > limit) {
      throw new StepLimitException(limit);
    }
    if (cancelled != null && cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    nextPoll = Math.min(limit, steps + STEPS_BETWEEN_POLLS);
  }
}
