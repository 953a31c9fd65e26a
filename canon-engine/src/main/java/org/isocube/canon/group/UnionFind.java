package org.isocube.canon.group;

/** Disjoint sets of numbers, each named by its least member. */
public final class UnionFind {
  private final int[] parent;

  public UnionFind(int size) {
    parent = Dense.identity(size);
  }

  public int find(int member) {
    int x = member;
    while (parent[x] != x) {
      parent[x] = parent[parent[x]];
      x = parent[x];
    }
    return x;
  }

  /** Returns whether the two were apart. */
  public boolean union(int a, int b) {
    int x = find(a);
    int y = find(b);
    parent[Math.max(x, y)] = Math.min(x, y);
    return x != y;
  }

  /** Joins each number with its image. */
  public void join(int[] permutation) {
    for (int x = 0; x < permutation.length; x++) {
      union(x, permutation[x]);
    }
  }

  /** The name of each number's set. */
  public int[] names() {
    for (int x = 0; x < parent.length; x++) {
      parent[x] = parent[parent[x]];
    }
    return parent.clone();
  }

  /** The sets, each ascending, in the order of their least members. */
  public int[][] sets() {
    int[] names = names();
    int[] sizes = new int[names.length];
    int count = 0;
    for (int name : names) {
      count += sizes[name]++ == 0 ? 1 : 0;
    }
    int[][] sets = new int[count][];
    int[][] byName = new int[names.length][];
    count = 0;
    for (int x = 0; x < names.length; x++) {
      if (names[x] == x) {
        byName[x] = new int[sizes[x]];
        sets[count++] = byName[x];
      }
      int[] set = byName[names[x]];
      set[set.length - sizes[names[x]]--] = x;
    }
    return sets;
  }
}
