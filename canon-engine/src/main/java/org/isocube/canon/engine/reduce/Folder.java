package org.isocube.canon.engine.reduce;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import org.isocube.canon.engine.refine.Marks;
import org.isocube.canon.engine.refine.Mixer;
import org.isocube.canon.engine.refine.Partition;
import org.isocube.canon.engine.refine.SimpleGraph;
import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Scratch;

/**
 * Folds pendant trees into their roots and twins into one of them, in time linear in the graph. The
 * partition is equitable, so whole cells are pendant, and the cells already tell apart roots with
 * different trees.
 */
final class Folder {
  /** In place of a colour: the vertex was folded into another. */
  static final int GONE = -1;

  /** The kind of a vertex that was folded into its twin. */
  private static final int TWIN = 1;

  private final Partition partition;
  private final Bundles bundles;
  private final Budget budget;
  private final Marks marks = new Marks();
  private SimpleGraph graph = new SimpleGraph();
  private int[] origin = Scratch.NO_INTS;

  /** By vertex: GONE in a tree, TWIN, 2k for the owner of k twins (plus 1 if adjacent), or 0. */
  private int[] kinds = Scratch.NO_INTS;

  private final IntComparator byKind = (a, b) -> Integer.compare(kinds[a], kinds[b]);

  /** By cell: the degree of its vertices in what is left. */
  private int[] degrees = Scratch.NO_INTS;

  private int[] queue = Scratch.NO_INTS;

  // By owner: the latest vertex folded into it, and that one's rank among its likes.
  private int[] latest = Scratch.NO_INTS;
  private int[] ranks = Scratch.NO_INTS;
  private int[] hashes = Scratch.NO_INTS;
  private int[] table = Scratch.NO_INTS;

  Folder(Partition partition, Bundles bundles, Budget budget) {
    this.partition = partition;
    this.bundles = bundles;
    this.budget = budget;
  }

  /**
   * Writes the vertices that are left, in the order of their new colours, and a colour or GONE for
   * every vertex. Returns how many are left.
   */
  int fold(SimpleGraph graph, int[] origin, int[] left, int[] colours) {
    this.graph = graph;
    this.origin = origin;
    int n = graph.vertices;
    budget.spend(n + (long) graph.arcs());
    kinds = Scratch.filled(kinds, n, 0);
    latest = Scratch.filled(latest, n, -1);

    foldTrees();
    for (int cell = 0; cell < n; cell += partition.sizeOf[cell]) {
      if (partition.sizeOf[cell] > 1 && kinds[partition.vertexAt[cell]] != GONE) {
        foldTwins(cell);
      }
    }
    int count = 0;
    for (int cell = 0; cell < n; cell += partition.sizeOf[cell]) {
      count = colourCell(cell, left, count, colours);
    }
    return count;
  }

  private int colourCell(int cell, int[] left, int from, int[] colours) {
    int to = from;
    boolean mixed = false;
    for (int at = cell; at < cell + partition.sizeOf[cell]; at++) {
      int v = partition.vertexAt[at];
      colours[v] = GONE;
      if (kinds[v] != GONE && kinds[v] != TWIN) {
        left[to++] = v;
        mixed |= kinds[v] != kinds[left[from]];
      }
    }
    if (mixed) {
      IntArrays.quickSort(left, from, to, byKind);
    }
    for (int i = from; i < to; i++) {
      boolean same = i > from && kinds[left[i]] == kinds[left[i - 1]];
      colours[left[i]] = same ? colours[left[i - 1]] : i;
    }
    return to;
  }

  private void foldTrees() {
    int n = graph.vertices;
    degrees = Scratch.ints(degrees, n);
    queue = Scratch.ints(queue, partition.cells);
    int queued = 0;
    for (int cell = 0; cell < n; cell += partition.sizeOf[cell]) {
      degrees[cell] = graph.degree(partition.vertexAt[cell]);
      if (degrees[cell] == 1) {
        queue[queued++] = cell;
      }
    }
    for (int i = 0; i < queued; i++) {
      int cell = queue[i];
      int above = degrees[cell] == 1 ? partition.cellOf[parent(partition.vertexAt[cell])] : cell;
      if (above != cell) {
        foldPendantCell(cell);
        degrees[above] -= partition.sizeOf[cell] / partition.sizeOf[above];
        if (degrees[above] == 1) {
          queue[queued++] = above;
        }
      }
    }
  }

