package org.isocube.canon.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.isocube.canon.engine.reduce.LabelerOptions;
import org.isocube.canon.group.StepLimitException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Relabeling changes nothing, and the reductions and the bit sets agree with the search alone. */
class InvarianceTest {
  /** Without reductions some of the shapes take exponential time. */
  private static final long STEPS_FOR_SEARCH_ALONE = 2_000_000;

  private static void check(long seed, int rounds, int... sizes) {
    Random random = new Random(seed);
    Labeler labeler = new Labeler();
    Labeler alone = new Labeler(LabelerOptions.NO_REDUCTIONS);
    alone.setStepLimit(STEPS_FOR_SEARCH_ALONE);
    int compared = 0;
    for (int round = 0; round < rounds; round++) {
      Sample g = Shapes.any(random, sizes[round % sizes.length]);
      g = round % 7 == 0 ? Shapes.decorated(random, g) : g;
      BigInteger order = Checks.invariance(labeler, g, random, 2);
      try {
        assertEquals(order, Checks.invariance(alone, g.n > 64 ? g : g.padded(), random, 1));
        compared++;
      } catch (StepLimitException e) {
        assertTrue(alone.steps() > STEPS_FOR_SEARCH_ALONE);
      }
    }
    assertTrue(compared > 0.9 * rounds, compared + " compared");
  }

  @Test
  void mixedShapes() {
    check(1, 200, 30, 64, 110);
  }

  @Test
  @Tag("slow")
  void largerShapes() {
    check(2, Integer.getInteger("isocube.seeds", 150), 64, 150, 300);
  }

  /** Deep trees in which nodes with equal traces need not be equivalent. */
  @Test
  void parityGadgets() {
    Random random = new Random(3);
    Labeler labeler = new Labeler();
    for (int nodes = 8; nodes < 40; nodes += 2) {
      Checks.invariance(labeler, Shapes.parity(random, nodes), random, 3);
    }
  }

  /** Without the climb, the breadth-first search meets all that it rarely does otherwise. */
  @Test
  void breadthFirstAloneFindsTheSame() {
    Random random = new Random(7);
    Labeler labeler = new Labeler();
    Labeler breadthFirst = new Labeler(new LabelerOptions(LabelerOptions.ALL.mostRounds(), false));
    for (int round = 0; round < 120; round++) {
      Sample g =
          round % 4 == 0 ? Shapes.any(random, 120) : Shapes.parity(random, 8 + round % 11 * 2);
      assertEquals(g.form(labeler), g.shuffled(random).form(breadthFirst));
      assertEquals(labeler.order(), breadthFirst.order());
      breadthFirst.setGraph(g.adjacency());
      breadthFirst.findAutomorphisms(g.colours);
      assertEquals(labeler.order(), breadthFirst.order());
      Checks.group(breadthFirst, g);
    }
  }

  /** In these a match refutes one child, and a later one of the same orbit is kept. */
  @Test
  void aKeptChildMayHaveARefutedEquivalent() {
    for (int seed : new int[] {2579, 12872, 19682}) {
      Random random = new Random(seed);
      random.nextInt();
      Sample g = Shapes.any(random, 140);
      assertEquals(
          Checks.invariance(new Labeler(), g, random, 0),
          Checks.invariance(new Labeler(new LabelerOptions(0, false)), g, random, 0));
    }
  }

  /** Wide trees with small groups, which only the breadth-first search finds. */
  @Test
  void latinSquares() {
    Random random = new Random(4);
    Labeler labeler = new Labeler();
    for (int round = 0; round < 8; round++) {
      Checks.invariance(labeler, Shapes.latin(random, 8 + round % 2 * 2), random, 2);
    }
  }

  /** Depth first, each order of the unlike cycles was once searched anew. */
  @Test
  void unlikeCyclesInASmallGraphTakeFewSteps() {
    Random random = new Random(5);
    Labeler labeler = new Labeler();
    labeler.setStepLimit(1_000_000);
    for (int round = 0; round < 30; round++) {
      Checks.invariance(labeler, Shapes.regular(random, 64, 1), random, 2);
    }
  }

  @Test
  void reductionsMayStopAtAnyRound() {
    Random random = new Random(6);
    Sample g = Shapes.regular(random, 66, 2);
    for (int round = 0; round < 2; round++) {
      g = Shapes.complement(Shapes.substitute(random, new Sample(2), g, g));
    }
    BigInteger order = Checks.invariance(new Labeler(), g, random, 0);
    for (int rounds = 1; rounds < 3; rounds++) {
      assertEquals(
          order, Checks.invariance(new Labeler(new LabelerOptions(rounds, true)), g, random, 1));
    }
  }
}
