package org.isocube.canon.group;

/**
 * A list of permutations, each stored as the pairs (point, image) of the points that it moves.
 * Permutation g owns the pairs from {@code start(g)} up to {@code start(g + 1)}.
 *
 * <p>It stands beside {@link SparsePermutation} for the labeler, which is called millions of times
 * a second and allocates nothing once it is warm.
 */
public final class PermutationList {
  private int[] starts = new int[2];
  private int[] pairs = Scratch.NO_INTS;
  private int count;
  private int filled;

  // The index: linked lists of the pairs of each point, and by pair its permutation.
  private int[] firstPair = Scratch.NO_INTS;
  private int[] nextPair = Scratch.NO_INTS;
  private int[] owner = Scratch.NO_INTS;

  public void clear() {
    count = 0;
    filled = 0;
  }

  public int count() {
    return count;
  }

  public int start(int permutation) {
    return starts[permutation];
  }

  /** The number of pairs in all. */
  public int pairs() {
    return filled;
  }

  public int point(int pair) {
    return pairs[2 * pair];
  }

  public int image(int pair) {
    return pairs[2 * pair + 1];
  }

  /** Adds a pair to the permutation that is being written. */
  public void move(int point, int image) {
    if (2 * filled + 2 > pairs.length) {
      pairs = Scratch.keep(pairs, Math.multiplyExact(2, filled + 1));
    }
    pairs[2 * filled] = point;
    pairs[2 * filled++ + 1] = image;
  }

  /** Ends the permutation that is being written. The identity is left out. */
  public void close() {
    if (filled > starts[count]) {
      starts = Scratch.keep(starts, count + 2);
      starts[++count] = filled;
    }
  }

  public void addCopy(PermutationList source, int permutation) {
    for (int i = source.start(permutation); i < source.start(permutation + 1); i++) {
      move(source.point(i), source.image(i));
    }
    close();
  }

  public void add(SparsePermutation permutation) {
    for (int i = 0; i < permutation.supportSize(); i++) {
      move(permutation.movedPoint(i), permutation.movedImage(i));
    }
    close();
  }

  /** Lets a permutation act before a dense element, which changes only on its support. */
  public void prepend(int permutation, int[] element, int[] buffer) {
    int start = start(permutation);
    int end = start(permutation + 1);
    for (int i = start; i < end; i++) {
      buffer[i - start] = element[image(i)];
    }
    for (int i = start; i < end; i++) {
      element[point(i)] = buffer[i - start];
    }
  }

  /** Indexes by point the pairs of the permutations from {@code from} up to {@code to}. */
  public void index(int degree, int from, int to) {
    firstPair = Scratch.filled(firstPair, degree, -1);
    nextPair = Scratch.ints(nextPair, start(to));
    owner = Scratch.ints(owner, start(to));
    for (int g = from; g < to; g++) {
      for (int i = start(g); i < start(g + 1); i++) {
        owner[i] = g;
        nextPair[i] = firstPair[point(i)];
        firstPair[point(i)] = i;
      }
    }
  }

  /** An indexed pair that moves the point, or -1. {@link #nextPair} gives the others. */
  public int firstPair(int point) {
    return firstPair[point];
  }

  public int nextPair(int pair) {
    return nextPair[pair];
  }

  public int owner(int pair) {
    return owner[pair];
  }

  /** Keeps the action on the points below a bound, which must be a union of orbits. */
  public void restrict(int bound) {
    int all = count;
    clear();
    for (int g = 0, i = 0; g < all; g++) {
      for (int end = starts[g + 1]; i < end; i++) {
        if (point(i) < bound) {
          move(point(i), image(i));
        }
      }
      close();
    }
  }
}
