package org.isocube.search;

import java.math.BigInteger;

/**
 * A level's group by its elements. A copy's last key is the least image of the assignment under the
 * elements that take this copy to copy 0; two copies share it exactly if they lie in one orbit.
 */
final class ListedGroup implements LevelGroup {
  private final GroupElements elements;
  private final int values;

  /** The image to beat, as the pair at each variable. */
  private final int[] best;

  private long compared;

  ListedGroup(GroupElements elements, int assigned) {
    this.elements = elements;
    values = elements.values;
    best = new int[assigned];
  }

  @Override
  public int canonicalOrbit(char[] assignment, int[] ties, int tieCount) {
    int cosetSize = elements.cosetSize;
    keep(assignment, 0);
    for (int e = 1; e < cosetSize; e++) {
      if (compare(assignment, e) < 0) {
        keep(assignment, e);
      }
    }
    int orbit = 1;
    for (int t = 1; t < tieCount; t++) {
      for (int e = ties[t] * cosetSize; e < (ties[t] + 1) * cosetSize; e++) {
        int order = compare(assignment, e);
        if (order < 0) {
          return 0;
        }
        if (order == 0) {
          // This copy lies in the orbit of copy 0, so its other images are no smaller.
          orbit++;
          break;
        }
      }
    }
    return orbit;
  }

  @Override
  public void stabilise(char[] assignment, Stabiliser result) {
    result.clear(true);
    keep(assignment, 0);
    for (int e = 1; e < elements.size(); e++) {
      if (compare(assignment, e) == 0) {
        result.add(elements.onPairs[e], elements.onVariables[e]);
      }
    }
  }

  @Override
  public BigInteger stabiliserOrder(char[] assignment) {
    Stabiliser stabiliser = new Stabiliser();
    stabilise(assignment, stabiliser);
    return BigInteger.valueOf(stabiliser.count + 1L);
  }

  @Override
  public long steps() {
    return compared / 2;
  }

  private void keep(char[] assignment, int element) {
    int[] images = elements.onPairs[element];
    int[] sources = elements.sources[element];
    for (int v = 0; v < best.length; v++) {
      best[v] = images[sources[v] * values + assignment[sources[v]]];
    }
  }

  /** Compares from the last variable down: the latest blocks are where images differ. */
  private int compare(char[] assignment, int element) {
    compared++;
    int[] images = elements.onPairs[element];
    int[] sources = elements.sources[element];
    for (int v = best.length - 1; v >= 0; v--) {
      int difference = images[sources[v] * values + assignment[sources[v]]] - best[v];
      if (difference != 0) {
        return difference;
      }
    }
    return 0;
  }
}
