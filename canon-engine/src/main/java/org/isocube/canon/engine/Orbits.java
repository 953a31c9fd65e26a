package org.isocube.canon.engine;

/** Union-find with path halving, in which the least point stands for its class. */
final class Orbits {
  private int[] parent = Room.NO_INTS;
  private int[] size = Room.NO_INTS;

  void reset(int points) {
    parent = Room.identity(parent, points);
    size = Room.filled(size, points, 1);
  }

  int least(int point) {
    int p = point;
    while (parent[p] != p) {
      parent[p] = parent[parent[p]];
      p = parent[p];
    }
    return p;
  }

  int size(int point) {
    return size[least(point)];
  }

  /** Returns whether the points were in different classes. */
  boolean join(int first, int second) {
    int a = least(first);
    int b = least(second);
    if (a != b) {
      parent[Math.max(a, b)] = Math.min(a, b);
      size[Math.min(a, b)] = size[a] + size[b];
    }
    return a != b;
  }

  /** Joins along the permutations from {@code from} up to {@code to}. */
  void join(Permutations list, int from, int to) {
    for (int i = list.start(from), end = list.start(to); i < end; i++) {
      join(list.point(i), list.image(i));
    }
  }
}
