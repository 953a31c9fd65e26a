package org.isocube.canon.engine.refine;

import org.isocube.canon.group.Scratch;

/**
 * An undirected graph without loops, rebuilt in place. The neighbours of v are {@code
 * targets[starts[v]]} up to {@code targets[starts[v + 1]]}, in any order.
 */
public final class SimpleGraph {
  public int vertices;
  public int[] starts = new int[1];
  public int[] targets = Scratch.NO_INTS;

  /** Makes room; the caller then writes the arrays. */
  public void resize(int vertices, int arcs) {
    this.vertices = vertices;
    starts = Scratch.ints(starts, vertices + 1);
    targets = Scratch.ints(targets, arcs);
    starts[0] = 0;
  }

  public int arcs() {
    return starts[vertices];
  }

  public int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /** Writes the adjacency matrix of a graph of at most 64 vertices. */
  public void toRows(long[] rows) {
    for (int v = 0; v < vertices; v++) {
      long row = 0;
      for (int i = starts[v]; i < starts[v + 1]; i++) {
        row |= 1L << targets[i];
      }
      rows[v] = row;
    }
  }
}
