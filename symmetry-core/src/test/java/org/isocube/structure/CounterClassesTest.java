package org.isocube.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.isocube.Classification;
import org.isocube.Input;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.isocube.cli.Run;
import org.isocube.solve.reduce.Detection;
import org.isocube.symmetry.Symmetry;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What recovered counters are for: right classes, groups for solving, and proofs of groups. */
class CounterClassesTest {
  private final Random random = new Random(1);

  /** There are 6 cubic graphs on 8 vertices, and 19,355 labelled ones. */
  @ParameterizedTest
  @EnumSource(Counters.class)
  void cubicGraphsHaveTheirPublishedCount(Counters make) throws IOException {
    Encoder graphs = Encoder.regularGraphs(8, 3, make);
    Cnf cnf = graphs.scrambled(random, true);
    int[][] clauses = IntStream.range(0, cnf.clauses()).mapToObj(cnf::clause).toArray(int[][]::new);
    Classification classes = Classification.of(Input.ofClauses(cnf.variables(), clauses));
    var count =
        classes
            .show(graphs.renamedVariables(28))
            .recover(true)
            .valueSymmetry(true)
            .threads(1)
            .count();
    assertEquals(List.of(6L, 19_355L), List.of(count.classes(), count.solutions().longValue()));
  }

  @Test
  void aSmallCounterNoLongerHidesTheGroup() {
    Path file = Outside.root().resolve("testdata/faults/degree-counter-4.cnf");
    assertEquals("1\n", Run.of("classify", "--count", "--recover", file).out());
    Run plain = Run.of("classify", "--count", file);
    assertEquals("3\n", plain.out());
    assertTrue(plain.err().contains("--recover finds a group of order 24"), plain.err());
  }

  @Test
  void aCheckpointOfTheFirstReleaseKeepsItsGroupAndSaysSo(@TempDir Path folder) throws IOException {
    Path data = Outside.root().resolve("testdata");
    Path state =
        Files.copy(data.resolve("checkpoints/classify-counter.state"), folder.resolve("s"));
    Path file = data.resolve("faults/degree-counter-4.cnf");
    Run run = Run.of("classify", "--count", "--recover", "--checkpoint", state, file);
    assertEquals("3\n", run.out(), run.err());
    assertTrue(run.err().contains("did not see the formula's counters"), run.err());
  }

  @Test
  void encodingsOfOneConstraintLookAlike() {
    Encoder encoder = new Encoder();
    int[] x = encoder.fresh(24);
    Counters[] makes = {Counters.DIRECT, Counters.SEQUENTIAL, Counters.ADDERS};
    for (int row = 0; row < makes.length; row++) {
      makes[row].atMost(encoder, Arrays.copyOfRange(x, 8 * row, 8 * row + 7), 3, x[8 * row + 7]);
    }
    Cnf cnf = encoder.scrambled(random, true);
    int[] shown = encoder.renamedVariables(x.length);
    assertEquals(
        BigInteger.valueOf(6L * 5040 * 5040 * 5040),
        Symmetry.of(Recovery.of(cnf, Hints.of(shown), true, shown).problem()).order());
  }

  @Test
  void boundsAndGuardsTellConstraintsApart() {
    Encoder encoder = new Encoder();
    int[] x = encoder.fresh(23);
    Counters.TOTALIZER.atMost(encoder, Arrays.copyOfRange(x, 0, 5), 2);
    Counters.TOTALIZER.atMost(encoder, Arrays.copyOfRange(x, 5, 10), 3);
    Counters.TOTALIZER.atMost(encoder, Arrays.copyOfRange(x, 10, 15), 2, x[15]);
    Counters.TOTALIZER.atMost(encoder, Arrays.copyOfRange(x, 16, 22), 2);
    assertEquals(
        BigInteger.valueOf(120L * 120 * 120 * 720),
        Symmetry.of(Recovery.of(encoder.cnf(), Hints.of(x), false, x).problem()).order());
  }

  @ParameterizedTest
  @EnumSource(names = {"SEQUENTIAL", "TOTALIZER_BOTH_WAYS", "MODULO_TOTALIZER", "ODD_EVEN_NETWORK"})
  void solvingFindsTheGroupUnlessItFollowsTheFirstRelease(Counters make) {
    Cnf cnf = Encoder.pigeons(11, 5, (to, x) -> make.atMost(to, x, 2)).scrambled(random, true);
    BigInteger order = BigInteger.valueOf(39_916_800L * 120);
    assertEquals(order, Detection.of(cnf, Hints.of(), Long.MAX_VALUE).symmetry().order());
    Symmetry old = Detection.of(cnf, Hints.NO_COUNTERS, Long.MAX_VALUE).symmetry();
    assertFalse(old.order().mod(BigInteger.valueOf(11)).equals(BigInteger.ZERO));
  }

