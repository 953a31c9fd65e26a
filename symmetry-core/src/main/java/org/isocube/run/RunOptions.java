package org.isocube.run;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to run. Both callbacks are called on the thread that called {@link Runner#run}.
 *
 * @param cancelled asked about a hundred times a second; true ends the run, long expansions too
 * @param progress told the counts so far, a few times a second
 */
public record RunOptions(
    int threads,
    Delivery delivery,
    Shard shard,
    @Nullable Checkpointing checkpoint,
    BooleanSupplier cancelled,
    Consumer<Tally> progress) {

  /** Well above any machine's cores, and below what the system refuses to start. */
  public static final int MAX_THREADS = 4096;

  public RunOptions {
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1");
    }
  }

  /** The whole tree, with no checkpoint and no callbacks. */
  public static RunOptions of(int threads, Delivery delivery) {
    return new RunOptions(threads, delivery, Shard.WHOLE, null, () -> false, tally -> {});
  }

  public RunOptions withShard(Shard part) {
    return new RunOptions(threads, delivery, part, checkpoint, cancelled, progress);
  }

  public RunOptions withCheckpoint(@Nullable Checkpointing saving) {
    return new RunOptions(threads, delivery, shard, saving, cancelled, progress);
  }

  public RunOptions withCancel(BooleanSupplier test) {
    return new RunOptions(threads, delivery, shard, checkpoint, test, progress);
  }

  public RunOptions withProgress(Consumer<Tally> listener) {
    return new RunOptions(threads, delivery, shard, checkpoint, cancelled, listener);
  }
}
