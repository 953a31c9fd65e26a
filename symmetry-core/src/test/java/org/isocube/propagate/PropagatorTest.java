package org.isocube.propagate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.junit.jupiter.api.Test;

/** Watched literals against rereading every clause, over long runs of assuming and backtracking. */
class PropagatorTest {
  private static final int VARIABLES = 12;

  @Test
  void agreesWithThePlainFixedPoint() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      int[][] clauses = new int[10 + random.nextInt(50)][];
      for (int c = 0; c < clauses.length; c++) {
        int length = random.nextInt(60) == 0 ? random.nextInt(2) : 2 + random.nextInt(5);
        clauses[c] = IntStream.range(0, length).map(i -> literal(random)).toArray();
      }
      Propagator propagator = new Propagator(Cnf.of(VARIABLES, clauses));
      assertEquals(closure(clauses, Set.of()).isEmpty(), propagator.refuted());
      Deque<Integer> marks = new ArrayDeque<>();
      Deque<Integer> assumed = new ArrayDeque<>();
      for (int move = 0; move < 100; move++) {
        if (!marks.isEmpty() && random.nextInt(5) < 2) {
          propagator.backtrack(marks.pop());
          assumed.pop();
          continue;
        }
        marks.push(propagator.mark());
        assumed.push(literal(random));
        Optional<Set<Integer>> expected = closure(clauses, new HashSet<>(assumed));
        assertEquals(expected.isPresent(), propagator.assume(assumed.element()), "seed " + seed);
        if (expected.isPresent()) {
          Set<Integer> trail =
              IntStream.range(0, propagator.mark())
                  .mapToObj(propagator::trail)
                  .collect(Collectors.toSet());
          assertEquals(expected.get(), trail, "seed " + seed);
        } else {
          assertEquals(marks.pop(), propagator.mark());
          assumed.pop();
        }
      }
    }
  }

  private static int literal(Random random) {
    return (1 + random.nextInt(VARIABLES)) * (random.nextBoolean() ? 1 : -1);
  }

  private static Optional<Set<Integer>> closure(int[][] clauses, Set<Integer> assumed) {
    Set<Integer> known = new HashSet<>(assumed);
    boolean grown = true;
    while (grown) {
      grown = false;
      for (int[] clause : clauses) {
        int[] open = Arrays.stream(clause).filter(l -> !known.contains(-l)).distinct().toArray();
        if (open.length == 0) {
          return Optional.empty();
        }
        grown |= open.length == 1 && known.add(open[0]);
      }
    }
    return known.stream().anyMatch(l -> known.contains(-l)) ? Optional.empty() : Optional.of(known);
  }
}
