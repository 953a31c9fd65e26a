package org.isocube.symmetry;

import java.util.Arrays;

/** Permutations as arrays of images. */
public final class Permutations {
  private Permutations() {}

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

  /** What a permutation of pairs does to their variables. */
  public static int[] onVariables(int[] pairImages, int values) {
    int[] images = new int[pairImages.length / values];
    for (int v = 0; v < images.length; v++) {
      images[v] = pairImages[v * values] / values;
    }
    return images;
  }
}
