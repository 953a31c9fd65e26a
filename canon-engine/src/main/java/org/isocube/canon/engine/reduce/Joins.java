package org.isocube.canon.engine.reduce;

import org.isocube.canon.engine.refine.Marks;
import org.isocube.canon.engine.refine.Partition;
import org.isocube.canon.engine.refine.SimpleGraph;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Scratch;

/**
 * Complements the edges between two cells of an equitable partition, or inside one, where more than
 * half of them are there. That keeps the group, and takes away all edges of uniformly joined cells
 * and so of singletons.
 */
final class Joins {
  private final Budget budget;
  private final Marks marks = new Marks();

  /** By cell: the neighbours that a vertex of the current cell has there. Zero in between. */
  private int[] counts = Scratch.NO_INTS;

  private int[] denseCells = Scratch.NO_INTS;
  private int denseCount;

  Joins(Budget budget) {
    this.budget = budget;
  }

  /** Writes the thinned graph and returns true, unless it would be the same. */
  boolean thin(SimpleGraph graph, Partition partition, SimpleGraph result) {
    int n = graph.vertices;
    counts = Scratch.filled(counts, n, 0);
    denseCells = Scratch.ints(denseCells, partition.cells);
    result.resize(n, 0);
    boolean changed = false;
    for (int cell = 0; cell < n; cell += partition.sizeOf[cell]) {
      int degree = partition.sizeOf[cell] == 1 ? 0 : findDenseCells(graph, partition, cell);
      changed |= degree != graph.degree(partition.vertexAt[cell]);
      for (int at = cell; at < cell + partition.sizeOf[cell]; at++) {
        result.starts[partition.vertexAt[at] + 1] = degree;
      }
    }
    if (!changed) {
      return false;
    }
    for (int v = 0; v < n; v++) {
      result.starts[v + 1] += result.starts[v];
    }
    result.resize(n, result.starts[n]);
    for (int cell = 0; cell < n; cell += partition.sizeOf[cell]) {
      if (result.degree(partition.vertexAt[cell]) > 0) {
        writeCell(graph, partition, cell, result);
      }
    }
    return true;
  }

  /** Lists the cells that are densely joined to one, and returns its degree after thinning. */
  private int findDenseCells(SimpleGraph graph, Partition partition, int cell) {
    int v = partition.vertexAt[cell];
    int degree = graph.degree(v);
    budget.spend(degree);
    for (int i = graph.starts[v]; i < graph.starts[v + 1]; i++) {
      counts[partition.cellOf[graph.targets[i]]]++;
    }
    denseCount = 0;
    for (int i = graph.starts[v]; i < graph.starts[v + 1]; i++) {
      int other = partition.cellOf[graph.targets[i]];
      int missing = partition.sizeOf[other] - (other == cell ? 1 : 0) - counts[other];
      if (counts[other] > missing) {
        denseCells[denseCount++] = other;
        degree -= counts[other] - missing;
      }
      counts[other] = 0;
    }
    return degree;
  }

  private void writeCell(SimpleGraph graph, Partition partition, int cell, SimpleGraph result) {
    findDenseCells(graph, partition, cell);
    for (int d = 0; d < denseCount; d++) {
      counts[denseCells[d]] = 1;
    }
    for (int at = cell; at < cell + partition.sizeOf[cell]; at++) {
      int v = partition.vertexAt[at];
      int filled = result.starts[v];
      budget.spend(graph.degree(v));
      marks.clear(graph.vertices);
      marks.add(v);
      for (int i = graph.starts[v]; i < graph.starts[v + 1]; i++) {
        int w = graph.targets[i];
        if (counts[partition.cellOf[w]] == 0) {
          result.targets[filled++] = w;
        } else {
          marks.add(w);
        }
      }
      for (int d = 0; d < denseCount; d++) {
        int other = denseCells[d];
        for (int p = other; p < other + partition.sizeOf[other]; p++) {
          if (!marks.has(partition.vertexAt[p])) {
            result.targets[filled++] = partition.vertexAt[p];
          }
        }
      }
    }
    for (int d = 0; d < denseCount; d++) {
      counts[denseCells[d]] = 0;
    }
  }
}
