package org.isocube.leader;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.Factors;
import org.isocube.canon.group.StabiliserChain;
import org.isocube.canon.group.UnionFind;
import org.jspecify.annotations.Nullable;

/**
 * A group on points, taken apart. Two points are twins if the group has their exchange. Twins form
 * cells, all permutations within the cells form a normal subgroup, and what is left is a group on
 * the cells. <i>Slots</i> number the points cell by cell, in their order. Immutable.
 */
final class TwinCells {
  /** Bounds the cells times the square of the bits of the order on them: a chain's cost. */
  private static final long DEAREST_CHAIN = 300_000_000;

  private final List<int[]> generators;
  private final BigInteger order;
  private final int[] points;
  private final int[] slots;
  private final int[] starts;
  private final int[] cellAt;
  private final BigInteger orderOnCells;

  private TwinCells(int[][] cells, List<int[]> generators, BigInteger order) {
    this.generators = generators;
    this.order = order;
    points = Arrays.stream(cells).flatMapToInt(IntStream::of).toArray();
    slots = Dense.inverse(points);
    starts = new int[cells.length + 1];
    cellAt = new int[points.length];
    int[] factors = new int[points.length];
    for (int cell = 0; cell < cells.length; cell++) {
      starts[cell + 1] = starts[cell] + cells[cell].length;
      for (int slot = starts[cell]; slot < starts[cell + 1]; slot++) {
        cellAt[slot] = cell;
        factors[slot] = slot - starts[cell] + 1;
      }
    }
    orderOnCells = order.divide(Factors.product(factors));
  }

  /** Null if the group on the cells is too large for a stabiliser chain. */
  static @Nullable TwinCells of(int degree, List<int[]> generators, BigInteger order) {
    UnionFind orbits = new UnionFind(degree);
    generators.forEach(orbits::join);
    TwinCells whole = new TwinCells(orbits.sets(), generators, order);
    if (whole.orderOnCells.signum() > 0) {
      return whole;
    }
    UnionFind twins = new UnionFind(degree);
    for (int[] generator : generators) {
      int[] moved = Dense.support(generator, degree);
      if (moved.length == 2) {
        joinConjugates(twins, moved[0], moved[1], generators);
      }
    }
    TwinCells plain = new TwinCells(twins.sets(), generators, order);
    long bits = plain.orderOnCells.bitLength();
    if (plain.cells() * bits * bits > DEAREST_CHAIN) {
      return null;
    }
    StabiliserChain chain = plain.chain();
    for (int[] orbit : orbits.sets()) {
      int other = plain.hiddenTwin(orbit, chain);
      if (other >= 0) {
        joinConjugates(twins, orbit[0], other, generators);
      }
    }
    return new TwinCells(twins.sets(), generators, order);
  }

  /** A twin of an orbit's first point that the cells do not show, or -1. */
  private int hiddenTwin(int[] orbit, StabiliserChain chain) {
    int first = cellAt[slots[orbit[0]]];
    for (int i = 1; i < orbit.length && starts[first + 1] - starts[first] == 1; i++) {
      int[] exchange = Dense.identity(cells());
      exchange[first] = cellAt[slots[orbit[i]]];
      exchange[exchange[first]] = first;
      if (chain.contains(exchange)) {
        return orbit[i];
      }
    }
    return -1;
  }

  private static void joinConjugates(UnionFind twins, int a, int b, List<int[]> generators) {
    IntArrayList joined = twins.union(a, b) ? IntArrayList.of(a, b) : new IntArrayList();
    for (int i = 0; i < joined.size(); i += 2) {
      for (int[] generator : generators) {
        int x = generator[joined.getInt(i)];
        int y = generator[joined.getInt(i + 1)];
        if (twins.union(x, y)) {
          joined.add(x);
          joined.add(y);
        }
      }
    }
  }

  /** The group on the cells. */
  StabiliserChain chain(int... base) {
    List<int[]> onCells =
        generators.stream()
            .map(
                generator ->
                    IntStream.range(0, cells())
                        .map(cell -> cellAt[slots[generator[points[starts[cell]]]]])
                        .toArray())
            .toList();
    return StabiliserChain.bounded(cells(), onCells, orderOnCells, base);
  }

  /** The element that permutes the cells in this way and keeps the order within each. */
  int[] onSlots(int[] onCells) {
    int[] images = new int[points.length];
    for (int slot = 0; slot < images.length; slot++) {
      images[slot] = starts[onCells[cellAt[slot]]] + slot - starts[cellAt[slot]];
    }
    return images;
  }

  BigInteger order() {
    return order;
  }

  /** The order of the normal subgroup that keeps each cell. */
  BigInteger orderWithinCells() {
    return order.divide(orderOnCells);
  }

  boolean permutesCells() {
    return !orderOnCells.equals(BigInteger.ONE);
  }

  int cells() {
    return starts.length - 1;
  }

  /** The point in each slot. Shared: do not change it. */
  int[] points() {
    return points;
  }

  int slot(int point) {
    return slots[point];
  }

  int cellAt(int slot) {
    return cellAt[slot];
  }

  /** A cell's first slot; for {@link #cells}, the number of slots. */
  int start(int cell) {
    return starts[cell];
  }
}
