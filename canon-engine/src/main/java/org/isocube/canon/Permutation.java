package org.isocube.canon;

import java.util.Objects;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.SparsePermutation;

/**
 * An immutable permutation of the points 0 to degree - 1. Its memory grows with the number of
 * points that it moves, not with the degree.
 */
public final class Permutation {
  private final int degree;
  private final SparsePermutation moves;

  Permutation(int degree, SparsePermutation moves) {
    this.degree = degree;
    this.moves = moves;
  }

  Permutation(int[] images) {
    this(images.length, SparsePermutation.of(images));
  }

  /**
   * The permutation that maps each point p to {@code images[p]}.
   *
   * @throws IllegalArgumentException unless each point occurs once
   */
  public static Permutation ofImages(int... images) {
    boolean[] seen = new boolean[images.length];
    for (int image : images) {
      if (image < 0 || image >= seen.length || seen[image]) {
        throw new IllegalArgumentException("the image " + image + " is out of range or repeated");
      }
      seen[image] = true;
    }
    return new Permutation(images);
  }

  /** The permutation that moves none of {@code degree} points. */
  public static Permutation identity(int degree) {
    return new Permutation(checkedDegree(degree), SparsePermutation.of(new int[0]));
  }

  static int checkedDegree(int degree) {
    if (degree < 0) {
      throw new IllegalArgumentException("negative degree " + degree);
    }
    return degree;
  }

  SparsePermutation moves() {
    return moves;
  }

  void requireDegree(int expected) {
    if (degree != expected) {
      throw new IllegalArgumentException(
          "expected a permutation of " + expected + " points, not of " + degree);
    }
  }

  /** The number of points, moved or not. */
  public int degree() {
    return degree;
  }

  /** The point that {@code point} is mapped to. */
  public int imageOf(int point) {
    return moves.imageOf(Objects.checkIndex(point, degree));
  }

  /** The points that are moved, ascending, in a new array. */
  public int[] support() {
    return moves.support();
  }

  /** The permutation that undoes this one. */
  public Permutation inverse() {
    return new Permutation(degree, moves.inverse());
  }

  /**
   * The permutation that applies this one first and then {@code next}.
   *
   * @throws IllegalArgumentException if the degrees differ
   */
  public Permutation andThen(Permutation next) {
    next.requireDegree(degree);
    int[] product = toArray();
    Dense.append(product, next.toArray());
    return new Permutation(product);
  }

  /** A new array whose entry p is the image of p. */
  public int[] toArray() {
    return moves.toDense(degree);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Permutation that && degree == that.degree && moves.equals(that.moves);
  }

  @Override
  public int hashCode() {
    return moves.hashCode();
  }

  /** Cycle notation, such as {@code (0 2 1)(3 4)}; the identity is {@code ()}. */
  @Override
  public String toString() {
    return moves.cycles(0);
  }
}
