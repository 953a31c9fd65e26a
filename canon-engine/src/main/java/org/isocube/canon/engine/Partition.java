package org.isocube.canon.engine;

import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * An ordered partition whose splits can be undone. A cell is a range of positions and is named by
 * the first of them. The order of the vertices within a cell means nothing.
 */
final class Partition {
  int vertices;
  int cells;
  int[] vertexAt = Room.NO_INTS;
  int[] positionOf = Room.NO_INTS;
  int[] cellOf = Room.NO_INTS;

  /** By cell; stale at other positions. */
  int[] sizeOf = Room.NO_INTS;

  /** The cells in the order in which they were cut off. */
  int[] trail = Room.NO_INTS;

  private long[] keys = Room.NO_LONGS;

  /** One cell for each colour, in ascending order. */
  void reset(int n, int[] colours) {
    vertices = n;
    vertexAt = Room.scratch(vertexAt, n);
    positionOf = Room.scratch(positionOf, n);
    cellOf = Room.scratch(cellOf, n);
    sizeOf = Room.scratch(sizeOf, n);
    trail = Room.scratch(trail, n);
    sortByColour(colours);
    cells = 0;
    for (int at = 0, cell = 0; at < n; at++) {
      int v = vertexAt[at];
      if (at == 0 || colours[v] != colours[vertexAt[at - 1]]) {
        cell = at;
        cells++;
      }
      positionOf[v] = at;
      cellOf[v] = cell;
      sizeOf[cell] = at + 1 - cell;
    }
  }

  private void sortByColour(int[] colours) {
    int largest = 0;
    for (int v = 0; v < vertices; v++) {
      largest = Math.max(largest, colours[v]);
    }
    if (largest < vertices) {
      int[] next = Room.filled(sizeOf, largest + 1, 0);
      for (int v = 0; v < vertices; v++) {
        next[colours[v]]++;
      }
      for (int colour = 1; colour <= largest; colour++) {
        next[colour] += next[colour - 1];
      }
      for (int v = vertices - 1; v >= 0; v--) {
        vertexAt[--next[colours[v]]] = v;
      }
      return;
    }
    keys = Room.keep(keys, vertices);
    for (int v = 0; v < vertices; v++) {
      keys[v] = (long) colours[v] << 32 | v;
    }
    LongArrays.quickSort(keys, 0, vertices);
    for (int at = 0; at < vertices; at++) {
      vertexAt[at] = (int) keys[at];
    }
  }

  boolean discrete() {
    return cells == vertices;
  }

  boolean alone(int vertex) {
    return sizeOf[cellOf[vertex]] == 1;
  }

  /** Exchanges a vertex with the one at a position of the same cell. */
  void moveTo(int vertex, int position) {
    int other = vertexAt[position];
    int from = positionOf[vertex];
    vertexAt[from] = other;
    positionOf[other] = from;
    vertexAt[position] = vertex;
    positionOf[vertex] = position;
  }

  /** Makes a new cell of a cell's positions from {@code from} on. */
  void cut(int cell, int from) {
    int end = cell + sizeOf[cell];
    sizeOf[cell] = from - cell;
    sizeOf[from] = end - from;
    trail[cells++] = from;
    for (int at = from; at < end; at++) {
      cellOf[vertexAt[at]] = from;
    }
  }

  /** Undoes the latest cuts until this many cells are left. */
  void undo(int cellsLeft) {
    while (cells > cellsLeft) {
      int from = trail[--cells];
      int cell = cellOf[vertexAt[from - 1]];
      int end = from + sizeOf[from];
      sizeOf[cell] = end - cell;
      for (int at = from; at < end; at++) {
        cellOf[vertexAt[at]] = cell;
      }
    }
  }
}
