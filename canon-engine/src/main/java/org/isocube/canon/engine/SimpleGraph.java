package org.isocube.canon.engine;

/**
 * An undirected graph without loops, rebuilt in place. The neighbours of v are {@code
 * targets[starts[v]]} up to {@code targets[starts[v + 1]]}, in any order.
 */
final class SimpleGraph {
  int vertices;
  int[] starts = new int[1];
  int[] targets = Room.NO_INTS;

  /** Makes room; the caller then writes the arrays. */
  void resize(int vertices, int arcs) {
    this.vertices = vertices;
    starts = Room.scratch(starts, vertices + 1);
    targets = Room.scratch(targets, arcs);
    starts[0] = 0;
  }

  int arcs() {
    return starts[vertices];
  }

  int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /** Writes the adjacency matrix of a graph of at most 64 vertices. */
  void toRows(long[] rows) {
    for (int v = 0; v < vertices; v++) {
      long row = 0;
      for (int i = starts[v]; i < starts[v + 1]; i++) {
        row |= 1L << targets[i];
      }
      rows[v] = row;
    }
  }
}
