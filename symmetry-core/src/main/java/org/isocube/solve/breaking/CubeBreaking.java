package org.isocube.solve.breaking;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.isocube.canon.group.Budget;
import org.isocube.clause.Cnf;

/**
 * Lex-leader clauses for cubes. A cube stands for its class without being its lexicographic leader,
 * so it may have clauses only for symmetries that map it to itself. Immutable.
 */
public final class CubeBreaking {
  /** The most positions that the clauses of one cube compare. */
  private static final int POSITIONS = 2_000;

  private static final long ELIMINATION_STEPS = 1_000_000;

  private final int variables;
  private final IntPredicate known;
  private final LiteralOrder order;
  private final List<LiteralPermutation> pool;

  /**
   * Cubes, each perhaps with a guard as one more literal, and the clauses that go with them.
   *
   * @param clauses those for one cube only are conditional on its guard
   */
  public record Guarded(Cnf clauses, List<int[]> cubes) {}

  /** The generators say nothing about the variables that are not {@code known}. */
  public CubeBreaking(
      int variables, IntPredicate known, Generators generators, LiteralOrder order) {
    this.known = known;
    this.variables = variables;
    this.order = order;
    record Ranked(LiteralPermutation symmetry, long span) {}
    pool =
        generators.pool().stream()
            .map(symmetry -> new Ranked(symmetry, span(symmetry, order)))
            .sorted(Comparator.comparingLong(Ranked::span))
            .map(Ranked::symmetry)
            .toList();
  }

  /** How far it moves variables in the order: least for the exchange of neighbouring rows. */
  private static long span(LiteralPermutation symmetry, LiteralOrder order) {
    return symmetry
        .variables()
        .mapToLong(v -> Math.abs(order.position(v) - order.position(Math.abs(symmetry.image(v)))))
        .sum();
  }

  /** Takes one cube or more. */
  public Guarded guard(List<int[]> cubes) {
    List<List<LiteralPermutation>> own = cubes.stream().map(this::stabilising).toList();
    List<LiteralPermutation> common = new ArrayList<>(own.get(0));
    own.forEach(symmetries -> common.retainAll(new HashSet<>(symmetries)));
    Set<LiteralPermutation> shared = new HashSet<>(common);
    LexLeader lex = new LexLeader(order, variables);
    lex.add(common, LexLeader.ALWAYS, POSITIONS, new Budget(ELIMINATION_STEPS));
    List<int[]> guarded = new ArrayList<>();
    for (int i = 0; i < cubes.size(); i++) {
      int[] cube = cubes.get(i);
      List<LiteralPermutation> rest = own.get(i).stream().filter(g -> !shared.contains(g)).toList();
      if (!rest.isEmpty()) {
        cube = Arrays.copyOf(cube, cube.length + 1);
        cube[cube.length - 1] = lex.newVariable();
        lex.add(rest, cube[cube.length - 1], POSITIONS, new Budget(ELIMINATION_STEPS));
      }
      guarded.add(cube);
    }
    return new Guarded(lex.clauses(), guarded);
  }

  /** Enough of the pool's symmetries of the cube to give the orbits of all of them. */
  private List<LiteralPermutation> stabilising(int[] cube) {
    if (!Arrays.stream(cube).map(Math::abs).allMatch(known)) {
      // An image of a solution may need another value of such a variable, and so leave the cube.
      return List.of();
    }
    IntSet literals = new IntOpenHashSet(cube);
    LiteralOrbits orbits = new LiteralOrbits(variables, List.of());
    List<LiteralPermutation> found = new ArrayList<>();
    for (LiteralPermutation symmetry : pool) {
      boolean keeps = true;
      for (int i = 0; i < cube.length && keeps; i++) {
        keeps = literals.contains(symmetry.image(cube[i]));
      }
      if (keeps && orbits.add(symmetry)) {
        found.add(symmetry);
      }
    }
    return found;
  }
}
