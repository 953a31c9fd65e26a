package org.isocube.leader;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.StabiliserChain;
import org.isocube.symmetry.PairLabeler;
import org.jspecify.annotations.Nullable;

/**
 * A group and an order of literals, laid out for comparing an assignment with its images: each
 * position's coordinates as slots, and a stabiliser chain on the cells in the order of their first
 * mention. An element is the array of the slots' images. For one thread.
 */
public final class OrderedGroup {
  final Points points;
  final TwinCells cells;

  /** The literal at each position. */
  final int[] literals;

  /** Position i has the coordinates from {@code from[i]} to {@code from[i + 1]}. */
  final int[] from;

  final int[] slots;
  final long[] roleFactors;
  final long[] orbitKeys;
  final long[] slotFactors;

  /** 1 where the position's literal is the negation of the one with its coordinates. */
  final int[] flips;

  /** The end of each position's row. Within a row only the last coordinate's point changes. */
  final int[] rowEnds;

  /** The levels of the chain that move anything, and how many of them each position needs. */
  final List<Cosets> levels = new ArrayList<>();

  final int[] levelsNeeded;

  /** The cosets of one level of the chain. */
  final class Cosets {
    /** The cells that the level's own can be taken to. Its own is first. */
    final int[] targets;

    private final StabiliserChain chain;
    private final int level;
    private final int[] @Nullable [] elements;

    Cosets(StabiliserChain chain, int level) {
      this.chain = chain;
      this.level = level;
      targets = chain.orbit(level);
      elements = new int[targets.length][];
    }

    int[] element(int index) {
      int[] element = elements[index];
      if (element == null) {
        element = cells.onSlots(chain.representative(level, targets[index]));
        elements[index] = element;
      }
      return element;
    }
  }

  private OrderedGroup(Points points, TwinCells cells, int[] literals) {
    this.points = points;
    this.cells = cells;
    this.literals = literals;
    int size = literals.length;
    from = new int[size + 1];
    for (int i = 0; i < size; i++) {
      from[i + 1] = from[i] + points.pointsOf(literals[i]).length;
    }
    slots = new int[from[size]];
    roleFactors = new long[from[size]];
    orbitKeys = new long[size];
    flips = new int[size];
    for (int i = 0; i < size; i++) {
      orbitKeys[i] = points.orbitKey(points.described(literals[i]));
      flips[i] = points.described(literals[i]) ^ literals[i];
      for (int k = from[i]; k < from[i + 1]; k++) {
        slots[k] = cells.slot(points.pointsOf(literals[i])[k - from[i]]);
        roleFactors[k] = Points.roleFactor(points.rolesOf(literals[i])[k - from[i]]);
      }
    }
    slotFactors = Arrays.stream(cells.points()).mapToLong(Points::pointFactor).toArray();
    rowEnds = new int[size];
    for (int i = size - 1; i >= 0; i--) {
      rowEnds[i] = i + 1 < size && sharesRowWithNext(i) ? rowEnds[i + 1] : i + 1;
    }
    levelsNeeded = new int[size + 1];
    if (cells.permutesCells()) {
      layChain();
    }
  }

  /**
   * Takes the subgroup that a labeler of the points' graph has just found.
   *
   * @param literals one of each variable, but for variables on which the subgroup keeps an
   *     assignment that all assignments to be compared share
   * @return null if the group is too large to be held in this way
   */
  public static @Nullable OrderedGroup of(Points points, PairLabeler labeler, int[] literals) {
    TwinCells cells = points.subgroup(labeler);
    return cells == null ? null : new OrderedGroup(points, cells, literals);
  }

  private boolean sharesRowWithNext(int i) {
    int a = from[i];
    int b = from[i + 1];
    int length = b - a;
    return length > 0
        && orbitKeys[i] == orbitKeys[i + 1]
        && flips[i] == flips[i + 1]
        && Arrays.equals(roleFactors, a, b, roleFactors, b, from[i + 2])
        && Arrays.equals(slots, a, b - 1, slots, b, b + length - 1);
  }

  private void layChain() {
    IntArrayList base = new IntArrayList();
    boolean[] mentioned = new boolean[cells.cells()];
    int[] baseNeeded = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      for (int k = from[i]; k < from[i + 1]; k++) {
        int cell = cells.cellAt(slots[k]);
        if (!mentioned[cell]) {
          mentioned[cell] = true;
          base.add(cell);
        }
      }
      baseNeeded[i] = base.size();
    }
    StabiliserChain chain = cells.chain(base.toIntArray());
    int level = 0;
    for (int i = 0; i <= literals.length; i++) {
      for (; level < (i < literals.length ? baseNeeded[i] : chain.levels()); level++) {
        Cosets cosets = new Cosets(chain, level);
        if (cosets.targets.length > 1) {
          levels.add(cosets);
        }
      }
      levelsNeeded[i] = levels.size();
    }
  }

  /** The image of a position's literal under an element. */
  int image(int position, int[] element) {
    return points.literal(key(position, from[position + 1], element)) ^ flips[position];
  }

  /** The part of that image's key that comes from the coordinates before {@code end}. */
  long key(int position, int end, int[] element) {
    long key = orbitKeys[position];
    for (int k = from[position]; k < end; k++) {
      key += roleFactors[k] * slotFactors[element[slots[k]]];
    }
    return key;
  }

  /** The order of the group on the points. */
  public BigInteger order() {
    return cells.order();
  }

  /**
   * Completes an element through some levels of the chain, each time by the coset that scores
   * least.
   *
   * @param score of a level's own cell and the image that a coset gives to that cell's first slot
   */
  int[] best(int[] element, List<Cosets> through, IntBinaryOperator score) {
    int[] best = element;
    for (Cosets cosets : through) {
      int choice = 0;
      int least = Integer.MAX_VALUE;
      for (int k = 0; k < cosets.targets.length; k++) {
        int scored = score.applyAsInt(cosets.targets[0], best[cells.start(cosets.targets[k])]);
        choice = scored < least ? k : choice;
        least = Math.min(least, scored);
      }
      best = choice == 0 ? best : Dense.apply(cosets.element(choice), best);
    }
    return best;
  }

  /**
   * The images of the positions' literals under the element that takes the points with the least
   * labels to the first slots. Under it, isomorphic assignments with their canonical labelings have
   * one and the same image.
   *
   * @param labeler of the points' graph, after a canonical labeling
   */
  public int[] canonicalImages(PairLabeler labeler) {
    int[] labels = new int[slotFactors.length];
    Arrays.setAll(labels, slot -> labeler.vertexLabel(points.vertex(cells.points()[slot])));
    int[] sorted = Dense.identity(labels.length);
    for (int cell = 0; cell < cells.cells(); cell++) {
      IntArrays.quickSort(
          sorted,
          cells.start(cell),
          cells.start(cell + 1),
          (a, b) -> Integer.compare(labels[a], labels[b]));
    }
    int[] element = best(sorted, levels, (cell, image) -> labels[image]);
    int[] images = new int[literals.length];
    Arrays.setAll(images, position -> image(position, element));
    return images;
  }
}
