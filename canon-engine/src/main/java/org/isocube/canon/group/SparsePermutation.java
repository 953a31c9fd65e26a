package org.isocube.canon.group;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A permutation stored by its support, the points that it moves, so that a million transpositions
 * of a million points fit in memory. Immutable.
 */
public final class SparsePermutation {
  private final int[] points;
  private final int[] images;

  private SparsePermutation(int[] points, int[] images) {
    this.points = points;
    this.images = images;
  }

  /** The permutation that maps p to {@code dense[p]}. */
  public static SparsePermutation of(int[] dense) {
    int[] points = Dense.support(dense, dense.length);
    return new SparsePermutation(points, Dense.apply(points, dense));
  }

  /** Maps {@code points[i]} to {@code images[i]}, which differ. Takes both arrays over. */
  public static SparsePermutation ofSupport(int[] points, int[] images) {
    long[] pairs = new long[points.length];
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] = (long) points[i] << Integer.SIZE | images[i];
    }
    Arrays.sort(pairs);
    for (int i = 0; i < pairs.length; i++) {
      points[i] = (int) (pairs[i] >>> Integer.SIZE);
      images[i] = (int) pairs[i];
    }
    return new SparsePermutation(points, images);
  }

  /** The moved points, ascending, in a new array. */
  public int[] support() {
    return points.clone();
  }

  public int supportSize() {
    return points.length;
  }

  /** The moved point of rank {@code index}, in ascending order. */
  public int movedPoint(int index) {
    return points[index];
  }

  /** The image of {@code movedPoint(index)}. */
  public int movedImage(int index) {
    return images[index];
  }

  public int imageOf(int point) {
    if (point < points.length && points[point] == point) {
      return images[point];
    }
    int index = Arrays.binarySearch(points, point);
    return index < 0 ? point : images[index];
  }

  public SparsePermutation inverse() {
    return ofSupport(images.clone(), points.clone());
  }

  /** This permutation followed by another. */
  public SparsePermutation then(SparsePermutation next) {
    int[] moved =
        IntStream.concat(
                IntStream.of(points), IntStream.of(next.points).filter(p -> imageOf(p) == p))
            .filter(p -> next.imageOf(imageOf(p)) != p)
            .toArray();
    return ofSupport(moved, IntStream.of(moved).map(p -> next.imageOf(imageOf(p))).toArray());
  }

  /** The conjugate by an injective renaming of the points. */
  public SparsePermutation renamed(IntUnaryOperator name) {
    return ofSupport(
        Arrays.stream(points).map(name).toArray(), Arrays.stream(images).map(name).toArray());
  }

  public int[] toDense(int degree) {
    int[] dense = Dense.identity(degree);
    for (int i = 0; i < points.length; i++) {
      dense[points[i]] = images[i];
    }
    return dense;
  }

  /** Cycle notation with the points numbered from {@code origin}; the identity is "()". */
  public String cycles(int origin) {
    StringBuilder text = new StringBuilder();
    boolean[] written = new boolean[points.length];
    for (int first = 0; first < points.length; first++) {
      if (written[first]) {
        continue;
      }
      text.append('(');
      for (int i = first; !written[i]; i = Arrays.binarySearch(points, images[i])) {
        written[i] = true;
        text.append(i == first ? "" : " ").append(points[i] + origin);
      }
      text.append(')');
    }
    return points.length == 0 ? "()" : text.toString();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SparsePermutation that
        && Arrays.equals(points, that.points)
        && Arrays.equals(images, that.images);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(points) + Arrays.hashCode(images);
  }
}
