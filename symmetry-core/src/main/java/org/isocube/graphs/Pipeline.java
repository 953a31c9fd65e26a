package org.isocube.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.isocube.canon.format.FileFormat;
import org.isocube.canon.format.GraphParser;
import org.isocube.canon.text.ByteList;
import org.jspecify.annotations.Nullable;

/** Reads batches, has threads work on them, and writes their results in the input's order. */
final class Pipeline {
  /** What is done for each graph. */
  interface Job {
    /** Appends one graph's result to {@code batch.results}. Any thread may call this. */
    void work(Workspace workspace, Batch batch, int index);

    /** Turns a batch's results into output. One thread calls this, in the input's order. */
    default void collect(Batch batch, ByteList out) {
      out.add(batch.results, 0, batch.results.size());
    }
  }

  /** The size of a full batch, about in bytes: a thread's work for a millisecond or more. */
  private static final int BATCH_WEIGHT = 1 << 15;

  /** A batch is at most this part of what was read before, so a few hard graphs are shared too. */
  private static final int RAMP = 16;

  /** Batches read ahead, so that one slow batch leaves no thread idle. */
  private static final int BATCHES_PER_THREAD = 4;

  /** Output is held back until it is this long, so a bad file of ordinary size prints nothing. */
  private static final int HELD_BACK = 1 << 20;

  private static final int CHUNK = 1 << 16;

  private final Job job;
  private final GraphOutput output;
  private final OutputStream out;
  private final ThreadLocal<Workspace> workspaces = ThreadLocal.withInitial(Workspace::new);
  private final Deque<CompletableFuture<Batch>> pending = new ArrayDeque<>();
  private final ByteList held = new ByteList();
  private int threshold = HELD_BACK;
  private long graphs;

  private Pipeline(Job job, GraphOutput output, OutputStream out) {
    this.output = output;
    this.job = job;
    this.out = out;
  }

  /** Returns the number of graphs read. They are to be written in {@code to}, or as they came. */
  static long run(GraphInput input, @Nullable FileFormat to, int threads, Job job, OutputStream out)
      throws IOException {
    Pipeline pipeline = new Pipeline(job, new GraphOutput(to), out);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try (InputStream in = input.open()) {
      if (threads == 1) {
        pipeline.pump(input.parser(in), Runnable::run, 1);
      } else {
        pipeline.pump(input.parser(in), pool, (long) threads * BATCHES_PER_THREAD);
      }
      return pipeline.graphs;
    } finally {
      // After a failure, the interrupt stops the labelers.
      pool.shutdownNow();
      pipeline.workspaces.remove();
    }
  }

  private void pump(GraphParser parser, Executor executor, long window) throws IOException {
    long weight = 0;
    while (true) {
      Batch batch = pending.size() < window ? new Batch() : collectOldest();
      weight += batch.fill(parser, output, Math.min(BATCH_WEIGHT, 1 + weight / RAMP));
      if (batch.size() == 0) {
        break;
      }
      graphs += batch.size();
      pending.add(CompletableFuture.supplyAsync(() -> work(batch), executor));
    }
    while (!pending.isEmpty()) {
      collectOldest();
    }
    out.write(held.elements(), 0, held.size());
  }

  private Batch work(Batch batch) {
    Workspace workspace = workspaces.get();
    for (int i = 0; i < batch.size(); i++) {
      job.work(workspace, batch, i);
      batch.endResult();
    }
    return batch;
  }

  private Batch collectOldest() throws IOException {
    Batch batch = pending.remove().join();
    job.collect(batch, held);
    if (held.size() >= threshold) {
      // Only whole graphs leave, in case a later line is bad.
      out.write(held.elements(), 0, held.size());
      out.flush();
      held.clear();
      threshold = CHUNK;
    }
    return batch;
  }
}
