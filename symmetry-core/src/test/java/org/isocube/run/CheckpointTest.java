package org.isocube.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.isocube.run.Outcome.Status;
import org.isocube.run.trees.BlockingTree;
import org.isocube.run.trees.SyntheticTree;
import org.isocube.run.trees.SyntheticTree.Node;
import org.isocube.run.trees.SyntheticTree.Walk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Broken runs resume to the plain walk, and no unsound state is trusted or touched. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CheckpointTest {
  private static final SyntheticTree SMALL = SyntheticTree.full(2, 2);

  /** Format 1: {@link #SMALL} with the first half done. */
  private static final String GOLDEN =
      "69736f6375626520636865636b706f696e740a0000000100000000000001427eb3e7cd4a000000230000"
          + "0005696e70757400000007616c6c20302f310000000b73796e7468657469632032eb9b62ac530000005f"
          + "000000000000000000000000000000000000000000000000000000000000000000000000000000000000"
          + "000000000000000000000000000000000000000000000000000000000000000000000000000000000001"
          + "0000000000000000000000989ef3fe520000001a00000002000200000000000000000100020000000000"
          + "00000101d1c0ae90530000005f0000000000000000000000000000000000000000000000000000000000"
          + "000000000000000000000000000000000000000000000000000000000000000000000000000000000000"
          + "000000000000000002000000010001000000000000000100a19e7d21";

  private final Runner runner = new ThreadRunner();

  @TempDir Path folder;

  /** Depends on every result and on their order. */
  private static final class Hash implements Sink.Summary<Node> {
    long value;

    @Override
    public boolean accept(Node result) {
      value = 31 * value + result.id();
      return true;
    }

    @Override
    public void save(DataOutput out) throws IOException {
      out.writeLong(value);
    }

    @Override
    public void restore(DataInput in) throws IOException {
      value = in.readLong();
    }
  }

  private Path file() {
    return folder.resolve("state");
  }

  private RunOptions options(int threads, Delivery delivery) {
    return RunOptions.of(threads, delivery)
        .withCheckpoint(new Checkpointing(file(), Duration.ZERO, "input"));
  }

  /** Runs until that completes; each time on other threads, and dying at a random node. */
  private Outcome survive(SyntheticTree tree, Delivery delivery, Sink<Node> sink)
      throws IOException {
    SplittableRandom random = new SplittableRandom(delivery.ordinal());
    AtomicInteger life = new AtomicInteger();
    SyntheticTree mortal =
        tree.before(
            node -> {
              if (life.decrementAndGet() < 0) {
                throw new ArithmeticException();
              } else if (life.get() % 500 == 0) {
                LockSupport.parkNanos(2_000_000);
              }
            });
    int most = (int) tree.walk().tally().expanded() / 3;
    while (true) {
      life.set(random.nextInt(most));
      try {
        return runner.run(mortal, sink, options(1 + random.nextInt(4), delivery));
      } catch (ArithmeticException e) {
        // As a kill leaves it, in the middle of a record.
        Files.write(file(), new byte[] {'R', 0, 0, 1}, StandardOpenOption.APPEND);
      }
    }
  }

  @Test
  void crashesLeaveTheSameResultsInTheSameOrder() throws IOException {
    SyntheticTree tree = SyntheticTree.random(3, 12, 6);
    List<Node> results = new ArrayList<>();
    Sink<Node> sink =
        new Sink<>() {
          @Override
          public void begin() {
            results.clear();
          }

          @Override
          public boolean accept(Node result) {
            return results.add(result);
          }
        };
    Tally tally = survive(tree, Delivery.ORDERED, sink).tally();
    assertEquals(tree.walk(), new Walk(results, tally));
  }

  @Test
  void crashesLeaveTheSameCounts() throws IOException {
    SyntheticTree tree = SyntheticTree.random(4, 12, 6);
    assertEquals(tree.walk().tally(), survive(tree, Delivery.COUNT, node -> fail()).tally());
  }

  @Test
  void aSummaryIsStoredInPlaceOfItsResults() throws IOException {
    SyntheticTree tree = SyntheticTree.random(5, 12, 6);
    Hash expected = new Hash();
    tree.walk().results().forEach(expected::accept);
    Hash hash = new Hash();
    survive(tree, Delivery.ORDERED, hash);
    assertEquals(expected.value, hash.value);
  }

  @Test
  void aFailureWhileNodesAreMovedSavesNoTornState() throws IOException {
    SyntheticTree tree = SyntheticTree.full(6, 4);
    AtomicInteger life = new AtomicInteger();
    SyntheticTree fragile =
        new SyntheticTree(6, (node, children) -> tree.newExpander().expand(node, children)) {
          @Override
          public int level(Node node) {
            if (life.decrementAndGet() == 0) {
              throw new OutOfMemoryError("planted");
            }
            return node.level();
          }
        };
    for (int calls = 1; calls < 5000; calls += 397) {
      Files.deleteIfExists(file());
      life.set(calls);
      RunOptions options = options(3, Delivery.COUNT);
      assertThrows(OutOfMemoryError.class, () -> runner.run(fragile, node -> true, options));
      assertEquals(tree.walk().tally(), runner.run(tree, node -> true, options).tally());
    }
  }

  @Test
  void aSinkThatStoppedLosesNothingForTheNextRun() throws IOException {
    SyntheticTree tree = SyntheticTree.full(3, 9);
    runner.run(tree, node -> node.id() < 100, options(2, Delivery.ORDERED));
    List<Node> results = new ArrayList<>();
    runner.run(tree, results::add, options(2, Delivery.ORDERED));
    assertEquals(tree.walk().results(), results);
  }

  @Test
  void aNodeUnderExpansionIsNotDoneAndAModelIsKept() throws IOException {
    BlockingTree tree = new BlockingTree(30, 0);
    RunOptions options = options(2, Delivery.FIRST);
    runner.run(tree, node -> fail(), options.withCancel(() -> tree.solved.get() == 29));
    List<Node> expanded = new ArrayList<>();
    List<Node> results = new ArrayList<>();
    runner.run(tree.before(expanded::add), results::add, options(1, Delivery.FIRST));
    assertEquals(new Node(1, 0, false), expanded.get(0));
    assertEquals(Status.STOPPED, runner.run(tree, results::add, options).status());
    assertEquals(List.of(new Node(2, 0, true), new Node(2, 0, true)), results);
  }

  @Test
  void oldStatesAreDroppedAndResultsKept() throws IOException {
    List<Node> expected = new ArrayList<>();
    List<Node> rest = SyntheticTree.full(1, 5000).walk().results();
    try (Ledger<Node> ledger =
        new Ledger<>(SMALL, node -> true, options(1, Delivery.ORDERED), () -> 0)) {
      ledger.open();
      for (int i = 0; i < 20; i++) {
        expected.add(new Node(2, i, true));
        ledger.deliver(expected.subList(i, i + 1));
        ledger.save(new Frontier<>(rest, new Tally(2)));
      }
    }
    assertTrue(Files.size(file()) < 200_000, Files.size(file()) + " bytes");
    expected.addAll(rest);
    List<Node> results = new ArrayList<>();
    runner.run(SMALL, results::add, options(1, Delivery.ORDERED));
    assertEquals(expected, results);
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file()), files.toList());
    }
  }

  @Test
  void theFormatIsPinned() throws IOException {
    List<Node> all = SMALL.walk().results();
    try (Ledger<Node> ledger =
        new Ledger<>(SMALL, node -> true, options(1, Delivery.ORDERED), () -> 0)) {
      ledger.open();
      ledger.deliver(all.subList(0, 2));
      ledger.save(new Frontier<>(List.of(new Node(1, 1, false)), new Tally(2)));
    }
    assertEquals(GOLDEN, HexFormat.of().formatHex(Files.readAllBytes(file())));
    List<Node> results = new ArrayList<>();
    assertEquals(
        1, runner.run(SMALL, results::add, options(1, Delivery.ORDERED)).tally().expanded());
    assertEquals(all, results);
  }

  private String refusal(byte[] stored, SyntheticTree tree, RunOptions options) throws IOException {
    Files.write(file(), stored);
    Sink<Node> untouched =
        new Sink<>() {
          @Override
          public void begin() {
            fail();
          }

          @Override
          public boolean accept(Node result) {
            return fail();
          }
        };
    IOException e = assertThrows(IOException.class, () -> runner.run(tree, untouched, options));
    assertArrayEquals(stored, Files.readAllBytes(file()));
    assertTrue(e.getMessage().startsWith(file() + ": "), e::getMessage);
    return e.getMessage();
  }

  @Test
  void everyChangedByteAndEveryTruncationIsRefused() throws IOException {
    byte[] sound = HexFormat.of().parseHex(GOLDEN);
    for (int at = 0; at < sound.length; at++) {
      byte[] changed = sound.clone();
      changed[at] ^= (byte) (1 << (at % 8));
      refusal(changed, SMALL, options(1, Delivery.ORDERED));
      refusal(Arrays.copyOf(sound, at), SMALL, options(1, Delivery.ORDERED));
    }
  }

  @Test
  void aForeignStateIsRefused() throws IOException {
    byte[] sound = HexFormat.of().parseHex(GOLDEN);
    RunOptions same = options(1, Delivery.ORDERED);
    RunOptions other = same.withCheckpoint(new Checkpointing(file(), Duration.ZERO, "other"));
    assertTrue(refusal(sound, SMALL, other).contains("another input"));
    assertTrue(refusal(sound, SMALL, same.withShard(new Shard(0, 2))).contains("another shard"));
    assertTrue(refusal(sound, SMALL, options(1, Delivery.COUNT)).contains("kind of output"));
    assertTrue(refusal(sound, SyntheticTree.full(3, 2), same).contains("another plan"));
    sound[22] = 2;
    assertTrue(refusal(sound, SMALL, same).contains("format 2"));
  }

  @Test
  void twoRunsDoNotShareAFile() throws IOException {
    RunOptions options = options(1, Delivery.COUNT);
    try (Ledger<Node> first = new Ledger<>(SMALL, node -> true, options, () -> 0)) {
      first.open();
      assertTrue(refusal(Files.readAllBytes(file()), SMALL, options).contains("another run"));
    }
  }
}
