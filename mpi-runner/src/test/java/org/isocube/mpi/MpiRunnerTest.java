package org.isocube.mpi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.isocube.run.Checkpointing;
import org.isocube.run.Delivery;
import org.isocube.run.Mode;
import org.isocube.run.Outcome;
import org.isocube.run.Outcome.Status;
import org.isocube.run.RunOptions;
import org.isocube.run.Sink;
import org.isocube.run.trees.BlockingTree;
import org.isocube.run.trees.SyntheticTree;
import org.isocube.run.trees.SyntheticTree.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The runner with real threads and real bytes, on an in-memory transport. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MpiRunnerTest {
  private static final SyntheticTree ENDLESS = SyntheticTree.full(30, 4);

  /** Runs a whole job, and returns rank 0's outcome or its failure. */
  private static Object run(
      int ranks, Mode mode, IntFunction<SyntheticTree> trees, Sink<Node> sink, RunOptions options)
      throws Exception {
    MemoryNetwork.Program<Object> program =
        transport -> {
          Session session = new Session(transport);
          Object end;
          try {
            end =
                new MpiRunner(session, mode, null).run(trees.apply(session.rank()), sink, options);
          } catch (IOException | RuntimeException e) {
            end = e;
          }
          if (session.rank() == 0) {
            session.end(null);
          } else {
            session.follow(end.toString(), Duration.ZERO);
          }
          return end;
        };
    return MemoryNetwork.run(ranks, ranks, program).get(0);
  }

  private static Outcome outcome(Object end) {
    return assertInstanceOf(Outcome.class, end, end::toString);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void anyNumberOfRanksGivesThePlainWalk(Mode mode) throws Exception {
    for (int ranks : new int[] {1, 2, 3, 8, 128}) {
      SyntheticTree tree = SyntheticTree.random(ranks, mode == Mode.DYNAMIC ? 11 : 6, 5);
      List<Node> results = new ArrayList<>();
      RunOptions options = RunOptions.of(1 + ranks % 2, Delivery.ORDERED);
      Outcome outcome = outcome(run(ranks, mode, rank -> tree, results::add, options));
      assertEquals(tree.walk().tally(), outcome.tally());
      assertEquals(new HashSet<>(tree.walk().results()), new HashSet<>(results));
      assertEquals(ranks, outcome.ranks().size());
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aModelOnOneRankEndsALongExpansionOnAnother(Mode mode) throws Exception {
    BlockingTree tree = new BlockingTree(40, 1);
    List<Node> results = new ArrayList<>();
    Object end = run(4, mode, rank -> tree, results::add, RunOptions.of(1, Delivery.FIRST));
    assertEquals(Status.STOPPED, outcome(end).status());
    assertEquals(List.of(new Node(2, 1, true)), results);
    assertEquals(0, tree.open.get());
  }

  @Test
  void aCheckpointKeepsTheCubeThatWasBeingSolved(@TempDir Path folder) throws Exception {
    BlockingTree tree = new BlockingTree(40, 0);
    Checkpointing saving = new Checkpointing(folder.resolve("state"), Duration.ofMillis(1), "");
    RunOptions options = RunOptions.of(2, Delivery.FIRST).withCheckpoint(saving);
    RunOptions limited = options.withCancel(() -> tree.solved.get() == 39);
    assertEquals(
        Status.CANCELLED,
        outcome(run(3, Mode.DYNAMIC, rank -> tree, node -> true, limited)).status());
    List<Node> results = new ArrayList<>();
    run(2, Mode.MASTER, rank -> tree.before(node -> {}), results::add, options);
    assertEquals(List.of(new Node(2, 0, true)), results);
  }

  @Test
  void aSlowSinkHoldsEveryRankBack() throws Exception {
    AtomicLong expanded = new AtomicLong();
    SyntheticTree tree = ENDLESS.before(node -> expanded.incrementAndGet());
    AtomicLong taken = new AtomicLong();
    Sink<Node> stuck =
        node -> taken.incrementAndGet() < 300_000 || !SyntheticTree.settles(expanded);
    run(3, Mode.DYNAMIC, rank -> tree, stuck, RunOptions.of(1, Delivery.ORDERED));
    assertTrue(expanded.get() < 500_000, expanded + " nodes expanded");
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aFailureOnOneRankEndsTheJobWithItsMessage(Mode mode) throws Exception {
    SyntheticTree faulty =
        ENDLESS.before(
            node -> {
              throw new ArithmeticException("planted");
            });
    Object end =
        run(
            4,
            mode,
            rank -> rank == 2 ? faulty : ENDLESS,
            node -> true,
            RunOptions.of(2, Delivery.COUNT));
    assertEquals(
        "java.lang.ArithmeticException: planted (on rank 2)",
        assertInstanceOf(IOException.class, end).getMessage());
  }

  @Test
  void aRankWithAnotherPlanIsRefused() throws Exception {
    Object end =
        run(
            3,
            Mode.DYNAMIC,
            rank -> SyntheticTree.full(rank == 2 ? 4 : 3, 2),
            node -> true,
            RunOptions.of(1, Delivery.COUNT));
    assertTrue(end.toString().contains("rank 2 has another plan"), end::toString);
  }
}
