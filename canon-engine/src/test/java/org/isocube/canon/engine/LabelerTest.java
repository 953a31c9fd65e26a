package org.isocube.canon.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.group.StepLimitException;
import org.junit.jupiter.api.Test;

/** The workspace's promises, and its work on large graphs, counted in steps. */
class LabelerTest {
  private static List<Object> results(Labeler labeler, Sample g, int[] colours) {
    labeler.setGraph(g.adjacency());
    labeler.canonicalise(colours);
    return List.of(
        IntStream.range(0, g.n).map(labeler::labelOf).boxed().toList(),
        Checks.generators(labeler, g.n).stream().map(Arrays::toString).toList(),
        labeler.order(),
        labeler.steps());
  }

  @Test
  void resultsDoNotDependOnEarlierCallsEvenIfThoseWereCutShort() {
    Random random = new Random(1);
    Labeler used = new Labeler();
    for (int round = 0; round < 150; round++) {
      Sample shape = Shapes.any(random, round % 2 == 0 ? 50 : 160);
      Sample g = round % 5 == 0 ? Shapes.decorated(random, shape) : shape;
      Labeler fresh = new Labeler();
      List<Object> expected = results(fresh, g, g.colours);
      used.setStepLimit(round % 3 == 0 ? fresh.steps() - 1 : random.nextLong(fresh.steps()));
      assertThrows(StepLimitException.class, () -> results(used, g, g.colours));
      used.setStepLimit(fresh.steps());
      assertEquals(expected, results(used, g, g.colours));
    }
  }

  @Test
  void onlyTheOrderOfColoursMatters() {
    Random random = new Random(2);
    Labeler labeler = new Labeler();
    for (int round = 0; round < 60; round++) {
      Sample shape = Shapes.any(random, round % 2 == 0 ? 20 : 120);
      Sample g = round % 3 == 0 ? shape : Shapes.decorated(random, shape);
      int[] low = IntStream.range(0, g.n).map(v -> random.nextInt(20) / 9).toArray();
      int[] high = Arrays.stream(low).map(c -> 1 + c * (Integer.MAX_VALUE / 2)).toArray();
      assertEquals(results(labeler, g, low), results(labeler, g, high));
    }
    labeler.setGraph(new Sample(2).adjacency());
    assertThrows(IllegalArgumentException.class, () -> labeler.canonicalise(new int[] {0, -1}));
  }

  @Test
  void rowsGiveTheSameLabelsAsAdjacencyArrays() {
    Random random = new Random(3);
    Labeler labeler = new Labeler();
    for (int n = 0; n <= 64; n++) {
      Sample g = Shapes.random(random, n, false, 1, n % 3 == 1);
      long[] rows = new long[n];
      g.forEachArc((v, w, colour) -> rows[v] |= 1L << w);
      labeler.setRows(n, rows);
      labeler.canonicalise(g.colours);
      assertEquals(g.relabeled(labeler::labelOf).contents(), g.form(labeler));
    }
    assertThrows(IllegalArgumentException.class, () -> labeler.setRows(65, new long[65]));
  }

  @Test
  void refiningAloneGivesTheCellsOfTheLabeling() {
    Random random = new Random(4);
    Labeler labeler = new Labeler();
    for (int n : new int[] {20, 64, 200}) {
      Sample g = Shapes.tree(random, n);
      labeler.setGraph(g.adjacency());
      labeler.refine(g.colours);
      int[] cells = IntStream.range(0, n).map(labeler::cellOf).toArray();
      labeler.canonicalise(g.colours);
      // In a tree the cells are the orbits.
      for (int v = 0; v < n; v++) {
        assertEquals(labeler.orbitOf(v), labeler.orbitOf(labeler.vertexAt(cells[v])));
        assertEquals(cells[v], cells[labeler.orbitOf(v)]);
      }
    }
  }

  @Test
  void aLongCallIsCancelled() {
    Sample g = Shapes.latin(new Random(5), 16);
    Labeler labeler = new Labeler();
    int[] polls = {0};
    labeler.setCancelled(() -> ++polls[0] == 2);
    assertThrows(CancellationException.class, () -> g.form(labeler));
    assertEquals(g.form(new Labeler()), g.form(labeler));
  }

