package org.isocube.canon.engine;

/**
 * A list of permutations, each stored as the pairs (point, image) of the points that it moves.
 * Permutation g owns the pairs from {@code start(g)} up to {@code start(g + 1)}.
 */
final class Permutations {
  private int[] starts = new int[2];
  private int[] pairs = Room.NO_INTS;
  private int count;
  private int filled;

  void clear() {
    count = 0;
    filled = 0;
  }

  int count() {
    return count;
  }

  int start(int permutation) {
    return starts[permutation];
  }

  /** The number of pairs in all. */
  int pairs() {
    return filled;
  }

  int point(int pair) {
    return pairs[2 * pair];
  }

  int image(int pair) {
    return pairs[2 * pair + 1];
  }

  /** Adds a pair to the permutation that is being written. */
  void move(int point, int image) {
    if (2 * filled + 2 > pairs.length) {
      pairs = Room.keep(pairs, Math.multiplyExact(2, filled + 1));
    }
    pairs[2 * filled] = point;
    pairs[2 * filled++ + 1] = image;
  }

  /** Ends the permutation that is being written. The identity is left out. */
  void close() {
    if (filled > starts[count]) {
      starts = Room.keep(starts, count + 2);
      starts[++count] = filled;
    }
  }

  void addCopy(Permutations source, int permutation) {
    for (int i = source.start(permutation); i < source.start(permutation + 1); i++) {
      move(source.point(i), source.image(i));
    }
    close();
  }

  /** Keeps the action on the points below a bound, which must be a union of orbits. */
  void restrict(int bound) {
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
