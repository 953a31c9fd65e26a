package org.isocube.canon.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Disjoint sets of numbers, each named by its least member, with path halving. Reusable. */
public final class UnionFind {
  private int[] parent = Scratch.NO_INTS;
  private int[] weight = Scratch.NO_INTS;
  private int members;

  public UnionFind(int size) {
    reset(size);
  }

  /**
   * The finest partition that joins two points and that some permutations, at least one, keep
   * (Atkinson, 1975).
   */
  public static UnionFind invariantPartition(int[][] generators, int first, int second) {
    UnionFind parts = new UnionFind(generators[0].length);
    IntArrayList joined = IntArrayList.of(first, second);
    parts.union(first, second);
    for (int i = 0; i < joined.size(); i += 2) {
      for (int[] images : generators) {
        int a = images[joined.getInt(i)];
        int b = images[joined.getInt(i + 1)];
        if (parts.union(a, b)) {
          joined.add(a);
          joined.add(b);
        }
      }
    }
    return parts;
  }

  /** The orbits of a group, in time close to the degree plus the generators' supports. */
  public static UnionFind orbits(int degree, List<SparsePermutation> generators) {
    UnionFind orbits = new UnionFind(degree);
    for (SparsePermutation generator : generators) {
      for (int i = 0; i < generator.supportSize(); i++) {
        orbits.union(generator.movedPoint(i), generator.movedImage(i));
      }
    }
    return orbits;
  }

  /** Makes each number below {@code size} a set of weight 1. */
  public void reset(int size) {
    members = size;
    parent = Scratch.identity(parent, size);
    weight = Scratch.filled(weight, size, 1);
  }

  /** Makes a number that no other is joined to, or the next new one, a set of some weight. */
  public void makeSet(int member, int itsWeight) {
    members = Math.max(members, member + 1);
    parent = Scratch.keep(parent, members);
    weight = Scratch.keep(weight, members);
    parent[member] = member;
    weight[member] = itsWeight;
  }

  public int find(int member) {
    int x = member;
    while (parent[x] != x) {
      parent[x] = parent[parent[x]];
      x = parent[x];
    }
    return x;
  }

  /** The sum of the weights in a member's set: its size, unless {@link #makeSet} gave others. */
  public int size(int member) {
    return weight[find(member)];
  }

  /** Returns whether the two were apart. */
  public boolean union(int a, int b) {
    int x = find(a);
    int y = find(b);
    if (x != y) {
      parent[Math.max(x, y)] = Math.min(x, y);
      weight[Math.min(x, y)] = weight[x] + weight[y];
    }
    return x != y;
  }

  /** Joins each number with its image. */
  public void join(int[] permutation) {
    for (int x = 0; x < permutation.length; x++) {
      union(x, permutation[x]);
    }
  }

  /** The same for the permutations of a list from {@code from} up to {@code to}. */
  public void join(PermutationList list, int from, int to) {
    for (int i = list.start(from), end = list.start(to); i < end; i++) {
      union(list.point(i), list.image(i));
    }
  }

  /** The name of each number's set. */
  public int[] names() {
    for (int x = 0; x < members; x++) {
      parent[x] = parent[parent[x]];
    }
    return Arrays.copyOf(parent, members);
  }

  /** For each number its set, ascending, in an array that the members share. Weights must be 1. */
  public int[][] setsByMember() {
    int[][] sets = new int[members][];
    int[] filled = new int[members];
    for (int x = 0; x < members; x++) {
      int name = find(x);
      sets[x] = name == x ? new int[weight[x]] : sets[name];
      sets[x][filled[name]++] = x;
    }
    return sets;
  }

  /** The sets, in the order of their least members. */
  public int[][] sets() {
    int[][] sets = setsByMember();
    return IntStream.range(0, members)
        .filter(x -> parent[x] == x)
        .mapToObj(x -> sets[x])
        .toArray(int[][]::new);
  }
}