  /** By reflection, as the module does not read the management modules. */
  private static long allocatedBytes() throws ReflectiveOperationException {
    Object threads =
        Class.forName("java.lang.management.ManagementFactory")
            .getMethod("getThreadMXBean")
            .invoke(null);
    return (Long)
        Class.forName("com.sun.management.ThreadMXBean")
            .getMethod("getCurrentThreadAllocatedBytes")
            .invoke(threads);
  }

  @Test
  void aWarmLabelerAllocatesNothing() throws ReflectiveOperationException {
    Labeler labeler = new Labeler();
    int calls = 2000;
    allocatedBytes();
    for (int k : new int[] {10, 14}) {
      Sample g = Shapes.incidence(new Random(6), k, 1);
      labeler.setGraph(g.adjacency());
      labeler.canonicalise(g.colours);
      long before = allocatedBytes();
      for (int i = 0; i < calls; i++) {
        labeler.canonicalise(g.colours);
      }
      // An object takes 16 bytes; measuring and compiling allocate a little.
      assertTrue(allocatedBytes() - before < 16L * calls);
    }
  }

  private static Labeler labelWithin(int stepsPerVertex, int n, int[] ends) {
    Labeler labeler = new Labeler();
    labeler.setStepLimit((long) stepsPerVertex * n);
    labeler.setGraph(Adjacency.undirected(n, ends, ends.length / 2));
    labeler.canonicalise(new int[n]);
    return labeler;
  }

  private static int[] tree(int n, IntUnaryOperator parent) {
    return IntStream.range(1, n).flatMap(v -> IntStream.of(v, parent.applyAsInt(v))).toArray();
  }

  @Test
  void isolatedVerticesHaveTheSymmetricGroup() {
    BigInteger factorial = BigInteger.ONE;
    for (int i = 2; i <= 200; i++) {
      factorial = factorial.multiply(BigInteger.valueOf(i));
    }
    assertEquals(factorial, labelWithin(10, 200, new int[0]).order());
  }

  @Test
  void treesTakeLinearWork() {
    int n = (1 << 16) - 1;
    assertEquals(BigInteger.TWO, labelWithin(20, n, tree(n, v -> v - 1)).order());
    assertEquals(n - 2, labelWithin(20, n, tree(n, v -> 0)).orderFactors().length);
    assertEquals(BigInteger.TWO.pow(n / 2), labelWithin(40, n, tree(n, v -> (v - 1) / 2)).order());
  }

  /** The vertices 19818 and 99175 have one hash, which made them look like non-adjacent twins. */
  @Test
  void aHashCollisionDoesNotDecideTheKindOfTwins() {
    int n = 99176;
    int[] ends = {
      0, 1, 1, 2, 2, 0, 3, 19818, 19818, 99175, 99175, 3, 6, 7, 7, 8, 8, 9, 9, 10, 10, 6
    };
    int[] colours = IntStream.rangeClosed(1, n).toArray();
    Arrays.stream(ends).forEach(v -> colours[v] = 0);
    Labeler labeler = new Labeler();
    labeler.setGraph(Adjacency.undirected(n, ends, ends.length / 2));
    labeler.findAutomorphisms(colours);
    assertEquals(BigInteger.valueOf(6 * 6 * 2 * 10), labeler.order());
  }

  /** A ring of pentagons, each of which can be flipped: a search as deep as the ring is long. */
  @Test
  void manyLocalSymmetriesTakeLinearWork() {
    int beads = 4000;
    int n = 5 * beads;
    int[] ends =
        IntStream.range(0, n)
            .flatMap(v -> IntStream.of(v, v / 5 * 5 + (v + 1) % 5, v / 5 * 5, (v / 5 * 5 + 5) % n))
            .toArray();
    assertEquals(BigInteger.valueOf(2 * beads).shiftLeft(beads), labelWithin(200, n, ends).order());
  }
}
