package org.isocube.solve.breaking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.isocube.clause.Cnf;
import org.isocube.propagate.Propagator;

/**
 * Which orbits are compared first. Heavy ones do. Among equals, one that cannot be constant goes
 * first, as it must break some ties. Then comes the one that shares most clauses with those before
 * it, so that the variables which the order constrains most also constrain each other.
 */
final class OrbitRanking {
  /** How many orbits are placed by their links, at the price of one pass over the formula each. */
  private static final int LINKED_ORBITS = 12;

  private static final int PROBED_ORBITS = 64;

  private OrbitRanking() {}

  /** Sorts orbits, each given as corresponding literals. */
  static void sort(List<int[]> orbits, Cnf cnf, IntToDoubleFunction weight) {
    Comparator<int[]> heavy =
        Comparator.<int[], Boolean>comparing(orbit -> orbit.length == 1)
            .thenComparingDouble(orbit -> -weight.applyAsDouble(orbit[0]));
    orbits.sort(heavy);
    if (orbits.size() < 2 || heavy.compare(orbits.get(0), orbits.get(1)) != 0) {
      return;
    }
    int[] constants = new int[cnf.variables() + 1];
    Arrays.fill(constants, 2);
    Propagator propagator = new Propagator(cnf);
    for (int[] orbit : orbits.subList(0, Math.min(PROBED_ORBITS, orbits.size()))) {
      constants[Math.abs(orbit[0])] = constants(orbit, propagator);
    }
    int[] shared = new int[cnf.variables() + 1];
    Comparator<int[]> ranking =
        heavy
            .thenComparingInt(orbit -> constants[Math.abs(orbit[0])])
            .thenComparingInt(orbit -> -shared[Math.abs(orbit[0])]);
    for (int next = 0; next < Math.min(LINKED_ORBITS, orbits.size() - 1); next++) {
      orbits.subList(next, orbits.size()).sort(ranking);
      countShared(cnf, orbits.get(next), shared);
    }
  }

  /** How many of "all true" and "all false" propagation allows. */
  private static int constants(int[] orbit, Propagator propagator) {
    int allowed = 0;
    for (int sign : new int[] {1, -1}) {
      int mark = propagator.mark();
      allowed += Arrays.stream(orbit).allMatch(l -> propagator.assume(sign * l)) ? 1 : 0;
      propagator.backtrack(mark);
    }
    return allowed;
  }

  /** Adds to each variable the number of its clauses that meet an orbit. */
  private static void countShared(Cnf cnf, int[] orbit, int[] shared) {
    boolean[] inOrbit = new boolean[shared.length];
    Arrays.stream(orbit).forEach(literal -> inOrbit[Math.abs(literal)] = true);
    for (int clause = 0; clause < cnf.clauses(); clause++) {
      boolean meets = false;
      for (int i = 0; i < cnf.length(clause); i++) {
        meets |= inOrbit[Math.abs(cnf.literal(clause, i))];
      }
      for (int i = 0; meets && i < cnf.length(clause); i++) {
        shared[Math.abs(cnf.literal(clause, i))]++;
      }
    }
  }
}
