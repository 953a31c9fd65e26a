package org.isocube.solve;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.isocube.solve.backend.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed once, when first wanted. That happens on a thread of its own, so that
 * those who wait can give up at any time; the computation then runs on to its step limit unseen.
 *
 * @param <T> the value
 */
public final class Background<T> {
  private static final int POLL_MILLIS = 10;

  private final FutureTask<T> task;
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile @Nullable T value;

  public Background(Supplier<T> computation) {
    task =
        new FutureTask<>(
            () -> {
              T computed = computation.get();
              value = computed;
              return computed;
            });
  }

  /** Starts the computation, and returns its value if that is there already. */
  @Nullable T poll() {
    if (!started.get() && !started.getAndSet(true)) {
      Thread thread = new Thread(task, "isocube-analysis");
      thread.setDaemon(true);
      thread.start();
    }
    return value;
  }

  public T get(Cancellation cancellation) {
    poll();
    while (true) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        cancellation.check();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
  }
}
