package org.isocube.leader;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import org.isocube.canon.group.Dense;
import org.isocube.clause.Cnf;
import org.isocube.clause.LexChains;
import org.isocube.clause.Literals;
import org.isocube.leader.OrderedGroup.Cosets;

/**
 * Lex-leader clauses (Crawford, Ginsberg, Luks and Roy, 1996) for elements that move little:
 * exchanges of neighbouring twins, and members of the chain's nearest cosets that fix what they
 * can. Unlike a {@link LeaderSearch} they propagate, and so keep rows sorted from the start.
 */
public final class StaticClauses {
  /** Cosets of each level: an exchange with a neighbour, with or without a change of sign. */
  private static final int NEAREST = 3;

  /** Later positions are seldom reached, since all earlier ones must tie. */
  private static final int POSITIONS = 64;

  /** Literals that may be mapped for all elements together. */
  private static final long BUDGET = 10_000_000;

  private final OrderedGroup group;
  private final LexChains chains;
  private final int[] positionOf;
  private long budget = BUDGET;

  private StaticClauses(OrderedGroup group, int variables) {
    this.group = group;
    chains = new LexChains(variables);
    positionOf = new int[group.points.graph().variables()];
    for (int position = 0; position < group.literals.length; position++) {
      positionOf[group.literals[position] >> 1] = position;
    }
  }

  /** Clauses that every leader extends to a model of. New variables come after the given ones. */
  public static Cnf of(OrderedGroup group, int variables) {
    StaticClauses clauses = new StaticClauses(group, variables);
    clauses.addTwins();
    clauses.addCosets();
    return clauses.chains.clauses();
  }

  private void addTwins() {
    int[] exchange = Dense.identity(group.slotFactors.length);
    for (int slot = 0; slot + 1 < exchange.length && budget > 0; slot++) {
      if (group.cells.cellAt(slot) == group.cells.cellAt(slot + 1)) {
        exchange[slot] = slot + 1;
        exchange[slot + 1] = slot;
        add(exchange);
        exchange[slot] = slot;
        exchange[slot + 1] = slot + 1;
      }
    }
  }

  private void addCosets() {
    for (int level = group.levels.size() - 1; level >= 0; level--) {
      Cosets cosets = group.levels.get(level);
      int[] nearest = Dense.range(1, cosets.targets.length);
      IntArrays.mergeSort(nearest, (a, b) -> Integer.compare(cosets.targets[a], cosets.targets[b]));
      List<Cosets> deeper = group.levels.subList(level + 1, group.levels.size());
      for (int i = 0; i < Math.min(NEAREST, nearest.length) && budget > 0; i++) {
        add(
            group.best(
                cosets.element(nearest[i]),
                deeper,
                (cell, image) -> Math.abs(group.cells.cellAt(image) - cell)));
      }
    }
  }

  private void add(int[] element) {
    IntArrayList literals = new IntArrayList();
    IntArrayList images = new IntArrayList();
    for (int i = 0; i < group.literals.length && literals.size() < POSITIONS; i++, budget--) {
      int literal = group.literals[i];
      int image = group.image(i, element);
      int earlier = positionOf[image >> 1];
      boolean tiedAlready =
          earlier < i
              && (group.image(earlier, element) ^ group.literals[earlier] ^ image) == literal;
      if (image != literal && !tiedAlready) {
        literals.add(Literals.literalOf(literal));
        images.add(Literals.literalOf(image));
      }
      if (image == (literal ^ 1)) {
        break;
      }
    }
    chains.notSmaller(LexChains.ALWAYS, literals.toIntArray(), images.toIntArray());
  }
}
