package org.isocube.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.isocube.clause.AtMost;
import org.isocube.clause.Cnf;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Counters of every make must be found, and whatever is found must be exact. */
class CardinalitiesTest {
  /** All, unless damage has left many more variables than the shown ones. */
  private static final int MOST_SOLUTIONS = 128;

  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource(names = "DIRECT", mode = EnumSource.Mode.EXCLUDE)
  void everyBoundIsRead(Counters make) {
    for (int n : new int[] {3, 4, 5, 7, 10}) {
      for (int bound = 1; bound < n; bound++) {
        int k = bound;
        int[] x = IntStream.rangeClosed(1, n).toArray();
        int[] guards = {n + 1, -n - 2};
        String where = k + " of " + n;
        readsAsDirect(make, n, (to, how) -> how.atMost(to, x, k), where);
        readsAsDirect(make, n, (to, how) -> how.exactly(to, x, k), "exactly " + where);
        readsAsDirect(make, n + 1, (to, how) -> how.exactly(to, x, k, n + 1), "guard, " + where);
        readsAsDirect(make, n + 2, (to, how) -> how.atMost(to, x, k, guards), "guards, " + where);
      }
    }
  }

  private interface Problem {
    void write(Encoder to, Counters how);
  }

  /** The recovered clauses and constraints, written out, must be the direct encoding's clauses. */
  private void readsAsDirect(Counters make, int shown, Problem problem, String where) {
    Encoder direct = new Encoder();
    direct.fresh(shown);
    problem.write(direct, Counters.DIRECT);
    Encoder encoder = new Encoder();
    encoder.fresh(shown);
    problem.write(encoder, make);
    Cnf cnf = encoder.scrambled(random, true);
    Cardinalities found = Cardinalities.of(cnf, encoder.renamedVariables(shown));
    List<int[]> expected = direct.clauses.stream().map(encoder::renamed).toList();
    Cnf.Builder actual = new Cnf.Builder().addAll(found.clauses());
    found.constraints().forEach(constraint -> constraint.addClauses(actual));
    assertEquals(asSet(Cnf.of(0, expected.toArray(int[][]::new))), asSet(actual.build(0)), where);
  }

