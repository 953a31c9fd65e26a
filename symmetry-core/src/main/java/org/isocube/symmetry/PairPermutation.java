package org.isocube.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** A permutation of (variable, value) pairs, stored by its support. Immutable. */
public final class PairPermutation {
  private final int[] moved;
  private final int[] images;

  /** Takes over both arrays. */
  PairPermutation(int[] moved, int[] images) {
    IntArrays.quickSort(moved, images);
    this.moved = moved;
    this.images = images;
  }

  public int supportSize() {
    return moved.length;
  }

  /** The moved pair of this rank, in ascending order. */
  public int moved(int index) {
    return moved[index];
  }

  /** The image of {@link #moved}. */
  public int movedImage(int index) {
    return images[index];
  }

  public int image(int pair) {
    int index = Arrays.binarySearch(moved, pair);
    return index < 0 ? pair : images[index];
  }

  /** The images of the pairs from 0 to {@code pairs - 1}. */
  public int[] toArray(int pairs) {
    int[] all = Permutations.identity(pairs);
    for (int i = 0; i < moved.length; i++) {
      all[moved[i]] = images[i];
    }
    return all;
  }
}
