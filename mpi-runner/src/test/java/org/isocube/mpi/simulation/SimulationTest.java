package org.isocube.mpi.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.isocube.mpi.protocol.Layout;
import org.isocube.run.Checkpointing;
import org.isocube.run.Delivery;
import org.isocube.run.Mode;
import org.isocube.run.Outcome;
import org.isocube.run.Outcome.RankStats;
import org.isocube.run.Outcome.Status;
import org.isocube.run.RunOptions;
import org.isocube.run.Sink;
import org.isocube.run.trees.SyntheticTree;
import org.isocube.run.trees.SyntheticTree.Node;
import org.isocube.run.trees.SyntheticTree.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The protocol in simulated time, over seeded random delays, against a plain walk. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SimulationTest {
  private static final int[] RANKS = {1, 2, 3, 4, 7, 16, 41, 128};
  private static final RunOptions LIST = RunOptions.of(1, Delivery.ORDERED);
  private static final RunOptions COUNT = RunOptions.of(1, Delivery.COUNT);

  /** A run on a random cluster, where a message may take far less or far longer than a node. */
  private static Outcome run(
      SyntheticTree tree, SplittableRandom random, Sink<Node> sink, RunOptions options)
      throws IOException {
    Layout layout =
        new Layout(
            Mode.values()[random.nextInt(3)],
            RANKS[random.nextInt(RANKS.length)],
            random.nextInt(tree.depth() + 2));
    Machine machine = new Machine(1, 1L << random.nextInt(8, 20), 1000, 10, 1000, 50_000);
    long slowest = 1L << random.nextInt(8, 19);
    return Simulation.run(
            tree,
            node -> random.nextLong(slowest),
            layout,
            machine,
            random.nextLong(),
            sink,
            options)
        .outcome();
  }

  private static void assertSameSet(Walk walk, List<Node> results) {
    assertEquals(walk.results().size(), results.size());
    assertEquals(new HashSet<>(walk.results()), new HashSet<>(results));
  }

  @Test
  void everyRunEndsAndLosesAndRepeatsNoNode() throws IOException {
    for (int seed = 0; seed < 200; seed++) {
      SyntheticTree tree = SyntheticTree.random(seed, seed % 8, 5);
      Walk walk = tree.walk();
      Set<Node> expanded = new HashSet<>();
      List<Node> results = new ArrayList<>();
      Outcome outcome =
          run(
              tree.before(node -> assertTrue(expanded.add(node))),
              new SplittableRandom(seed),
              results::add,
              seed % 3 == 0 ? COUNT : LIST);
      assertEquals(Status.COMPLETE, outcome.status());
      assertEquals(walk.tally(), outcome.tally(), "seed " + seed);
      assertEquals(expanded.size(), outcome.ranks().stream().mapToLong(RankStats::nodes).sum());
      if (seed % 3 == 0) {
        assertEquals(List.of(), results);
      } else {
        assertSameSet(walk, results);
      }
    }
  }

  @Test
  void floodsOfResultsAndOfNodesPassTheCredits() throws IOException {
    SyntheticTree tree = SyntheticTree.full(3, 40);
    SyntheticTree wide = SyntheticTree.full(4, 35);
    for (Mode mode : Mode.values()) {
      List<Node> results = new ArrayList<>();
      Simulation.run(
          tree, node -> 10, new Layout(mode, 3, 2), Machine.ETHERNET, 0, results::add, LIST);
      assertSameSet(tree.walk(), results);
    }
    Layout split = new Layout(Mode.HIERARCHICAL, 9, 3);
    Outcome outcome =
        Simulation.run(wide, node -> 10, split, Machine.FAST_NETWORK, 0, node -> true, COUNT)
            .outcome();
    assertEquals(35 * 35 * 35 * 35, outcome.tally().results());
    assertEquals(0, outcome.ranks().get(0).nodes());
    assertEquals(1 + 35 + 35 * 35, outcome.ranks().get(1).nodes());
  }

  @Test
  void theFirstResultStopsAllRanks() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      List<Node> results = new ArrayList<>();
      RunOptions first = RunOptions.of(1, Delivery.FIRST);
      Outcome outcome =
          run(SyntheticTree.full(8, 3), new SplittableRandom(seed), results::add, first);
      assertEquals(Status.STOPPED, outcome.status());
      assertEquals(1, results.size());
    }
  }

  @Test
  void aCrashedOrCancelledRunResumesOnAnotherCluster(@TempDir Path folder) throws IOException {
    int breaks = 0;
    for (int seed = 0; seed < 8; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SyntheticTree tree = SyntheticTree.random(seed, 7, 5);
      AtomicInteger life = new AtomicInteger();
      Checkpointing saving = new Checkpointing(folder.resolve("" + seed), Duration.ofMillis(2), "");
      RunOptions options = LIST.withCheckpoint(saving);
      boolean crashes = seed % 2 == 0;
      SyntheticTree mortal =
          tree.before(
              node -> {
                if (life.decrementAndGet() < 0 && crashes) {
                  throw new ArithmeticException();
                }
              });
      List<Node> results = new ArrayList<>();
      Outcome outcome = null;
      for (; outcome == null || outcome.status() != Status.COMPLETE; breaks++) {
        life.set(random.nextInt(200));
        results.clear();
        try {
          outcome = run(mortal, random, results::add, options.withCancel(() -> life.get() < 0));
        } catch (ArithmeticException e) {
          assertFalse(life.get() >= 0);
        }
      }
      assertSameSet(tree.walk(), results);
      assertEquals(tree.walk().tally(), outcome.tally());
    }
    assertTrue(breaks > 24, breaks + " runs");
  }

  @Test
  void theDynamicModeKeepsManyRanksBusy() throws IOException {
    SyntheticTree tree = SyntheticTree.random(1, 8, 13);
    Layout layout = new Layout(Mode.DYNAMIC, 96, 0);
    Simulation.Result result =
        Simulation.run(tree, node -> 40_000, layout, Machine.FAST_NETWORK, 0, node -> true, COUNT);
    assertTrue(result.efficiency() > 0.8, "efficiency " + result.efficiency());
    assertTrue(result.efficiency() < 1, "efficiency " + result.efficiency());
  }

  @Test
  void aRecordingHasTheShapeOfItsTree() throws IOException {
    SyntheticTree tree = SyntheticTree.random(2, 8, 5);
    RecordedTree recorded = RecordedTree.record(tree);
    Outcome outcome =
        recorded
            .simulate(new Layout(Mode.DYNAMIC, 5, 0), Machine.ETHERNET, Delivery.COUNT)
            .outcome();
    assertEquals(tree.walk().tally().expanded(), outcome.tally().expanded());
    assertEquals(tree.walk().results().size(), outcome.tally().results());
  }
}
