package org.isocube.canon.engine.refine;

import java.util.Arrays;
import org.isocube.canon.group.Scratch;

/** A set of small numbers that is emptied in constant time. */
public final class Marks {
  private int[] stamps = Scratch.NO_INTS;
  private int stamp;

  /** Empties the set, and makes room for the numbers below a bound. */
  public void clear(int bound) {
    stamps = Scratch.ints(stamps, bound);
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
  }

  public void grow(int bound) {
    stamps = Scratch.keep(stamps, bound);
  }

  public void add(int number) {
    stamps[number] = stamp;
  }

  public boolean has(int number) {
    return stamps[number] == stamp;
  }

  /** Makes the set the neighbourhood of a vertex. */
  public void setToNeighbours(SimpleGraph graph, int vertex) {
    clear(graph.vertices);
    for (int i = graph.starts[vertex], end = graph.starts[vertex + 1]; i < end; i++) {
      stamps[graph.targets[i]] = stamp;
    }
  }
}
