package org.isocube.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.symmetry.Symmetry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings whose groups are known. */
class RecoveryTest {
  private final Random random = new Random(1);
  private final Encoder encoder = new Encoder();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pigeonsWithLadders(boolean signs) {
    Cnf cnf = Encoder.pigeons(13, 12).scrambled(random, signs);
    Recovery recovery = Recovery.of(cnf, Hints.of(), signs);
    assertEquals(factorial(13).multiply(factorial(12)), order(recovery));
    assertEquals(
        "recovered 12 at-most-one constraints; 156 of 300 variables remain", recovery.summary());
    assertSame(cnf, recovery.problem().cnf());
    assertFalse(recovery.extendsUniquely());
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 11})
  void theTermsOfATensorPermute(int rank) {
    Encoder tensor = Encoder.tensor(3, rank, random);
    Recovery recovery = Recovery.of(tensor.scrambled(random, true), Hints.of(), true);
    assertEquals(BigInteger.ZERO, order(recovery).mod(factorial(rank)));
    assertEquals(order(Recovery.of(tensor.cnf(), Hints.of(), false)), order(recovery));
    assertTrue(recovery.extendsUniquely());
  }

  @Test
  void aLadderMatchesAPairwiseEncoding() {
    for (int row = 0; row < 2; row++) {
      int[] x = encoder.fresh(6);
      encoder.clause(x);
      if (row == 0) {
        encoder.ladder(x);
      } else {
        encoder.pairwise(x);
      }
    }
    encoder.channelledLadder(encoder.fresh(6));
    assertEquals(factorial(6).pow(3).multiply(factorial(3)), scrambledOrder());
  }

  @Test
  void aLadderOfWholeGatesIsAnAtMostOne() {
    int[] x = encoder.fresh(7);
    encoder.clause(x);
    int earlier = encoder.or(x[0]);
    for (int i = 1; i < 6; i++) {
      encoder.pairwise(earlier, x[i]);
      earlier = encoder.or(earlier, x[i]);
    }
    encoder.pairwise(earlier, x[6]);
    assertEquals(factorial(7), scrambledOrder());
  }

  @Test
  void aWideAtMostOneIsNoClause() {
    encoder.ladder(encoder.fresh(33));
    encoder.cutClause(encoder.fresh(33));
    encoder.channelledLadder(encoder.fresh(33));
    assertEquals(factorial(33).pow(3), scrambledOrder());
  }

  @Test
  void aWideAtMostOneKeepsItsVariables() {
    int[] x = encoder.fresh(40);
    encoder.ladder(x);
    int[] y = encoder.fresh(4);
    encoder.clause(x[0], y[0], y[1]);
    encoder.clause(-x[0], y[2], y[3]);
    assertEquals(44, Recovery.of(encoder.cnf(), Hints.of(), false).problem().cnfVariables().length);
  }

  @Test
  void gateTreesFlattenBelowAnyRoot() {
    int[] x = encoder.fresh(15);
    encoder.and(encoder.and(encoder.and(x[0], x[1]), x[2]), encoder.and(x[3], x[4]));
    encoder.clause(encoder.or(x[5], encoder.or(x[6], -encoder.and(-x[7], -x[8]))));
    encoder.clause(encoder.and(x[9], encoder.and(x[10], x[11])));
    // The output of the last tree has a copy between its two gates.
    encoder.or(x[12], encoder.or(encoder.or(x[13], x[14])));
    assertEquals(BigInteger.valueOf(120 * 24 * 6 * 6), scrambledOrder());
  }

  @Test
  void anXorShowsItsEvenFlipsAndItsPermutations() {
    encoder.clause(encoder.xorChain(encoder.fresh(6)));
    assertEquals(factorial(6).shiftLeft(5), scrambledOrder());
    assertEquals(factorial(6), order(Recovery.of(encoder.cnf(), Hints.of(), false)));
  }

  @Test
  void aWideXorKeepsItsFlipsUnlessItsPermutationsAreWorthMore() {
    encoder.clause(encoder.xorChain(encoder.fresh(12)));
    Cnf cnf = encoder.scrambled(random, true);
    assertEquals(
        BigInteger.ZERO, order(Recovery.of(cnf, Hints.of(), true)).mod(BigInteger.TWO.pow(11)));
    assertEquals(
        factorial(12), Choice.of(cnf, Hints.of(), true, Long.MAX_VALUE).symmetry().order());
  }

  @Test
  void aClosedParitySystemIsDecided() {
    assertTrue(
        Choice.of(Encoder.torus(40, false).scrambled(random, true), Hints.of(), true, 0).refuted());
    Cnf cnf = Encoder.torus(4, true).scrambled(random, true);
    Recovery recovery = Recovery.of(cnf, Hints.of(), true);
    assertFalse(recovery.refuted());
    assertEquals(32 - 16 + 1, recovery.cycles());
  }

  @Test
  void namedVariablesStay() {
    int[] x = encoder.fresh(5);
    encoder.clause(encoder.xorChain(x));
    assertArrayEquals(
        new int[] {6, 7, 8, 9}, Recovery.of(encoder.cnf(), Hints.of(), false).dropped());
    assertArrayEquals(
        new int[] {6, 8, 9}, Recovery.of(encoder.cnf(), Hints.of(), false, 7).dropped());
    assertThrows(
        IllegalArgumentException.class, () -> Recovery.of(encoder.cnf(), Hints.of(), false, 10));
  }

  @Test
  void gatesThatDefineEachOtherStay() {
    // 1 = OR(2, 3) and 2 = OR(1, 4).
    Cnf cnf = Cnf.of(4, new int[][] {{-1, 2, 3}, {1, -2}, {1, -3}, {-2, 1, 4}, {2, -1}, {2, -4}});
    assertEquals("recovered nothing", Recovery.of(cnf, Hints.of(), true).summary());
  }

  @Test
  void thePlainGraphWinsWhenOnlyInnerVariablesMove() {
    int[] x = encoder.fresh(3);
    encoder.ladder(x);
    encoder.ladder(x);
    encoder.clause(x[0], x[1], x[2]);
    encoder.clause(x[0], -x[1], x[2]);
    encoder.clause(x[0], x[1]);
    Choice choice = Choice.of(encoder.cnf(), Hints.of(), false, Long.MAX_VALUE);
    assertEquals(encoder.variables, choice.problem().cnfVariables().length, choice.summary());
    assertEquals(
        Symmetry.of(CnfGraph.problem(encoder.cnf(), false)).order(), choice.symmetry().order());
  }

  /** Anything quadratic or recursive would not get through these. */
  @Test
  void longChainsFlatten() {
    int n = 30_000;
    encoder.ladder(encoder.fresh(n));
    encoder.cutClause(encoder.fresh(n));
    encoder.clause(encoder.xorChain(encoder.fresh(n)));
    encoder.clause(Arrays.stream(encoder.fresh(n)).reduce(encoder::and).orElseThrow());
    encoder.clause(IntStream.range(0, n).map(i -> encoder.or(encoder.fresh(2))).toArray());
    assertEquals(
        6 * n, Recovery.of(encoder.cnf(), Hints.of(), false).problem().cnfVariables().length);
  }

  private BigInteger scrambledOrder() {
    return order(Recovery.of(encoder.scrambled(random, true), Hints.of(), true));
  }

  private static BigInteger order(Recovery recovery) {
    return Symmetry.of(recovery.problem()).order();
  }

  private static BigInteger factorial(int n) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }
}
