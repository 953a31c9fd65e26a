package org.isocube.bench.jmh;

import java.io.IOException;
import org.isocube.run.Delivery;
import org.isocube.run.RunOptions;
import org.isocube.run.ThreadRunner;
import org.isocube.search.ClassTree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A whole search that counts, with starting and ending its threads. */
@SuppressWarnings("NullAway.Init")
public class SearchBenchmark extends TreeBenchmark {
  @Param({"1", "2"})
  public int threads;

  private ClassTree tree;

  @Setup
  public void start() throws IOException {
    tree = plan();
  }

  @Benchmark
  public long search() throws IOException {
    RunOptions options = RunOptions.of(threads, Delivery.COUNT);
    long classes = new ThreadRunner().run(tree, node -> true, options).tally().results();
    check(CLASSES, problem, classes);
    return classes;
  }
}
