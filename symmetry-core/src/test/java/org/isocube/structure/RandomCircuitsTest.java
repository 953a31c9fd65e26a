package org.isocube.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isocube.Classification;
import org.isocube.Input;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.canon.group.StabiliserChain;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.model.CnfGraph;
import org.isocube.model.Problem;
import org.isocube.symmetry.Symmetry;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Recovery against brute force, on seeded circuits and ladders, damaged ones among them. */
class RandomCircuitsTest {
  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void thousandsOfCircuits() {
    check(0, 3000);
  }

  @Test
  @Tag("slow")
  void manyMoreCircuits() {
    check(3000, 3000 + Integer.getInteger("isocube.seeds", 10_000));
  }

  @Test
  void classesAddUpToTheProjectedSolutions() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      boolean signs = random.nextBoolean();
      Cnf cnf = Circuits.draw(random).scrambled(random, signs);
      int[][] clauses =
          IntStream.range(0, cnf.clauses()).mapToObj(cnf::clause).toArray(int[][]::new);
      Classification classes = Classification.of(Input.ofClauses(cnf.variables(), clauses));
      int[] remaining = Recovery.of(cnf, Hints.of(), signs).problem().cnfVariables();
      assertEquals(
          BruteForce.project(BruteForce.solutions(cnf), remaining).cardinality(),
          classes.recover(true).valueSymmetry(signs).threads(1).count().solutions().intValue(),
          "round " + round);
    }
  }

  private void check(int from, int to) {
    for (int seed = from; seed < to; seed++) {
      try {
        check(new Random(seed * 0x9E3779B97F4A7C15L));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    // A generator that stopped reaching a rule would make the checks empty.
    assertEquals(9, seen.size(), seen::toString);
    seen.values().forEach(count -> assertTrue(count > (to - from) / 200, seen::toString));
  }

  private void check(Random random) {
    Encoder encoder = Circuits.draw(random);
    boolean signs = random.nextBoolean();
    Cnf cnf = encoder.scrambled(random, signs);
    int[] keep = random.ints(random.nextInt(5) == 0 ? 2 : 0, 1, cnf.variables() + 1).toArray();
    Recovery recovery = Recovery.of(cnf, Hints.of(), signs, keep);
    int[] remaining = recovery.problem().cnfVariables();
    Arrays.stream(keep).forEach(v -> assertTrue(Arrays.binarySearch(remaining, v) >= 0));

    BitSet solutions = BruteForce.solutions(cnf);
    BitSet projected = BruteForce.project(solutions, remaining);
    Formula formula =
        Recovery.flatten(cnf, Cardinalities.of(cnf, Hints.of(), keep).canonical(), signs, keep);
    assertEquals(projected, solutionsOf(formula, remaining), "exact projection");
    Symmetry symmetry = Symmetry.of(recovery.problem());
    symmetry.generators().forEach(g -> assertKeeps(g, projected, remaining.length));
    checkClaims(recovery, solutions, projected);

    if (keep.length == 0) {
      Recovery again = Recovery.of(encoder.scrambled(random, signs), Hints.of(), signs);
      assertEquals(recovery.summary(), again.summary());
      assertEquals(symmetry.order(), Symmetry.of(again.problem()).order());
      compareWithPlain(cnf, signs, symmetry, !solutions.isEmpty());
    }
    note("gates", formula.gates > 0);
    note("ladders", formula.ladders > 0);
    note("split clauses", formula.splitClauses > 0);
    note("XOR chains", formula.xorChains > 0);
    note("cycles", recovery.cycles() > 0);
    note("satisfiable", !solutions.isEmpty());
    note("unsatisfiable", solutions.isEmpty());
  }

  private static void checkClaims(Recovery recovery, BitSet solutions, BitSet projected) {
    assertFalse(recovery.refuted() && !solutions.isEmpty());
    if (recovery.extendsUniquely()) {
      assertEquals(solutions.cardinality(), projected.cardinality());
    }
    for (int variable : recovery.dropped()) {
      if (recovery.isDetermined(variable)) {
        solutions.stream().forEach(s -> assertFalse(solutions.get(s ^ 1 << (variable - 1))));
      }
    }
    Problem fixed = recovery.withCyclesFixed();
    assertEquals(
        projected, BruteForce.project(BruteForce.solutions(fixed.cnf()), fixed.cnfVariables()));
  }

  /** Each plain symmetry must still be there, and the choice must be no worse. */
  private void compareWithPlain(Cnf cnf, boolean signs, Symmetry recovered, boolean satisfiable) {
    int[] remaining = recovered.problem().cnfVariables();
    int pairs = 2 * remaining.length;
    List<int[]> generators = new ArrayList<>();
    recovered.generators().forEach(g -> generators.add(g.toDense(pairs)));
    StabiliserChain group = StabiliserChain.of(pairs, generators);
    Symmetry plain = Symmetry.of(CnfGraph.problem(cnf, signs));
    for (SparsePermutation generator : plain.generators()) {
      int[] restricted = new int[pairs];
      for (int pair = 0; pair < pairs; pair++) {
        int image = generator.imageOf(2 * (remaining[pair / 2] - 1) + pair % 2);
        restricted[pair] = 2 * Arrays.binarySearch(remaining, image / 2 + 1) + image % 2;
      }
      assertTrue(group.contains(restricted), "a plain symmetry is lost");
    }
    Choice choice = Choice.of(cnf, Hints.of(), signs, Long.MAX_VALUE);
    if (choice.refuted()) {
      assertFalse(satisfiable);
    } else {
      int units = choice.problem().cnf().clauses() - cnf.clauses();
      BigInteger worth = choice.symmetry().order().shiftLeft(units);
      assertTrue(worth.compareTo(plain.order()) >= 0);
      note("gain", worth.compareTo(plain.order()) > 0);
      note("plain is better", recovered.order().compareTo(plain.order()) < 0);
    }
  }

  private static void assertKeeps(SparsePermutation generator, BitSet projected, int variables) {
    for (int s = projected.nextSetBit(0); s >= 0; s = projected.nextSetBit(s + 1)) {
      int image = 0;
      for (int variable = 0; variable < variables; variable++) {
        int pair = generator.imageOf(2 * variable + (s >> variable & 1));
        image |= pair % 2 << pair / 2;
      }
      assertTrue(projected.get(image), "a symmetry maps a solution to a non-solution");
    }
  }

  /** The ladders here are too short to become at-most-one vertices. */
  private static BitSet solutionsOf(Formula formula, int[] remaining) {
    assertTrue(formula.atMostOnes.isEmpty());
    Encoder encoder = new Encoder();
    Cnf clauses = formula.clauses.toCnf();
    for (int c = 0; c < clauses.clauses(); c++) {
      encoder.clause(clauses.clause(c));
    }
    formula.atMosts.forEach(
        c -> Counters.DIRECT.atMost(encoder, c.literals(), c.bound(), c.unless()));
    for (Xor xor : formula.xors) {
      int[] literals = Arrays.stream(xor.literals()).map(Literals::literalOf).toArray();
      if (!xor.odd()) {
        literals[0] = -literals[0];
      }
      encoder.odd(literals);
    }
    for (int[] clause : encoder.clauses) {
      for (int i = 0; i < clause.length; i++) {
        int index = Arrays.binarySearch(remaining, Math.abs(clause[i]));
        assertTrue(index >= 0, "a dropped variable is still in use");
        clause[i] = Integer.signum(clause[i]) * (index + 1);
      }
    }
    encoder.variables = remaining.length;
    return BruteForce.solutions(encoder.cnf());
  }

  private void note(String what, boolean happened) {
    seen.merge(what, happened ? 1 : 0, Integer::sum);
  }
}
