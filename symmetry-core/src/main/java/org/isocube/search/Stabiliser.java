package org.isocube.search;

import java.util.Arrays;

/** Elements that generate a node's group, on loan from a {@link LevelGroup} until its next call. */
final class Stabiliser {
  int[][] onPairs = new int[8][];
  int[][] onVariables = new int[8][];
  int count;

  /** Whether these are all elements but the identity, so that one round of them gives an orbit. */
  boolean closed;

  void clear(boolean willBeClosed) {
    count = 0;
    closed = willBeClosed;
  }

  void add(int[] pairImages, int[] variableImages) {
    if (count == onPairs.length) {
      onPairs = Arrays.copyOf(onPairs, 2 * count);
      onVariables = Arrays.copyOf(onVariables, 2 * count);
    }
    onPairs[count] = pairImages;
    onVariables[count++] = variableImages;
  }
}
