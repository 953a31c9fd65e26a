package org.isocube.solve.breaking;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.canon.group.Budget;
import org.isocube.clause.Cnf;
import org.isocube.clause.LexChains;

/**
 * Clauses that say: the assignment is lexicographically no smaller than its image under a symmetry
 * (Crawford, Ginsberg, Luks and Roy, 1996), with three clauses a position as in BreakID (Devriendt,
 * Bogaerts, Bruynooghe and Denecker, 2016). The largest solution of each class satisfies all of
 * them, provided that they use one order and one group.
 */
public final class LexLeader {
  /** The guard of clauses that always hold. */
  public static final int ALWAYS = LexChains.ALWAYS;

  /** Later positions are seldom reached, since all earlier ones must tie. */
  private static final int MOST_POSITIONS = 64;

  private static final int FEWEST_POSITIONS = 4;

  /** After this many positions, a variable of less than half the first one's weight ends them. */
  private static final int ENOUGH_POSITIONS = 12;

  private final LiteralOrder order;
  private final LexChains chains;

  /** New variables are numbered from {@code variables + 1}. */
  public LexLeader(LiteralOrder order, int variables) {
    this.order = order;
    chains = new LexChains(variables);
  }

  public int newVariable() {
    return chains.newVariable();
  }

  /**
   * Breaks the symmetries wherever the guard is true, with about {@code positions} in all at most.
   */
  public void add(List<LiteralPermutation> symmetries, int guard, int positions, Budget budget) {
    List<LiteralPermutation> moving = symmetries.stream().filter(g -> !g.isFlip()).toList();
    int each = Math.max(FEWEST_POSITIONS, positions / Math.max(1, moving.size()));
    for (LiteralPermutation symmetry :
        moving.subList(0, Math.min(moving.size(), positions / each))) {
      add(symmetry, guard, Math.min(each, MOST_POSITIONS));
    }
    for (int[] flip : Flips.echelon(symmetries, order, budget)) {
      chains.clause(guard, flip[0]);
    }
  }

  private void add(LiteralPermutation symmetry, int guard, int positions) {
    IntArrayList compared = new IntArrayList();
    for (int literal : order.support(symmetry)) {
      if (compared.size() >= ENOUGH_POSITIONS
          && 2 * order.weight(literal) < order.weight(compared.getInt(0))) {
        break; // Often a gate's output, which the solver could otherwise eliminate.
      }
      int image = symmetry.image(literal);
      boolean tiedAlready =
          order.position(Math.abs(image)) < order.position(Math.abs(literal))
              && symmetry.image(image) == literal;
      if (!tiedAlready) {
        compared.add(literal);
      }
      if (image == -literal || compared.size() == positions) {
        break;
      }
    }
    int[] literals = compared.toIntArray();
    chains.notSmaller(guard, literals, Arrays.stream(literals).map(symmetry::image).toArray());
  }

  public Cnf clauses() {
    return chains.clauses();
  }
}
