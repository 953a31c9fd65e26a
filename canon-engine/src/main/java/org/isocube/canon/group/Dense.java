package org.isocube.canon.group;

import java.util.Arrays;

/** Arithmetic on permutations that are arrays of images. */
public final class Dense {
  private Dense() {}

  public static int[] identity(int points) {
    return range(0, points);
  }

  /** The numbers from {@code from} up to, and without, {@code to}. */
  public static int[] range(int from, int to) {
    int[] all = new int[to - from];
    for (int i = 0; i < all.length; i++) {
      all[i] = from + i;
    }
    return all;
  }

  /** The images of some points; for a permutation, the product that applies it first. */
  public static int[] apply(int[] points, int[] permutation) {
    int[] images = new int[points.length];
    for (int i = 0; i < points.length; i++) {
      images[i] = permutation[points[i]];
    }
    return images;
  }

  /** Where each number below {@code size} stands among distinct points, or -1. */
  public static int[] positions(int[] points, int size) {
    int[] positions = new int[size];
    Arrays.fill(positions, -1);
    for (int i = 0; i < points.length; i++) {
      positions[points[i]] = i;
    }
    return positions;
  }

  /** The points below {@code points} that a permutation moves. */
  public static int[] support(int[] permutation, int points) {
    int[] moved = new int[points];
    int count = 0;
    for (int point = 0; point < points; point++) {
      moved[count] = point;
      count += permutation[point] == point ? 0 : 1;
    }
    return Arrays.copyOf(moved, count);
  }

  public static int[] inverse(int[] permutation) {
    return positions(permutation, permutation.length);
  }

  /** Replaces {@code first} by the permutation that applies it and then {@code second}. */
  public static void append(int[] first, int[] second) {
    for (int p = 0; p < first.length; p++) {
      first[p] = second[first[p]];
    }
  }

  /** The involution among the element's powers, or the element itself if its order is odd. */
  public static int[] involution(int[] element) {
    // The power by half the order turns exactly the cycles whose length has the most factors 2.
    int[] twos = new int[element.length];
    int[] half = new int[element.length];
    int[] cycle = new int[element.length];
    int most = 1;
    for (int start = 0; start < element.length; start++) {
      int length = 0;
      for (int at = start; twos[start] == 0 && (length == 0 || at != start); at = element[at]) {
        cycle[length++] = at;
      }
      for (int i = 0; i < length; i++) {
        twos[cycle[i]] = Integer.lowestOneBit(length);
        half[cycle[i]] = cycle[(i + length / 2) % length];
      }
      most = Math.max(most, twos[start]);
    }
    for (int point = 0; point < element.length; point++) {
      half[point] = twos[point] == most ? half[point] : point;
    }
    return most == 1 ? element : half;
  }

  /** The least moved point, or -1 for the identity. */
  static int firstMoved(int[] permutation) {
    for (int p = 0; p < permutation.length; p++) {
      if (permutation[p] != p) {
        return p;
      }
    }
    return -1;
  }
}
