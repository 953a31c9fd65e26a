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
    int[] parent = Dense.identity(degree);
    for (SparsePermutation generator : generators) {
      for (int i = 0; i < generator.supportSize(); i++) {
        int a = root(parent, generator.movedPoint(i));
        int b = root(parent, generator.movedImage(i));
        parent[Math.max(a, b)] = Math.min(a, b);
      }
    }
    indexOf = new int[degree];
    int count = 0;
    for (int p = 0; p < degree; p++) {
      indexOf[p] = parent[p] == p ? count++ : indexOf[parent[p]];
    }
    starts = new int[count + 1];
    for (int orbit : indexOf) {
      starts[orbit + 1]++;
    }
    for (int orbit = 0; orbit < count; orbit++) {
      starts[orbit + 1] += starts[orbit];
    }
    int[] next = starts.clone();
    members = new int[degree];
    for (int p = 0; p < degree; p++) {
      members[next[indexOf[p]]++] = p;
    }
  }

  private static int root(int[] parent, int point) {
    int p = point;
    while (parent[p] != p) {
      parent[p] = parent[parent[p]];
      p = parent[p];
    }
    return p;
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
