package org.isocube.canon.engine.search;

import org.isocube.canon.engine.refine.Marks;
import org.isocube.canon.engine.refine.Mixer;
import org.isocube.canon.engine.refine.Partition;
import org.isocube.canon.engine.refine.SimpleGraph;
import org.isocube.canon.group.Scratch;

/**
 * Guesses an automorphism from the first path's node to the current one without going deeper. It
 * assumes that a vertex that is in the same cell in both is fixed, and pairs off the others by a
 * few rounds of colour refinement among themselves. That finds the exchange of two rows of a
 * matrix, say, at the cost of those rows, while the columns are still undecided.
 */
final class Guesser {
  private static final int MOST_ROUNDS = 5;

  /** Wrong guesses may take one in this many steps of the search. */
  private static final int STEPS_PER_WASTED_STEP = 8;

  private final Path path;
  private final FirstPath firstPath;
  private final Automorphisms automorphisms;
  private final Marks differs = new Marks();
  private int[] differing = Scratch.NO_INTS;
  private int count;

  // Colours on the first path's side at even places and on ours at odd: by vertex, and by index.
  private long[] colours = Scratch.NO_LONGS;
  private long[] next = Scratch.NO_LONGS;
  private int[] table = Scratch.NO_INTS;
  private int[] partners = Scratch.NO_INTS;

  /** No guess is made before this step. */
  private long embargo;

  Guesser(Path path, FirstPath firstPath, Automorphisms automorphisms) {
    this.path = path;
    this.firstPath = firstPath;
    this.automorphisms = automorphisms;
  }

  void reset() {
    embargo = path.budget.spent();
  }

  /** Whether it found an automorphism. The current node leaves the first path at {@code fork}. */
  boolean guess(int fork) {
    long before = path.budget.spent();
    if (before < embargo) {
      return false;
    }
    boolean found =
        listDiffering(fork) && pairOff() && automorphisms.tryMap(differing, partners, count);
    embargo += found ? 0 : STEPS_PER_WASTED_STEP * (path.budget.spent() - before);
    return found;
  }

  /** A vertex that differs is in a new cell on one side at least. False if most vertices differ. */
  private boolean listDiffering(int fork) {
    Partition partition = path.partition;
    int n = partition.vertices;
    differs.clear(n);
    differing = Scratch.ints(differing, n);
    colours = Scratch.keep(colours, 2 * n);
    count = 0;
    for (int i = path.cellCounts[fork]; i < partition.cells && count <= n / 2; i++) {
      int cell = partition.trail[i];
      path.budget.spend(partition.sizeOf[cell]);
      for (int at = cell; at < cell + partition.sizeOf[cell]; at++) {
        listIfDiffering(partition.vertexAt[at]);
        listIfDiffering(firstPath.vertexAt[at]);
      }
    }
    return count <= n / 2;
  }

  private void listIfDiffering(int vertex) {
    Partition partition = path.partition;
    int theirs = partition.cellOf[partition.vertexAt[firstPath.positionOf[vertex]]];
    int ours = partition.cellOf[vertex];
    if (theirs != ours && !differs.has(vertex)) {
      differs.add(vertex);
      differing[count++] = vertex;
      colours[2 * vertex] = hash(theirs);
      colours[2 * vertex + 1] = hash(ours);
    }
  }

  private static long hash(long value) {
    long mixed = Mixer.mix(value);
    return mixed ^ (mixed >>> 29);
  }

  private boolean pairOff() {
    partners = Scratch.ints(partners, count);
    next = Scratch.keep(next, 2 * count);
    for (int round = 0, before = 0; round < MOST_ROUNDS && recolour(); round++) {
      int distinct = fillTable();
      if (distinct == count) {
        return findPartners();
      }
      if (distinct == before) {
        break;
      }
      before = distinct;
    }
    return false;
  }

  /** False if the two sides no longer have the same colours. */
  private boolean recolour() {
    SimpleGraph graph = path.graph;
    long balance = 0;
    for (int i = 0; i < count; i++) {
      int v = differing[i];
      long theirs = 31 * colours[2 * v];
      long ours = 31 * colours[2 * v + 1];
      path.budget.spend(1L + graph.degree(v));
      for (int j = graph.starts[v], end = graph.starts[v + 1]; j < end; j++) {
        int w = graph.targets[j];
        boolean fixed = !differs.has(w);
        theirs += fixed ? hash(~w) : colours[2 * w];
        ours += fixed ? hash(~w) : colours[2 * w + 1];
      }
      next[2 * i] = hash(theirs);
      next[2 * i + 1] = hash(ours);
      balance += next[2 * i] - next[2 * i + 1];
    }
    for (int i = 0; i < count; i++) {
      colours[2 * differing[i]] = next[2 * i];
      colours[2 * differing[i] + 1] = next[2 * i + 1];
    }
    return balance == 0;
  }

  /** Enters a vertex for each colour on our side, and returns their number. */
  private int fillTable() {
    table = Scratch.filled(table, mask() + 1, -1);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      int slot = slot(next[2 * i + 1]);
      distinct += table[slot] < 0 ? 1 : 0;
      table[slot] = differing[i];
    }
    return distinct;
  }

  private int mask() {
    return 4 * Integer.highestOneBit(count) - 1;
  }

  private int slot(long colour) {
    int slot = (int) colour & mask();
    while (table[slot] >= 0 && colours[2 * table[slot] + 1] != colour) {
      slot = (slot + 1) & mask();
    }
    return slot;
  }

  /** Colours are hashes, so this checks that the map is a bijection that keeps the cells. */
  private boolean findPartners() {
    Partition partition = path.partition;
    differs.clear(partition.vertices);
    for (int i = 0; i < count; i++) {
      int partner = table[slot(next[2 * i])];
      int cell = partition.cellOf[partition.vertexAt[firstPath.positionOf[differing[i]]]];
      if (partner < 0 || differs.has(partner) || partition.cellOf[partner] != cell) {
        return false;
      }
      differs.add(partner);
      partners[i] = partner;
    }
    return true;
  }
}
