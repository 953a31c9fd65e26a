package org.isocube.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.isocube.Classification;
import org.isocube.Classification.Totals;
import org.isocube.Cube;
import org.isocube.Input;
import org.isocube.clause.Cnf;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the classes against those of a group that is found by trying every permutation. */
class ClassificationTest {
  @Test
  void agreesWithBruteForce() throws IOException {
    agree(0, 200);
  }

  @Test
  @Tag("slow")
  void agreesWithBruteForceAtLength() throws IOException {
    agree(200, 200 + Integer.getInteger("isocube.seeds", 400));
  }

  private static void agree(int from, int to) throws IOException {
    for (int seed = from; seed < to; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      boolean signed = random.nextBoolean();
      for (Cnf cnf : new Planted(random, 6).critical()) {
        if (!signed || cnf.variables() <= 5 || seed % 8 == 0) {
          int all = (1 << cnf.variables()) - 1;
          // With every other clause gone there are many more solutions, and projections differ.
          agree(
              random.nextBoolean() ? cnf : thinned(cnf),
              signed,
              random.nextBoolean() ? all : random.nextInt(all + 1));
        }
      }
    }
  }

  private static Cnf thinned(Cnf cnf) {
    return Cnf.of(cnf.variables(), Arrays.copyOf(Planted.clauses(cnf), cnf.clauses() / 2));
  }

  private static void agree(Cnf cnf, boolean signed, int shownBits) throws IOException {
    int[] shown =
        IntStream.rangeClosed(1, cnf.variables()).filter(v -> has(shownBits, v)).toArray();
    String where = Arrays.deepToString(Planted.clauses(cnf)) + signed + Arrays.toString(shown);
    List<int[]> group = new ArrayList<>();
    symmetries(clauseSet(cnf), new int[cnf.variables() + 1], 1, signed, shownBits, group);
    BitSet left = new BitSet();
    Planted.solutions(cnf).stream().forEach(solution -> left.set(solution & shownBits));
    int solutions = left.cardinality();

    List<Cube> classes = new ArrayList<>();
    Totals totals =
        Classification.of(Input.ofClauses(cnf.variables(), Planted.clauses(cnf)))
            .show(shown)
            .valueSymmetry(signed)
            .threads(1)
            .forEach(classes::add);
    for (Cube cube : classes) {
      BitSet orbit = new BitSet();
      group.forEach(symmetry -> orbit.set(bits(Planted.image(symmetry, cube.literals()))));
      assertTrue(orbit.stream().allMatch(left::get), "no solution, or a repeat: " + where);
      left.andNot(orbit);
      assertEquals(group.size() / orbit.cardinality(), cube.stabiliserOrder().intValue(), where);
    }
    assertTrue(left.isEmpty(), "a class is lost: " + where);
    assertEquals(new Totals(classes.size(), BigInteger.valueOf(solutions)), totals, where);
  }

  private static boolean has(int bits, int variable) {
    return (bits >> (variable - 1) & 1) == 1;
  }

  private static int bits(int[] literals) {
    return Arrays.stream(literals).filter(l -> l > 0).map(l -> 1 << (l - 1)).sum();
  }

  private static Set<List<Integer>> clauseSet(Cnf cnf) {
    Set<List<Integer>> clauses = new HashSet<>();
    for (int[] clause : Planted.clauses(cnf)) {
      List<Integer> key = Planted.key(clause);
      if (key.stream().noneMatch(literal -> key.contains(-literal))) {
        clauses.add(key);
      }
    }
    return clauses;
  }

  /** Adds the maps that keep the clauses and the shown set, given the images below {@code next}. */
  private static void symmetries(
      Set<List<Integer>> clauses, int[] map, int next, boolean signed, int shown, List<int[]> out) {
    for (List<Integer> clause : clauses) {
      int[] literals = clause.stream().mapToInt(l -> l).toArray();
      if (Arrays.stream(literals).map(Math::abs).max().orElse(0) == next - 1
          && !clauses.contains(Planted.key(Planted.image(map, literals)))) {
        return;
      }
    }
    if (next == map.length) {
      out.add(map.clone());
      return;
    }
    for (int literal = signed ? 1 - map.length : 1; literal < map.length; literal++) {
      int variable = Math.abs(literal);
      if (variable != 0
          && has(shown, variable) == has(shown, next)
          && Arrays.stream(map, 1, next).noneMatch(image -> Math.abs(image) == variable)) {
        map[next] = literal;
        symmetries(clauses, map, next + 1, signed, shown, out);
      }
    }
  }

  @Test
  void aTautologyHasTwoSolutions() throws IOException {
    Classification tautology = Classification.of(Input.ofText("p cnf 1 1\n1 -1 0\n"));
    assertEquals(new Totals(2, BigInteger.TWO), tautology.count());
    assertEquals(new Totals(1, BigInteger.TWO), tautology.valueSymmetry(true).count());
  }

  /** Published counts. */
  @ParameterizedTest
  @CsvSource({"3 4 8, 3", "3 4 9, 0", "3 5 10, 313", "3 5 13, 1", "4 4 8, 2079"})
  void countsRamseyGraphs(String sizes, long classes) throws IOException {
    Input input = Input.generate("ramsey " + sizes + " 1");
    assertEquals(classes, Classification.of(input).count().classes());
  }

  @Test
  void asksTheSolverWherePropagationWouldWander() throws IOException {
    // Sixty variables that nothing constrains but a chain, ahead of a contradiction.
    List<int[]> clauses = new ArrayList<>();
    for (int v = 1; v < 62; v++) {
      clauses.add(new int[] {v, v + 1, v + 2});
    }
    for (int signs = 0; signs < 8; signs++) {
      int bits = signs;
      clauses.add(IntStream.rangeClosed(1, 3).map(v -> has(bits, v) ? 63 + v : -63 - v).toArray());
    }
    clauses.add(new int[] {63, 64, -65});
    Input input = Input.ofClauses(66, clauses.toArray(int[][]::new));
    assertEquals(0, Classification.of(input).count().classes());
  }
}
