package org.isocube.leader;

import java.util.Arrays;
import org.isocube.canon.group.Factors;
import org.isocube.canon.group.UnionFind;

/**
 * The automorphisms that a {@link LeaderSearch} has met, for pruning as in McKay's nauty: orbits on
 * the first path, and elsewhere the least members of cycles. A <i>choice</i> is a slot, or the
 * number of slots plus a cell.
 */
final class KnownAutomorphisms {
  /** The index of each stabiliser in the one before, along the first path. */
  final Factors order = new Factors();

  private final TwinCells cells;
  private final int slots;

  // For each choice a bit for each of the first automorphisms.
  private final long[] fixing;
  private final long[] lowering;

  private final UnionFind orbits;
  private int count;

  KnownAutomorphisms(TwinCells cells) {
    this.cells = cells;
    slots = cells.points().length;
    fixing = new long[slots + cells.cells()];
    lowering = new long[fixing.length];
    orbits = new UnionFind(fixing.length);
  }

  void clear() {
    order.clear();
    if (count > 0) {
      Arrays.fill(fixing, 0);
      Arrays.fill(lowering, 0);
      orbits.reset(fixing.length);
      count = 0;
    }
  }

  void add(int[] element) {
    int[] images = Arrays.copyOf(element, fixing.length);
    for (int cell = 0; cell < cells.cells(); cell++) {
      images[slots + cell] = slots + cells.cellAt(element[cells.start(cell)]);
    }
    orbits.join(images);
    long bit = count < Long.SIZE ? 1L << count : 0;
    count++;
    for (int choice = 0; choice < images.length && bit != 0; choice++) {
      fixing[choice] |= images[choice] == choice ? bit : 0;
      if ((lowering[choice] & bit) == 0) {
        for (int next = images[choice]; next != choice; next = images[next]) {
          lowering[next] |= bit;
        }
      }
    }
  }

  /** Those of some automorphisms that fix a choice. */
  long fixing(long among, int choice) {
    return among & fixing[choice];
  }

  /** Whether one of some automorphisms has a lower choice in this one's cycle. */
  boolean lowers(long among, int choice) {
    return (among & lowering[choice]) != 0;
  }

  /** How many of the first choices of a list lie in one orbit with the one at an index. */
  int alike(int[] choices, int first, int index) {
    int alike = 0;
    for (int i = 0; i < first; i++) {
      alike +=
          i == index || (count > 0 && orbits.find(choices[i]) == orbits.find(choices[index]))
              ? 1
              : 0;
    }
    return alike;
  }
}
