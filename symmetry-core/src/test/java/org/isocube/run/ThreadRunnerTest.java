package org.isocube.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.isocube.run.Outcome.Status;
import org.isocube.run.trees.BlockingTree;
import org.isocube.run.trees.SyntheticTree;
import org.isocube.run.trees.SyntheticTree.Node;
import org.isocube.run.trees.SyntheticTree.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The threaded runner against a plain walk. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadRunnerTest {
  private static final SyntheticTree ENDLESS = SyntheticTree.full(30, 4);

  private final Runner runner = new ThreadRunner();

  @Test
  void everyShapeGivesThePlainWalkOnAnyNumberOfThreads() throws IOException {
    List<SyntheticTree> trees =
        new ArrayList<>(
            List.of(
                SyntheticTree.full(0, 1),
                SyntheticTree.full(3, 0),
                SyntheticTree.full(1, 100_000),
                SyntheticTree.full(17, 2),
                SyntheticTree.full(3, 60),
                SyntheticTree.comb(5000)));
    for (int seed = 0; seed < 12; seed++) {
      trees.add(SyntheticTree.random(seed, 2 + seed, 5));
    }
    for (SyntheticTree tree : trees) {
      Walk walk = tree.walk();
      for (int threads : new int[] {1, 2, 3, 16}) {
        List<Node> results = new ArrayList<>();
        Outcome listed = runner.run(tree, results::add, RunOptions.of(threads, Delivery.ORDERED));
        assertEquals(walk.results(), results);
        assertEquals(new Outcome(Status.COMPLETE, walk.tally(), List.of()), listed);
        assertEquals(
            listed, runner.run(tree, node -> fail(), RunOptions.of(threads, Delivery.COUNT)));
      }
    }
  }

  @Test
  void aSlowSinkHoldsTheSearchBack() throws IOException {
    AtomicLong expanded = new AtomicLong();
    Sink<Node> stuck = node -> !SyntheticTree.settles(expanded);
    SyntheticTree tree = ENDLESS.before(node -> expanded.incrementAndGet());
    Outcome outcome = runner.run(tree, stuck, RunOptions.of(3, Delivery.ORDERED));
    assertEquals(Status.STOPPED, outcome.status());
    assertEquals(1, outcome.tally().results());
    assertTrue(expanded.get() < 300_000, expanded + " nodes expanded");
  }

  @Test
  void aFailingWorkerEndsTheRun() {
    Error error = new OutOfMemoryError("planted");
    AtomicLong expanded = new AtomicLong();
    SyntheticTree tree =
        ENDLESS.before(
            node -> {
              if (expanded.incrementAndGet() == 5000) {
                throw error;
              }
            });
    RunOptions options = RunOptions.of(4, Delivery.COUNT);
    assertSame(error, assertThrows(Error.class, () -> runner.run(tree, node -> true, options)));
  }

  @Test
  void aFailingSinkEndsTheRun() {
    IOException closed = new IOException("Broken pipe");
    Sink<Node> sink =
        node -> {
          throw closed;
        };
    RunOptions options = RunOptions.of(4, Delivery.ORDERED);
    assertSame(closed, assertThrows(IOException.class, () -> runner.run(ENDLESS, sink, options)));
  }

  @Test
  void theFirstResultEndsALongExpansionOfItsSibling() throws IOException {
    for (int satisfiable : new int[] {1, 50, 99}) {
      BlockingTree tree = new BlockingTree(100, satisfiable);
      List<Node> results = new ArrayList<>();
      Outcome outcome = runner.run(tree, results::add, RunOptions.of(2, Delivery.FIRST));
      assertEquals(Status.STOPPED, outcome.status());
      assertEquals(List.of(new Node(2, satisfiable, true)), results);
      assertEquals(0, tree.open.get());
    }
  }

  @Test
  void aCancelEndsALongExpansion() throws IOException {
    BlockingTree tree = new BlockingTree(10, -1);
    RunOptions options = RunOptions.of(3, Delivery.FIRST).withCancel(() -> tree.solved.get() == 9);
    assertEquals(Status.CANCELLED, runner.run(tree, node -> true, options).status());
    assertEquals(0, tree.open.get());
  }

  @Test
  void anInterruptCancelsAndStaysSet() throws IOException {
    RunOptions options =
        RunOptions.of(2, Delivery.COUNT).withProgress(tally -> Thread.currentThread().interrupt());
    assertEquals(Status.CANCELLED, runner.run(ENDLESS, node -> true, options).status());
    assertTrue(Thread.interrupted());
  }
}
