package org.isocube.proof;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isocube.canon.group.Budget;
import org.isocube.solve.breaking.Generators;
import org.isocube.solve.breaking.LiteralOrder;
import org.isocube.solve.breaking.LiteralPermutation;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what {@link Sorting} sorts by.
 *
 * <p>A <i>line</i> is a path of symmetries, its <i>swaps</i>; any other generator is a line of one
 * swap. A <i>slice</i> is a sequence of literals and consecutive swaps of a line, each of which
 * exchanges two neighbours and fixes the other literals. Taking a slice gives up every other swap
 * that moves it. So the slices of a graph are the stars of its vertices, each to the later ones,
 * and those of a matrix are what is left of a row and of a column in turn.
 */
final class Slices {
  /** A later slice is seldom reached, since all earlier ones must tie. */
  private static final int MOST_SLICES_A_SWAP = 64;

  /** Sorting takes quadratically many steps, so a longer line is cut. */
  private static final int LONGEST = 128;

  /** How many literals are compared as the start of the next slice. */
  private static final int CANDIDATES = 16;

  /** Literals j and j + 1 are exchanged by the swap {@code first + j}. */
  @SuppressWarnings("ArrayRecordComponent")
  record Slice(int[] literals, int first) {
    /** The number after its last swap. */
    int end() {
      return first + literals.length - 1;
    }
  }

  private final List<LiteralPermutation> swaps = new ArrayList<>();
  private final IntList lineOf = new IntArrayList();
  private final int swapsOnPaths;
  private final BitSet alive = new BitSet();

  /** For each variable that no slice has, the live swaps that move it. */
  private final Int2ObjectMap<IntList> movers = new Int2ObjectOpenHashMap<>();

  private final List<Slice> slices = new ArrayList<>();
  private final int[] uses;
  private int lastLine = -1;

  /**
   * Plans the slices.
   *
   * @param usable which generators are symmetries here
   * @param open the variables that have no value, a set that those keep
   * @param budget counts the literals of the witnesses, and the work of planning
   */
  Slices(
      Generators generators,
      LiteralOrder order,
      Predicate<LiteralPermutation> usable,
      IntPredicate open,
      Budget budget) {
    Set<LiteralPermutation> onPaths = new HashSet<>();
    for (List<LiteralPermutation> path : generators.paths()) {
      addLine(path, usable, open);
      onPaths.addAll(path);
    }
    swapsOnPaths = swaps.size();
    for (LiteralPermutation generator : generators.basis()) {
      if (!onPaths.contains(generator) && !generator.isFlip()) {
        addLine(List.of(generator), usable, open);
      }
    }
    uses = new int[swaps.size()];
    IntList starts = new IntArrayList(order.sorted(IntStream.of(movers.keySet().toIntArray())));
    while (!budget.exhausted()) {
      budget.spend(starts.size() / 8);
      starts.removeIf((int literal) -> moving(literal).isEmpty());
      Slice slice = choose(starts, order);
      if (slice == null || cost(slice) > budget.left()) {
        break;
      }
      budget.spend(cost(slice));
      take(slice);
    }
  }

  private void addLine(
      List<LiteralPermutation> path, Predicate<LiteralPermutation> usable, IntPredicate open) {
    int line = swaps.size();
    for (LiteralPermutation generator : path) {
      int swap = swaps.size();
      lineOf.add(line);
      alive.set(swap, usable.test(generator));
      swaps.add(alive.get(swap) ? generator.on(open) : generator);
      for (int i = 0; alive.get(swap) && i < swaps.get(swap).size(); i++) {
        movers.computeIfAbsent(swaps.get(swap).variable(i), v -> new IntArrayList()).add(swap);
      }
    }
  }

  List<Slice> slices() {
    return slices;
  }

  List<LiteralPermutation> swaps() {
    return swaps;
  }

  private IntList moving(int literal) {
    return movers.getOrDefault(Math.abs(literal), IntList.of());
  }

