package org.isocube.bench.harness;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** The median of repeated timings. The driver for nauty and Traces follows the same rule. */
public final class Repeats {
  private static final int MOST = 1000;

  private Repeats() {}

  /** One timed run. */
  public interface Trial {
    Timing run() throws IOException;
  }

  /** Work in this process, which polls a flag and throws a {@link CancellationException}. */
  public interface Task {
    void run(BooleanSupplier overdue);
  }

  /** Repeats until the times add up to the budget, or a run does not end. */
  public static Timing median(double budget, Trial trial) throws IOException {
    DoubleArrayList seconds = new DoubleArrayList();
    double sum = 0;
    do {
      Timing time = trial.run();
      if (!time.done()) {
        return time;
      }
      seconds.add(time.seconds());
      sum += time.seconds();
    } while (sum < budget && seconds.size() < MOST);
    seconds.sort(null);
    return new Timing(Timing.State.DONE, seconds.getDouble(seconds.size() / 2));
  }

  public static Timing median(double budget, double cap, Task task) throws IOException {
    return median(budget, () -> once(cap, task));
  }

  private static Timing once(double cap, Task task) {
    long start = System.nanoTime();
    try {
      task.run(() -> System.nanoTime() - start > cap * 1e9);
    } catch (CancellationException e) {
      return Timing.of(cap, cap);
    }
    return Timing.of((System.nanoTime() - start) / 1e9, cap);
  }
}
