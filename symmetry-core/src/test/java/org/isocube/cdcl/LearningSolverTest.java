package org.isocube.cdcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.isocube.cdcl.LearningSolver.Result;
import org.isocube.clause.AtMost;
import org.isocube.clause.Cnf;
import org.isocube.clause.Literals;
import org.junit.jupiter.api.Test;

class LearningSolverTest {
  @Test
  void listsTheModelsOfBruteForceUnderCubes() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      int n = 4 + random.nextInt(9);
      Cnf.Builder clauses = new Cnf.Builder();
      for (int i = random.nextInt(2 * n); i > 0; i--) {
        // With repeated literals and tautologies.
        clauses.clause(
            random.ints(2 + random.nextInt(4), 0, 2 * n).map(Literals::literalOf).toArray());
      }
      List<AtMost> counters = new ArrayList<>();
      for (int i = random.nextInt(5); i > 0; i--) {
        int[] literals = literals(random, n, 3 + random.nextInt(n));
        int guards = Math.min(literals.length, random.nextInt(3));
        counters.add(
            new AtMost(
                Arrays.copyOfRange(literals, guards, literals.length),
                random.nextInt(literals.length / 2 + 2),
                Arrays.copyOf(literals, guards)));
      }
      Cnf cnf = clauses.build(n);
      int[] all = IntStream.range(0, n).map(v -> 2 * v).toArray();
      LearningSolver solver = new LearningSolver(new int[0], List.of(cnf), counters, all);
      BitSet found = new BitSet();
      int[] some = Literals.pairsOf(literals(random, n, 3));
      for (int[] cube : List.of(some, new int[0])) {
        assertEquals(Result.EXHAUSTED, solver.search(cube, blocking(n, found), () -> false));
      }
      for (int values = 0; values < 1 << n; values++) {
        assertEquals(holds(cnf, counters, values), found.get(values), "seed " + seed);
      }
    }
  }

  /** Long enough to reduce the lemmas several times. */
  @Test
  void refutesNinePigeonsInEightHoles() {
    int holes = 8;
    Cnf.Builder clauses = new Cnf.Builder();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      clauses.clause(IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes).toArray());
    }
    List<AtMost> counters = new ArrayList<>();
    for (int hole = 1; hole <= holes; hole++) {
      int[] pigeons = IntStream.iterate(hole, v -> v + holes).limit(holes + 1).toArray();
      counters.add(new AtMost(pigeons, 1, new int[0]));
    }
    int[] all = IntStream.range(0, holes * (holes + 1)).map(v -> 2 * v).toArray();
    LearningSolver solver =
        new LearningSolver(new int[0], List.of(clauses.build(0)), counters, all);
    assertEquals(Result.STOPPED, solver.search(new int[0], Theory.NONE, () -> true));
    assertEquals(Result.EXHAUSTED, solver.search(new int[0], Theory.NONE, () -> false));
    assertTrue(solver.trail().conflicts() > 5_000);
  }

  private static int[] literals(Random random, int n, int most) {
    return random.ints(most, 1, n + 1).distinct().map(v -> random.nextBoolean() ? v : -v).toArray();
  }

  private static Theory blocking(int n, BitSet found) {
    return new Theory() {
      @Override
      public int[] partial(Trail trail) {
        return null;
      }

      @Override
      public int[] total(Trail trail) {
        byte[] values = trail.values();
        found.set(IntStream.range(0, n).map(v -> values[2 * v + 1] > 0 ? 1 << v : 0).sum());
        return IntStream.range(0, 2 * n).filter(literal -> values[literal] < 0).toArray();
      }
    };
  }

  private static boolean holds(Cnf cnf, List<AtMost> counters, int values) {
    return IntStream.range(0, cnf.clauses()).allMatch(c -> count(cnf.clause(c), values) > 0)
        && counters.stream()
            .allMatch(
                c -> count(c.literals(), values) <= c.bound() || count(c.unless(), values) > 0);
  }

  private static long count(int[] literals, int values) {
    return Arrays.stream(literals)
        .filter(l -> (values >> (Math.abs(l) - 1) & 1) == 1 == l > 0)
        .count();
  }
}