  private int parent(int leaf) {
    int i = graph.starts[leaf];
    while (kinds[graph.targets[i]] == GONE) {
      i++;
    }
    return graph.targets[i];
  }

  private void foldPendantCell(int cell) {
    ranks = Scratch.ints(ranks, graph.vertices);
    for (int at = cell; at < cell + partition.sizeOf[cell]; at++) {
      int v = partition.vertexAt[at];
      int parent = parent(v);
      if (latest[parent] >= 0 && partition.cellOf[latest[parent]] == cell) {
        bundles.interchange(origin[latest[parent]], origin[v], ++ranks[parent]);
      } else {
        ranks[parent] = 1;
      }
      foldInto(parent, v, GONE);
    }
  }

  private void foldInto(int owner, int vertex, int kind) {
    latest[owner] = vertex;
    kinds[vertex] = kind;
    bundles.fold(origin[vertex], origin[owner]);
  }

  /** Twins have the same neighbours outside the trees, apart from each other. */
  private void foldTwins(int cell) {
    int end = cell + partition.sizeOf[cell];
    if (degrees[cell] == 0) {
      for (int at = cell + 1; at < end; at++) {
        foldTwin(partition.vertexAt[cell], partition.vertexAt[at], 0);
      }
      return;
    }
    hashes = Scratch.ints(hashes, graph.vertices);
    boolean innerEdges = false;
    for (int at = cell; at < end; at++) {
      int v = partition.vertexAt[at];
      int hash = 0;
      for (int i = graph.starts[v], stop = graph.starts[v + 1]; i < stop; i++) {
        int w = graph.targets[i];
        hash += hash(w) & ~(kinds[w] >> 31);
      }
      hashes[v] = hash;
    }
    int first = partition.vertexAt[cell];
    for (int i = graph.starts[first]; i < graph.starts[first + 1]; i++) {
      innerEdges |= partition.cellOf[graph.targets[i]] == cell;
    }
    foldEqualHashes(cell, end, 0);
    if (innerEdges) {
      for (int at = cell; at < end; at++) {
        hashes[partition.vertexAt[at]] += hash(partition.vertexAt[at]);
      }
      foldEqualHashes(cell, end, 1);
    }
  }

  private static int hash(int vertex) {
    return (int) (Mixer.mix(vertex) >>> 32);
  }

  /** No vertex has both an adjacent twin and another, so the two passes do not meet. */
  private void foldEqualHashes(int from, int to, int adjacent) {
    int mask = Integer.highestOneBit(to - from) * 4 - 1;
    table = Scratch.filled(table, mask + 1, -1);
    for (int at = from; at < to; at++) {
      int v = partition.vertexAt[at];
      if (kinds[v] != 0) {
        continue;
      }
      int slot = hashes[v] & mask;
      while (table[slot] >= 0
          && !(hashes[table[slot]] == hashes[v] && twins(table[slot], v, adjacent == 1))) {
        slot = (slot + 1) & mask;
      }
      int owner = table[slot];
      if (owner < 0) {
        table[slot] = v;
      } else {
        foldTwin(owner, v, adjacent);
      }
    }
  }

  private void foldTwin(int owner, int twin, int adjacent) {
    int rank = Math.max(1, kinds[owner] / 2) + 1;
    bundles.interchange(origin[rank == 2 ? owner : latest[owner]], origin[twin], rank);
    kinds[owner] = 2 * rank + adjacent;
    foldInto(owner, twin, TWIN);
  }

  /** The vertices share a cell, so they have equally many neighbours outside the trees. */
  private boolean twins(int owner, int vertex, boolean adjacent) {
    marks.setToNeighbours(graph, owner);
    if (marks.has(vertex) != adjacent) {
      return false;
    }
    marks.add(owner);
    for (int i = graph.starts[vertex]; i < graph.starts[vertex + 1]; i++) {
      int w = graph.targets[i];
      if (!marks.has(w) && kinds[w] != GONE) {
        return false;
      }
    }
    return true;
  }
}
