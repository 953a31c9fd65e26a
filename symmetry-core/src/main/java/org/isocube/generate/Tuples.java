package org.isocube.generate;

import java.util.ArrayList;
import java.util.List;

/** Index sets, in lexicographic order and from 0. */
final class Tuples {
  private Tuples() {}

  /** All tuples whose i-th entry is below {@code bounds[i]}. */
  static List<int[]> product(int... bounds) {
    List<int[]> tuples = List.of(new int[bounds.length]);
    for (int i = 0; i < bounds.length; i++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] tuple : tuples) {
        for (int entry = 0; entry < bounds[i]; entry++) {
          tuple[i] = entry;
          longer.add(tuple.clone());
        }
      }
      tuples = longer;
    }
    return tuples;
  }

  /** The subsets of this size of n points, each in ascending order. */
  static List<int[]> subsets(int n, int size) {
    List<int[]> subsets = new ArrayList<>();
    if (size > n) {
      return subsets;
    }
    int[] subset = new int[size];
    int fixed = 0;
    int next = 0;
    while (true) {
      for (; fixed < size; fixed++) {
        subset[fixed] = next++;
      }
      subsets.add(subset.clone());
      do {
        fixed--;
      } while (fixed >= 0 && subset[fixed] == n - size + fixed);
      if (fixed < 0) {
        return subsets;
      }
      next = subset[fixed] + 1;
    }
  }

  /** The ordered pairs of distinct points. */
  static List<int[]> arcs(int n) {
    return product(n, n).stream().filter(pair -> pair[0] != pair[1]).toList();
  }

  /** The binomial coefficient, roughly, for judging sizes. */
  static double choose(int n, int size) {
    double count = size > n ? 0 : 1;
    for (int i = 0; i < Math.min(size, n - size) && Double.isFinite(count); i++) {
      count = count * (n - i) / (i + 1);
    }
    return count;
  }
}
