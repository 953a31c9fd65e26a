package org.isocube.run;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.time.Duration;
import org.isocube.tree.Tree;

/**
 * What a checkpoint holds: whose it is, the results so far, and the frontier. {@link RecordFile}
 * keeps the bytes safe; docs/cluster.md gives the format.
 *
 * @param <N> the nodes
 */
final class Checkpoint<N> implements Closeable {
  private static final byte JOB = 'J';
  private static final byte RESULTS = 'R';

  /** Results are written out between saves when they fill this many bytes. */
  private static final int RESULT_BYTES = 1 << 20;

  /** Longer intervals mean never, and would overflow. */
  private static final Duration LONGEST_INTERVAL = Duration.ofDays(36_500);

  private final Tree<N> tree;
  private final Sink<N> sink;
  private final Checkpointing saving;
  private final String task;
  private final RecordFile file;
  private final Bytes results = new Bytes();
  private int resultCount;

  Checkpoint(Tree<N> tree, Sink<N> sink, Checkpointing saving, RunOptions options) {
    this.tree = tree;
    this.sink = sink;
    this.saving = saving;
    String kept =
        switch (options.delivery()) {
          case ORDERED -> "all";
          case FIRST -> "first";
          case COUNT -> "count";
        };
    task = kept + (sink instanceof Sink.Summary ? " summary " : " ") + options.shard();
    file = new RecordFile(saving.file());
  }

  long intervalNanos() {
    Duration interval = saving.interval();
    return (interval.compareTo(LONGEST_INTERVAL) < 0 ? interval : LONGEST_INTERVAL).toNanos();
  }

  /** Returns whether there is a state to resume from. Refuses a damaged or foreign one. */
  boolean open() throws IOException {
    if (!file.open()) {
      Bytes job = new Bytes();
      Bytes.writeText(job, saving.digest());
      Bytes.writeText(job, task);
      Bytes.writeText(job, tree.identity());
      file.append(JOB, job.lend());
      return false;
    }
    file.read(
        (kind, bytes) -> {
          DataInputStream job = Bytes.reading(bytes);
          if (!Bytes.readText(job).equals(saving.digest())) {
            throw file.refusal("this checkpoint is for another input or other options");
          } else if (!Bytes.readText(job).equals(task)) {
            throw file.refusal("this checkpoint is for another shard or another kind of output");
          } else if (!Bytes.readText(job).equals(tree.identity())) {
            throw file.refusal("this checkpoint is for another plan or canonical rule");
          }
          return false;
        });
    return true;
  }

  /** Hands the stored results to {@code replay} until it declines, and returns the frontier. */
  Frontier<N> resume(Sink<N> replay) throws IOException {
    file.read((kind, bytes) -> kind != RESULTS || replay(Bytes.reading(bytes), replay));
    DataInputStream state = Bytes.reading(file.state());
    Frontier<N> frontier = Frontier.read(tree, state);
    if (sink instanceof Sink.Summary<N> summary) {
      summary.restore(state);
    }
    return frontier;
  }

  private boolean replay(DataInputStream in, Sink<N> replay) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      if (!replay.accept(tree.read(in))) {
        return false;
      }
    }
    return true;
  }

  /** Notes a result that goes to the sink. It is part of the checkpoint from the next save on. */
  void record(N result) throws IOException {
    if (!(sink instanceof Sink.Summary)) {
      if (resultCount++ == 0) {
        results.writeInt(0); // Room for the count.
      }
      tree.write(result, results);
      if (results.length() >= RESULT_BYTES) {
        writeResults();
      }
    }
  }

  private void writeResults() throws IOException {
    if (resultCount > 0) {
      file.append(RESULTS, results.lend().putInt(0, resultCount));
      resultCount = 0;
    }
  }

  void save(Frontier<N> frontier) throws IOException {
    writeResults();
    Bytes state = new Bytes();
    frontier.write(tree, state);
    if (sink instanceof Sink.Summary<N> summary) {
      summary.save(state);
    }
    file.commit(state.take());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
