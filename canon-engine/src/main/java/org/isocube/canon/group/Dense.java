package org.isocube.canon.group;

/** Arithmetic on permutations that are arrays of images. */
public final class Dense {
  private Dense() {}

  public static int[] identity(int degree) {
    int[] identity = new int[degree];
    for (int p = 0; p < degree; p++) {
      identity[p] = p;
    }
    return identity;
  }

  public static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int p = 0; p < permutation.length; p++) {
      inverse[permutation[p]] = p;
    }
    return inverse;
  }

  /** Replaces {@code first} by the permutation that applies it and then {@code second}. */
  public static void append(int[] first, int[] second) {
    for (int p = 0; p < first.length; p++) {
      first[p] = second[first[p]];
    }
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