  /**
   * Looks among the variables that matter most, at those that the fewest swaps of paths move: the
   * corners. Takes the slice that gives up least, and changes the line on a tie.
   */
  private @Nullable Slice choose(IntList starts, LiteralOrder order) {
    while (!starts.isEmpty()) {
      IntList corners = corners(starts, order);
      Slice best = null;
      int bestLoss = Integer.MAX_VALUE;
      for (int start : corners) {
        for (int swap : moving(start)) {
          Slice slice = swap >= swapsOnPaths && onPaths(start) > 0 ? null : grow(start, swap);
          int loss = slice == null ? bestLoss : loss(slice);
          if (loss < bestLoss) {
            best = slice;
            bestLoss = loss;
          }
        }
      }
      if (best != null) {
        return best;
      }
      starts.removeAll(corners);
    }
    return null;
  }

  private IntList corners(IntList starts, LiteralOrder order) {
    IntList corners = new IntArrayList();
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < starts.size() && (fewest > 1 || corners.size() < CANDIDATES); i++) {
      int start = starts.getInt(i);
      int count = onPaths(start) > 0 ? onPaths(start) : Integer.MAX_VALUE;
      if (2 * order.weight(start) < order.weight(starts.getInt(0))) {
        break;
      }
      if (count < fewest) {
        corners.clear();
        fewest = count;
      }
      if (count == fewest && corners.size() < CANDIDATES) {
        corners.add(start);
      }
    }
    return corners;
  }

  private int onPaths(int literal) {
    IntList moving = moving(literal);
    int count = 0;
    while (count < moving.size() && moving.getInt(count) < swapsOnPaths) {
      count++;
    }
    return count;
  }

  /** The longest slice from a literal along a line; null if the first swap exchanges nothing. */
  private @Nullable Slice grow(int start, int first) {
    IntList literals = IntArrayList.of(start);
    IntSet movingEarlier = new IntOpenHashSet();
    for (int swap = first; literals.size() < LONGEST && continues(swap, first); swap++) {
      int last = literals.getInt(literals.size() - 1);
      int next = swaps.get(swap).image(last);
      int current = swap;
      if (Math.abs(next) == Math.abs(last)
          || swaps.get(swap).image(next) != last
          || movingEarlier.contains(swap)
          || moving(next).intStream().anyMatch(other -> other >= first && other < current)) {
        break;
      }
      movingEarlier.addAll(moving(last));
      literals.add(next);
    }
    return literals.size() < 2 ? null : new Slice(literals.toIntArray(), first);
  }

  private boolean continues(int swap, int first) {
    return alive.get(swap) && lineOf.getInt(swap) == lineOf.getInt(first);
  }

  /** The other swaps that move a slice. */
  private IntSet givenUp(Slice slice) {
    IntSet others = new IntOpenHashSet();
    for (int literal : slice.literals) {
      others.addAll(moving(literal));
    }
    others.removeIf((int swap) -> swap >= slice.first && swap < slice.end());
    return others;
  }

  private int loss(Slice slice) {
    int lost = (int) givenUp(slice).intStream().filter(swap -> swap < swapsOnPaths).count();
    return 2 * lost + (lost > 0 && lineOf.getInt(slice.first) == lastLine ? 1 : 0);
  }

  private long cost(Slice slice) {
    return (long) slice.literals.length
        * (slice.literals.length - 1)
        * swaps.get(slice.first).size();
  }

  private void take(Slice slice) {
    slices.add(slice);
    lastLine = lineOf.getInt(slice.first);
    IntSet ended = givenUp(slice);
    for (int swap = slice.first; swap < slice.end(); swap++) {
      if (++uses[swap] == MOST_SLICES_A_SWAP) {
        ended.add(swap);
      }
    }
    for (int literal : slice.literals) {
      movers.remove(Math.abs(literal));
    }
    for (int swap : ended) {
      alive.clear(swap);
      for (int i = 0; i < swaps.get(swap).size(); i++) {
        IntList moving = movers.get(swaps.get(swap).variable(i));
        if (moving != null) {
          moving.rem(swap);
        }
      }
    }
  }
}
