package org.isocube.canon.engine.refine;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.isocube.canon.group.Scratch;

/**
 * An ordered partition whose splits can be undone. A cell is a range of positions and is named by
 * the first of them. The order of the vertices within a cell means nothing.
 */
public final class Partition {
  public int vertices;
  public int cells;
  public int[] vertexAt = Scratch.NO_INTS;
  public int[] positionOf = Scratch.NO_INTS;
  public int[] cellOf = Scratch.NO_INTS;

  /** By cell; stale at other positions. */
  public int[] sizeOf = Scratch.NO_INTS;

  /** The cells in the order in which they were cut off. */
  public int[] trail = Scratch.NO_INTS;

  private long[] keys = Scratch.NO_LONGS;

  /** One cell for each colour, in ascending order. */
  public void reset(int n, int[] colours) {
    vertices = n;
    vertexAt = Scratch.ints(vertexAt, n);
    positionOf = Scratch.ints(positionOf, n);
    cellOf = Scratch.ints(cellOf, n);
    sizeOf = Scratch.ints(sizeOf, n);
    trail = Scratch.ints(trail, n);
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
      int[] next = Scratch.filled(sizeOf, largest + 1, 0);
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
    keys = Scratch.keep(keys, vertices);
    for (int v = 0; v < vertices; v++) {
      keys[v] = (long) colours[v] << 32 | v;
    }
    LongArrays.quickSort(keys, 0, vertices);
    for (int at = 0; at < vertices; at++) {
      vertexAt[at] = (int) keys[at];
    }
  }

  /**
   * Whether the arrays agree, in linear time. For assertions between refinements: one in {@link
   * #undo} would take that past the 100 bytes up to which the launcher lets HotSpot inline.
   */
  public boolean consistent() {
    int count = 0;
    for (int cell = 0; cell < vertices; cell += sizeOf[cell], count++) {
      for (int at = cell; at < cell + sizeOf[cell]; at++) {
        if (positionOf[vertexAt[at]] != at || cellOf[vertexAt[at]] != cell) {
          return false;
        }
      }
    }
    return count == cells;
  }

  public boolean discrete() {
    return cells == vertices;
  }

  public boolean alone(int vertex) {
    return sizeOf[cellOf[vertex]] == 1;
  }

  /** Exchanges a vertex with the one at a position of the same cell. */
  public void moveTo(int vertex, int position) {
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
    assert cell < from && from < end;
    sizeOf[cell] = from - cell;
    sizeOf[from] = end - from;
    trail[cells++] = from;
    for (int at = from; at < end; at++) {
      cellOf[vertexAt[at]] = from;
    }
  }

  /** Undoes the latest cuts until this many cells are left. */
  public void undo(int cellsLeft) {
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
