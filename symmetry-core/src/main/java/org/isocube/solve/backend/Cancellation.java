package org.isocube.solve.backend;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A request to stop, which long computations poll. */
@FunctionalInterface
public interface Cancellation {
  Cancellation NEVER = () -> false;

  boolean requested();

  /** The deadline after this much time from now. Null, or a century, means never. */
  static Cancellation after(@Nullable Duration time) {
    if (time == null || time.toDays() > 36_500) {
      return NEVER;
    }
    long end = System.nanoTime() + time.toNanos();
    return () -> System.nanoTime() - end >= 0;
  }

  /** Throws {@link CancellationException} after a request or an interrupt. */
  default void check() {
    if (requested() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
