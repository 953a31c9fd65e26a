package org.isocube.canon.group;

import java.util.Arrays;
import java.util.List;

/** The orbits of a group, numbered by their least points. Immutable. */
public final class Orbits {
  private final int[] indexOf;
  private final int[] starts;
  private final int[] members;

  /** By union-find, in time close to the degree plus the generators' supports. */
  public Orbits(int degree, List<SparsePermutation> generators) {
    UnionFind sets = new UnionFind(degree);
    for (SparsePermutation generator : generators) {
      for (int i = 0; i < generator.supportSize(); i++) {
        sets.union(generator.movedPoint(i), generator.movedImage(i));
      }
    }
    indexOf = sets.names();
    int count = 0;
    for (int p = 0; p < degree; p++) {
      indexOf[p] = indexOf[p] == p ? count++ : indexOf[indexOf[p]];
    }
    starts = new int[count + 1];
    for (int p = 0; p < degree; p++) {
      starts[indexOf[p] + 1] = starts[indexOf[p]] + sets.size(p);
    }
    int[] next = starts.clone();
    members = new int[degree];
    for (int p = 0; p < degree; p++) {
      members[next[indexOf[p]]++] = p;
    }
  }

  public int count() {
    return starts.length - 1;
  }

  /** The number of the orbit that holds {@code point}. */
  public int indexOf(int point) {
    return indexOf[point];
  }

  public int size(int orbit) {
    return starts[orbit + 1] - starts[orbit];
  }

  /** The orbit's points, ascending, in a new array. */
  public int[] members(int orbit) {
    return Arrays.copyOfRange(members, starts[orbit], starts[orbit + 1]);
  }
}
