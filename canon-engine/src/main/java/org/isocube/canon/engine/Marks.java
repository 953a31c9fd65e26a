package org.isocube.canon.engine;

import java.util.Arrays;

/** A set of small numbers that is emptied in constant time. */
final class Marks {
  private int[] stamps = Room.NO_INTS;
  private int stamp;

  /** Empties the set, and makes room for the numbers below a bound. */
  void clear(int bound) {
    stamps = Room.scratch(stamps, bound);
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
  }

  void grow(int bound) {
    stamps = Room.keep(stamps, bound);
  }

  void add(int number) {
    stamps[number] = stamp;
  }

  boolean has(int number) {
    return stamps[number] == stamp;
  }

  /** Makes the set the neighbourhood of a vertex. */
  void setToNeighbours(SimpleGraph graph, int vertex) {
    clear(graph.vertices);
    for (int i = graph.starts[vertex], end = graph.starts[vertex + 1]; i < end; i++) {
      stamps[graph.targets[i]] = stamp;
    }
  }
}
