package org.isocube.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.isocube.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The part of a run that is the same however its nodes are spread: where it starts, the sink, the
 * callbacks and the checkpoint. Used by one thread.
 *
 * @param <N> the nodes
 */
public final class Ledger<N> implements Closeable {
  private static final long REPORT_EVERY_NANOS = 200_000_000;

  private final Tree<N> tree;
  private final Sink<N> sink;
  private final RunOptions options;
  private final LongSupplier clock;

  /** What was done before this run, and the results delivered in it. */
  private final Tally tally;

  private @Nullable Checkpoint<N> checkpoint;
  private boolean stopped;
  private boolean neverStarted;
  private boolean unflushed;
  private long savedAt;
  private long reportedAt;

  /** The clock gives nanoseconds. */
  public Ledger(Tree<N> tree, Sink<N> sink, RunOptions options, LongSupplier clock) {
    this.tree = tree;
    this.sink = sink;
    this.options = options;
    this.clock = clock;
    tally = new Tally(tree.depth());
  }

  /** Brings the sink to where the checkpoint left off, and returns the nodes that are left. */
  public List<N> open() throws IOException {
    Checkpointing saving = options.checkpoint();
    if (saving != null) {
      checkpoint = new Checkpoint<>(tree, sink, saving, options);
    }
    Frontier<N> start;
    if (checkpoint != null && checkpoint.open()) {
      sink.begin();
      start = checkpoint.resume(this::accept);
      tally.add(start.tally());
    } else {
      try {
        start = Sharding.part(tree, options.shard(), this::isCancelled);
      } catch (CancellationException e) {
        neverStarted = true;
        sink.begin();
        return List.of();
      }
      tally.add(start.tally());
      save(new Frontier<>(start.nodes(), new Tally(tree.depth())));
      sink.begin();
    }
    savedAt = clock.getAsLong();
    reportedAt = savedAt;
    return stopped ? List.of() : start.nodes();
  }

  /** Hands results to the sink, until it asks to stop. */
  public void deliver(List<N> results) throws IOException {
    for (int i = 0; i < results.size() && !stopped; i++) {
      N result = results.get(i);
      tally.countResult(tree.level(result));
      if (options.delivery() != Delivery.COUNT) {
        if (checkpoint != null) {
          checkpoint.record(result);
        }
        accept(result);
      }
    }
  }

  /** Delivers the results among the nodes, and returns the others. */
  public List<N> deliverResults(List<N> nodes) throws IOException {
    List<N> results = new ArrayList<>();
    List<N> others = new ArrayList<>();
    for (N node : nodes) {
      (tree.isResult(node) ? results : others).add(node);
    }
    deliver(results);
    return others;
  }

  private boolean accept(N result) throws IOException {
    unflushed = true;
    stopped = !sink.accept(result) || options.delivery() == Delivery.FIRST;
    return !stopped;
  }

  /** How the run ends, or null if it goes on. {@code exhausted} says that no node is left. */
  public Outcome.@Nullable Status verdict(boolean exhausted) {
    if (stopped) {
      return Outcome.Status.STOPPED;
    } else if (exhausted && !neverStarted) {
      return Outcome.Status.COMPLETE;
    }
    return neverStarted || isCancelled() ? Outcome.Status.CANCELLED : null;
  }

  private boolean isCancelled() {
    return Thread.currentThread().isInterrupted() || options.cancelled().getAsBoolean();
  }

  public boolean isSaveDue() {
    return checkpoint != null && clock.getAsLong() - savedAt >= checkpoint.intervalNanos();
  }

  /** Saves what the workers have left and what they have counted in this run. */
  public void save(Frontier<N> rest) throws IOException {
    // A sink that stopped may have left results untaken. But a first result is the whole answer.
    boolean answered = options.delivery() == Delivery.FIRST && !(sink instanceof Sink.Summary);
    if (checkpoint != null && !neverStarted && (!stopped || answered)) {
      checkpoint.save(new Frontier<>(rest.nodes(), tally.copy().add(rest.tally())));
      savedAt = clock.getAsLong();
    }
  }

  /** If it is time: flushes the sink, and reports the workers' counts along with the rest. */
  public void report(Supplier<Tally> counted) throws IOException {
    long now = clock.getAsLong();
    if (now - reportedAt >= REPORT_EVERY_NANOS) {
      reportedAt = now;
      if (unflushed) {
        unflushed = false;
        sink.flush();
      }
      options.progress().accept(tally.copy().add(counted.get()));
    }
  }

  /** Saves the last state, and returns the counts of the whole run. */
  public Tally finish(Frontier<N> rest) throws IOException {
    save(rest);
    return tally.copy().add(rest.tally());
  }

  @Override
  public void close() throws IOException {
    if (checkpoint != null) {
      checkpoint.close();
    }
  }
}
