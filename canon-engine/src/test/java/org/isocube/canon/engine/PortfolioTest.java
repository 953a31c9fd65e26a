package org.isocube.canon.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.isocube.canon.Graph;
import org.isocube.canon.Peer;
import org.isocube.canon.engine.reduce.LabelerOptions;
import org.isocube.canon.engine.search.TargetRule;
import org.isocube.canon.group.StepLimitException;
import org.isocube.testing.Hadamard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The other target rules for the group alone, and the race among them. */
class PortfolioTest {
  @TempDir Path folder;

  /** The literals and clauses of some copies of the formula, on which the form's rule is slow. */
  private static Sample hadamard(int n, int copies) {
    List<int[]> clauses = Hadamard.clauses(n);
    int literals = 2 * Hadamard.variables(n);
    int size = literals + clauses.size();
    Sample g = new Sample(copies * size);
    for (int at = 0; at < g.n; at += size) {
      for (int literal = 0; literal < literals; literal += 2) {
        g.join(at + literal, at + literal + 1);
      }
      for (int c = 0; c < clauses.size(); c++) {
        g.colours[at + literals + c] = 1;
        for (int literal : clauses.get(c)) {
          g.join(at + literals + c, at + 2 * Math.abs(literal) - (literal > 0 ? 2 : 1));
        }
      }
    }
    return g;
  }

  /** The orders and signs of rows and of columns, where negating both changes nothing. */
  private static BigInteger hadamardOrder(int n) {
    BigInteger order = BigInteger.ONE.shiftLeft(2 * n - 1);
    for (int i = 2; i <= n; i++) {
      order = order.multiply(BigInteger.valueOf(i * i));
    }
    return order;
  }

  private static List<Object> results(Labeler labeler, Sample g) {
    labeler.setGraph(g.adjacency());
    labeler.findAutomorphisms(g.colours);
    return List.of(
        Checks.generators(labeler, g.n).stream().map(Arrays::toString).toList(),
        labeler.order(),
        labeler.steps());
  }

  private static Sample shape(Random random, int round) {
    Sample g = round % 3 == 0 ? Shapes.parity(random, 8 + round % 7 * 2) : Shapes.any(random, 130);
    return round % 7 == 1 ? Shapes.decorated(random, g) : g;
  }

  private BigInteger byBliss(Sample g) throws Exception {
    Graph.Builder builder = g.directed ? Graph.directed(g.n) : Graph.undirected(g.n);
    g.forEachArc(builder::edge);
    for (int v = 0; v < g.n; v++) {
      builder.vertexColour(v, g.colours[v]);
    }
    return new Peer(folder).order(builder.build());
  }

  /** Tied components are compared by the rule's own form, so that must be canonical too. */
  @ParameterizedTest
  @EnumSource(names = "NESTED", mode = EnumSource.Mode.EXCLUDE)
  void eachRuleFindsTheGroupAndAFormOfItsOwn(TargetRule rule) {
    Random random = new Random(rule.ordinal());
    Labeler usual = new Labeler();
    Labeler other = new Labeler(new LabelerOptions(32, true, rule, true));
    int otherForms = 0;
    for (int round = 0; round < 40; round++) {
      Sample g = shape(random, round);
      otherForms += g.form(usual).equals(g.form(other)) ? 0 : 1;
      assertEquals(Checks.orbits(usual, g.n), Checks.orbits(other, g.n));
      assertEquals(usual.order(), Checks.invariance(other, g, random, 1));
    }
    assertTrue(otherForms > 0);
  }

  @Test
  void whicheverRuleWinsTheOrderIsThatOfBliss() throws Exception {
    Random random = new Random(5);
    Labeler eager = new Labeler(new LabelerOptions(32, true, TargetRule.NESTED, false));
    Labeler alone = new Labeler();
    alone.setStrategy(Strategy.FIRST_RULES);
    int overtaken = 0;
    for (int round = 0; round < 60; round++) {
      Sample g =
          round % 3 == 1 ? Shapes.incidence(random, 12 + round % 5, 1) : shape(random, round);
      overtaken += results(eager, g).get(0).equals(results(alone, g).get(0)) ? 0 : 1;
      assertEquals(byBliss(g), eager.order());
      assertEquals(Checks.orbits(alone, g.n), Checks.orbits(eager, g.n));
      Checks.group(eager, g);
    }
    assertTrue(overtaken > 10, overtaken + " were overtaken");
  }

  @Test
  void theFormsRuleIsOvertakenWhereItIsHopeless() {
    Sample g = hadamard(8, 1).shuffled(new Random(6));
    Labeler labeler = new Labeler();
    labeler.setStepLimit(12_000_000);
    assertEquals(hadamardOrder(8), results(labeler, g).get(1));
    Checks.group(labeler, g);
    labeler.setStrategy(labeler.winningStrategy());
    labeler.setStepLimit(labeler.steps() / 2);
    assertEquals(hadamardOrder(8), results(labeler, g).get(1));
    labeler.setStepLimit(12_000_000);
    labeler.setStrategy(Strategy.FIRST_RULES);
    assertThrows(StepLimitException.class, () -> results(labeler, g));
  }

  @Test
  void soItIsInTiedComponents() {
    Labeler labeler = new Labeler();
    labeler.setStepLimit(30_000_000);
    assertEquals(hadamardOrder(8).pow(2).shiftLeft(1), results(labeler, hadamard(8, 2)).get(1));
  }

  @Test
  void noStrategyChangesTheForm() {
    Random random = new Random(7);
    Labeler labeler = new Labeler();
    labeler.setStrategy(new Strategy(TargetRule.SMALLEST, true));
    for (int round = 0; round < 10; round++) {
      Sample g = Shapes.parity(random, 10 + 2 * round);
      results(labeler, g);
      assertEquals(g.form(new Labeler()), g.form(labeler));
    }
  }

  @Test
  void aRaceIsRepeatableAndEndsAtALimitOrAFlag() {
    Sample g = hadamard(6, 1);
    Labeler labeler = new Labeler();
    List<Object> expected = results(labeler, g);
    long steps = labeler.steps();
    for (long limit : new long[] {steps - 1, steps - 200_000, steps - 400_000}) {
      labeler.setStepLimit(limit);
      assertThrows(StepLimitException.class, () -> results(labeler, g));
    }
    labeler.setStepLimit(steps);
    int[] polls = {0};
    labeler.setCancelled(() -> ++polls[0] < 0);
    assertEquals(expected, results(labeler, g));
    // The last poll is the winner's.
    labeler.setCancelled(() -> --polls[0] == 0);
    assertThrows(CancellationException.class, () -> results(labeler, g));
    assertEquals(expected, results(labeler, g));
    labeler.setStepLimit(Long.MAX_VALUE);
    labeler.setStrategy(Strategy.FIRST_RULES);
    assertNotEquals(expected.get(0), results(labeler, g).get(0));
    assertEquals(hadamardOrder(6), labeler.order());
  }
}
