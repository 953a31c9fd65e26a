package org.isocube.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.isocube.run.trees.BlockingTree;
import org.isocube.run.trees.SyntheticTree;
import org.isocube.run.trees.SyntheticTree.Node;
import org.isocube.run.trees.SyntheticTree.Walk;
import org.isocube.tree.Expander;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shards are disjoint, complete and balanced. */
class ShardingTest {
  private static Walk run(SyntheticTree tree, Shard shard) throws IOException {
    List<Node> results = new ArrayList<>();
    RunOptions options = RunOptions.of(1 + shard.index() % 3, Delivery.ORDERED).withShard(shard);
    return new Walk(results, new ThreadRunner().run(tree, results::add, options).tally());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 64})
  void theShardsAddUpToTheWhole(int count) throws IOException {
    for (int depth : new int[] {0, 2, 11}) {
      SyntheticTree tree = SyntheticTree.random(depth, depth, 6);
      Walk whole = tree.walk();
      Set<Node> left = new HashSet<>(whole.results());
      Tally sum = new Tally(depth);
      for (int index = 0; index < count; index++) {
        Walk part = run(tree, new Shard(index, count));
        part.results().forEach(result -> assertTrue(left.remove(result)));
        sum.add(part.tally());
        double even = (double) whole.results().size() / count;
        assertEquals(even, part.results().size(), 1 + 0.3 * even);
      }
      assertEquals(Set.of(), left);
      assertEquals(whole.tally(), sum);
    }
  }

  @Test
  void costlyNodesAreDealtOutUnexpanded() {
    BlockingTree tree = new BlockingTree(100, -1);
    Set<Node> all = new HashSet<>();
    for (int index = 0; index < 4; index++) {
      List<Node> part = Sharding.part(tree, new Shard(index, 4), () -> false).nodes();
      assertEquals(25, part.size());
      all.addAll(part);
    }
    assertEquals(100, all.size());
    assertEquals(0, tree.solved.get());
  }

  @Test
  void aShardCancelledBeforeItHasItsPartIsNotComplete() throws IOException {
    BlockingTree solver = new BlockingTree(3, -1);
    SyntheticTree allCheap =
        new SyntheticTree(2, (node, children) -> {}) {
          @Override
          public Expander<Node> newExpander() {
            return solver.newExpander();
          }
        };
    AtomicInteger asked = new AtomicInteger();
    RunOptions options =
        RunOptions.of(1, Delivery.COUNT)
            .withShard(new Shard(0, 2))
            .withCancel(() -> asked.incrementAndGet() > 5);
    Outcome outcome = new ThreadRunner().run(allCheap, node -> true, options);
    assertEquals(0, solver.open.get());
    assertEquals(Outcome.Status.CANCELLED, outcome.status());
  }

  /** The jobs of one array may run days apart, across an upgrade. */
  @Test
  void theDealIsPinned() throws IOException {
    List<Node> part = run(SyntheticTree.full(4, 2), new Shard(1, 3)).results();
    assertEquals(List.of(1L, 5L, 6L, 11L, 14L, 15L), part.stream().map(Node::id).toList());
    assertEquals(442_958, run(SyntheticTree.random(5, 13, 6), new Shard(1, 3)).results().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3/3", "0/0", "-1/2", "1", "1/2/3", "a/b", "0/99999999999", ""})
  void aMalformedShardIsRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> Shard.parse(text));
  }
}
