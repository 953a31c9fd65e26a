package org.isocube.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The CNF and iCNF outputs have the answer that trying every assignment gives the input. */
class ReducedFormulaTest {
  private static final int VARIABLES = 8;
  private static final int ROUNDS = 120;

  private final Random random = new Random(5);

  /** Random clauses, closed under a random permutation that may negate. */
  private List<int[]> symmetricClauses(boolean negating) {
    List<Integer> image = new ArrayList<>(IntStream.rangeClosed(1, VARIABLES).boxed().toList());
    Collections.shuffle(image, random);
    image.replaceAll(v -> negating && random.nextInt(4) == 0 ? -v : v);
    List<int[]> clauses = new ArrayList<>();
    for (int seeds = 2 + random.nextInt(6); seeds > 0; seeds--) {
      int[] first =
          random
              .ints(2 + random.nextInt(2), 1, VARIABLES + 1)
              .map(v -> random.nextBoolean() ? v : -v)
              .toArray();
      int[] clause = first;
      do {
        clauses.add(clause);
        clause =
            Arrays.stream(clause)
                .map(l -> Integer.signum(l) * image.get(Math.abs(l) - 1))
                .toArray();
      } while (!Arrays.equals(clause, first));
    }
    return clauses;
  }

  private static boolean satisfies(int bits, int[] clause) {
    return Arrays.stream(clause).anyMatch(l -> (bits >> (Math.abs(l) - 1) & 1) == (l > 0 ? 1 : 0));
  }

  @Test
  void answersAgree() throws Exception {
    int satisfiable = 0;
    for (int round = 0; round < ROUNDS; round++) {
      boolean negating = random.nextBoolean();
      List<int[]> clauses = symmetricClauses(negating);
      boolean expected =
          IntStream.range(0, 1 << VARIABLES)
              .anyMatch(bits -> clauses.stream().allMatch(c -> satisfies(bits, c)));
      satisfiable += expected ? 1 : 0;
      StringBuilder text = new StringBuilder("p cnf " + VARIABLES + " " + clauses.size() + "\n");
      clauses.forEach(
          c -> text.append(Arrays.toString(c).replaceAll("[^-0-9]+", " ")).append("0\n"));
      List<String> args = new ArrayList<>(List.of("--check", "-l" + random.nextInt(VARIABLES + 1)));
      for (String flag : List.of("-i", "--prune", "--levels", "-t2", "--value-symmetry")) {
        if (random.nextBoolean()) {
          args.add(flag);
        }
      }
      Run run = Run.withInput(text.toString(), args.toArray());
      assertEquals(0, run.status(), run.err());
      assertEquals(expected, Cadical.satisfiable(run.out()), args + "\n" + text);
    }
    assertTrue(
        satisfiable > ROUNDS / 10 && satisfiable < ROUNDS * 9 / 10,
        "too one-sided: " + satisfiable);
  }
}