  /** Two rows of signs that differ in half of their places, by XOR gates and a counter. */
  @ParameterizedTest
  @EnumSource(Counters.class)
  void aProofFindsWhatGatesMustDo(Counters make) {
    Encoder encoder = new Encoder();
    int[] x = encoder.fresh(12);
    make.exactly(encoder, IntStream.range(0, 6).map(i -> encoder.xor(x[i], x[i + 6])).toArray(), 3);
    Cnf cnf = encoder.cnf();
    assertTrue(proves(cnf, -1, -2, -3, -4, -5, -6, 7, 8, 9, 10, 11, 12), "a row is negated");
    assertTrue(proves(cnf, 2, 3, 4, 5, 6, 1, 8, 9, 10, 11, 12, 7), "the columns turn");
    assertFalse(proves(cnf, -1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12), "an entry is negated");
    assertFalse(proves(cnf, 2, 1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12), "half a column moves");
  }

  /** Whatever is proved about a damaged formula must hold of its solutions. */
  @Test
  void noFalseSymmetryIsProved() {
    int proved = 0;
    int rounds = 300;
    for (int round = 0; round < rounds; round++) {
      Encoder encoder = new Encoder();
      int[] x = encoder.fresh(5);
      Counters make = Counters.values()[random.nextInt(Counters.values().length)];
      int[] counted = Arrays.copyOf(x, 4 + random.nextInt(2));
      if (random.nextInt(3) == 0) {
        Arrays.setAll(counted, i -> encoder.and(x[i], x[(i + 1) % x.length]));
      }
      make.atMost(encoder, counted, 1 + random.nextInt(3));
      Cnf cnf = Circuits.damaged(encoder, random).cnf();
      int[] images = random.nextBoolean() ? new int[] {2, 3, 4, 5, 1} : new int[] {2, 1, 3, 4, 5};
      if (proves(cnf, images)) {
        proved++;
        Projection solutions = new Projection(cnf, x);
        for (int[] solution : new Projection(cnf, x).solutions(32)) {
          int[] image =
              IntStream.of(solution).map(l -> l > 0 ? images[l - 1] : -images[-l - 1]).toArray();
          assertTrue(solutions.has(image), "round " + round);
        }
      }
    }
    assertTrue(proved > rounds / 5 && proved < rounds * 4 / 5, proved + " are proved");
  }

  /** Takes the images of the first variables. */
  private static boolean proves(Cnf cnf, int... images) {
    int[] pairs = new int[2 * images.length];
    for (int v = 1; v <= images.length; v++) {
      pairs[Literals.pairOf(v)] = Literals.pairOf(images[v - 1]);
      pairs[Literals.pairOf(-v)] = Literals.pairOf(-images[v - 1]);
    }
    int[] stated = IntStream.rangeClosed(1, images.length).toArray();
    return SymmetryProof.proves(cnf, stated, List.of(SparsePermutation.of(pairs)), () -> {});
  }

  /** So large that a few random elements stand for the generators. */
  @Test
  void oneMissingClauseAmongManyIsNoticed() {
    int n = 26;
    List<String> clauses = new ArrayList<>();
    for (int set = 0b11111; set < 1 << n; ) {
      int members = set;
      StringBuilder clause = new StringBuilder();
      IntStream.range(0, n)
          .filter(i -> (members >> i & 1) == 1)
          .forEach(i -> clause.append(-i - 1).append(' '));
      clauses.add(clause + "0\n");
      int carried = set + Integer.lowestOneBit(set);
      set = carried | (set ^ carried) / Integer.lowestOneBit(set) >> 2;
    }
    for (int missing = 0; missing < 2; missing++) {
      String body = String.join("", clauses.subList(missing, clauses.size()));
      String names =
          String.join(
              "",
              IntStream.rangeClosed(1, n)
                  .mapToObj(v -> "c p name " + v + " p" + v + "\n")
                  .toList());
      String header = "p cnf " + n + " " + (clauses.size() - missing) + "\n";
      Run run = Run.withInput(names + header + body, "classify", "-s");
      assertTrue(
          (run.out() + run.err()).contains(missing == 0 ? "proved against" : "overstates"),
          run.err());
    }
  }
}