  private static Set<String> asSet(Cnf cnf) {
    Set<String> clauses = new TreeSet<>();
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      clauses.add(Arrays.toString(Arrays.stream(cnf.clause(clause)).sorted().toArray()));
    }
    return clauses;
  }

  @ParameterizedTest
  @EnumSource(names = "DIRECT", mode = EnumSource.Mode.EXCLUDE)
  void wideConstraintsAreRead(Counters make) {
    for (int[] size : new int[][] {{33, 16}, {45, 2}, {28, 24}}) {
      Encoder encoder = new Encoder();
      make.atMost(encoder, encoder.fresh(size[0]), size[1]);
      Cnf cnf = encoder.scrambled(random, true);
      Cardinalities found = Cardinalities.of(cnf, encoder.renamedVariables(size[0]));
      assertEquals(List.of(size[1] + " of " + size[0]), describe(found));
      assertEquals(0, found.clauses().clauses());
    }
  }

  private static List<String> describe(Cardinalities found) {
    return found.constraints().stream()
        .map(c -> c.bound() + " of " + c.literals().length + " unless".repeat(c.unless().length))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = "DIRECT", mode = EnumSource.Mode.EXCLUDE)
  void gatesStayAndTheirOutputsAreCounted(Counters make) {
    for (int kind = 0; kind < 5; kind++) {
      Encoder encoder = new Encoder();
      int[] x = encoder.fresh(8);
      int[] outputs = new int[7];
      for (int i = 0; i < outputs.length; i++) {
        outputs[i] =
            switch (kind) {
              case 0 -> encoder.and(x[i], x[i + 1]);
              case 1 -> encoder.xor(x[i], x[i + 1]);
              case 2 -> encoder.or(encoder.and(x[i], x[i + 1]), x[(i + 3) % x.length]);
              case 3 -> i < 3 ? x[i] : encoder.and(x[i], x[i + 1]);
              default -> encoder.fresh(1)[0];
            };
        if (kind == 4) {
          encoder.clause(-x[i], -x[i + 1], outputs[i]); // A gate in one direction.
        }
      }
      int definitions = encoder.clauses.size();
      make.atMost(encoder, outputs, 3);
      Cnf cnf = encoder.scrambled(random, true);
      Cardinalities found = Cardinalities.of(cnf, encoder.renamedVariables(x.length));
      assertEquals(List.of("3 of 7"), describe(found), "kind " + kind);
      assertEquals(definitions, found.clauses().clauses());
    }
  }

  @ParameterizedTest
  @EnumSource(names = "DIRECT", mode = EnumSource.Mode.EXCLUDE)
  void aGuardMayBeInEveryClause(Counters make) {
    readsAsDirect(
        make,
        10,
        (to, how) -> {
          how.atMost(to, IntStream.rangeClosed(1, 9).toArray(), 4);
          to.clauses.replaceAll(c -> IntStream.concat(IntStream.of(c), IntStream.of(10)).toArray());
        },
        "");
  }

  @Test
  void oneCounterServesSeveralGuardedBounds() {
    Encoder encoder = new Encoder();
    int[] x = encoder.fresh(9);
    int edge = encoder.fresh(1)[0];
    int[] above = Counters.TOTALIZER_BOTH_WAYS.unary(encoder, x, x.length);
    encoder.clause(-edge, above[1]);
    encoder.clause(-edge, -above[2]);
    encoder.clause(edge, above[4]);
    encoder.clause(edge, -above[5]);
    assertEquals(
        List.of("2 of 9 unless", "4 of 9 unless", "5 of 9", "7 of 9"),
        describe(Cardinalities.of(encoder.scrambled(random, true), encoder.renamedVariables(10))));
  }

  @ParameterizedTest
  @EnumSource(names = "DIRECT", mode = EnumSource.Mode.EXCLUDE)
  void inputsAreGuessedWhereNoneAreShown(Counters make) {
    Encoder pigeons = Encoder.pigeons(9, 5, (to, hole) -> make.atMost(to, hole, 2));
    Cardinalities shuffled = Cardinalities.of(pigeons.scrambled(random, true), new int[0]);
    assertEquals(pigeons.variables - 45, shuffled.dropped().length);
    // No clause is long here, but the encoder's numbering shows.
    Encoder graphs = Encoder.regularGraphs(8, 3, make);
    assertArrayEquals(
        IntStream.rangeClosed(29, graphs.variables).toArray(),
        Cardinalities.of(graphs.cnf(), new int[0]).dropped());
  }

  @Test
  void aCountWithAGapStays() {
    Encoder encoder = new Encoder();
    int[] x = encoder.fresh(7);
    int[] above = Counters.SEQUENTIAL_BOTH_WAYS.unary(encoder, x, x.length);
    encoder.clause(-above[2], above[3]);
    Cnf cnf = encoder.cnf();
    assertSame(cnf, Cardinalities.of(cnf, x).clauses());
  }

  @Test
  void nearMissesAreExact() {
    nearMisses(0, 600);
  }

  @Test
  @Tag("slow")
  void manyMoreNearMissesAreExact() {
    nearMisses(600, 600 + Integer.getInteger("isocube.seeds", 5_000));
  }

  private static void nearMisses(int from, int to) {
    int recovered = 0;
    for (int seed = from; seed < to; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Encoder encoder = new Encoder();
      int[] x = encoder.fresh(4 + random.nextInt(4));
      for (int parts = 1 + random.nextInt(2); parts > 0; parts--) {
        addCounter(encoder, x, random);
      }
      Cnf cnf = Circuits.damaged(encoder, random).scrambled(random, true);
      int[] shown = encoder.renamedVariables(random.nextInt(4) == 0 ? 0 : x.length);
      Cardinalities found = Cardinalities.of(cnf, shown);
      if (found.dropped().length > 0) {
        recovered++;
        assertExact(cnf, found, shown, "seed " + seed);
      }
    }
    assertTrue(recovered > (to - from) / 3 && recovered < (to - from) * 9 / 10, "" + recovered);
  }

  private static void addCounter(Encoder to, int[] x, Random random) {
    int n = x.length - random.nextInt(2);
    int[] counted = Arrays.stream(x, 0, n).map(v -> random.nextInt(4) == 0 ? -v : v).toArray();
    if (random.nextInt(4) == 0) {
      Arrays.setAll(counted, i -> random.nextBoolean() ? x[i] : to.and(x[i], x[(i + 1) % n]));
    }
    int[] unless = Arrays.copyOfRange(x, n, x.length);
    Counters make = Counters.values()[random.nextInt(Counters.values().length)];
    if (random.nextBoolean()) {
      make.atMost(to, counted, random.nextInt(n), unless);
    } else {
      make.exactly(to, counted, 1 + random.nextInt(n - 1), unless);
    }
  }

  /** Each formula's solutions, on the variables that remain, must be the other's. */
  private static void assertExact(Cnf cnf, Cardinalities found, int[] shown, String where) {
    BitSet gone = new BitSet();
    Arrays.stream(found.dropped()).forEach(gone::set);
    assertTrue(Arrays.stream(shown).noneMatch(gone::get), where);
    Encoder written = new Encoder();
    for (int clause = 0; clause < found.clauses().clauses(); clause++) {
      written.clause(found.clauses().clause(clause));
    }
    for (AtMost constraint : found.constraints()) {
      Counters.DIRECT.atMost(
          written, constraint.literals(), constraint.bound(), constraint.unless());
    }
    assertFalse(written.cnf().used().intersects(gone), where);
    int[] remaining = IntStream.rangeClosed(1, cnf.variables()).filter(v -> !gone.get(v)).toArray();
    for (Cnf[] pair : new Cnf[][] {{cnf, written.cnf()}, {written.cnf(), cnf}}) {
      Projection other = new Projection(pair[1], remaining);
      for (int[] solution : new Projection(pair[0], remaining).solutions(MOST_SOLUTIONS)) {
        assertTrue(other.has(solution), where);
      }
    }
  }
}
