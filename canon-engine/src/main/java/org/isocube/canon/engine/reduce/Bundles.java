package org.isocube.canon.engine.reduce;

import org.isocube.canon.group.Budget;
import org.isocube.canon.group.Factors;
import org.isocube.canon.group.PermutationList;
import org.isocube.canon.group.Scratch;

/**
 * What the reductions have taken away, and the results in terms of the whole graph.
 *
 * <p>Each vertex heads a bundle: itself, then the bundles of the vertices that were folded into it.
 * Vertices of one colour have bundles of one shape, so an automorphism of a reduced graph extends
 * to the whole by mapping bundles place by place, and an order of its vertices by listing their
 * bundles.
 */
final class Bundles {
  /** The vertices in the order found so far, and the place of each. */
  int[] sequence = Scratch.NO_INTS;

  int[] placeOf = Scratch.NO_INTS;
  int length;

  private final PermutationList generators;
  private final Factors order;
  private final Budget budget;
  private int[] next = Scratch.NO_INTS;
  private int[] last = Scratch.NO_INTS;
  private int[] size = Scratch.NO_INTS;

  Bundles(PermutationList generators, Factors order, Budget budget) {
    this.generators = generators;
    this.order = order;
    this.budget = budget;
  }

  void reset(int n) {
    sequence = Scratch.ints(sequence, n);
    placeOf = Scratch.ints(placeOf, n);
    next = Scratch.ints(next, n);
    last = Scratch.identity(last, n);
    size = Scratch.filled(size, n, 1);
    length = 0;
  }

  /** Appends the bundle of a vertex to that of its owner. */
  void fold(int vertex, int owner) {
    next[last[owner]] = vertex;
    last[owner] = last[vertex];
    size[owner] += size[vertex];
  }

  /** Appends the bundle of a vertex to the sequence. */
  void list(int vertex) {
    for (int i = size[vertex], v = vertex; i > 0; i--, v = next[v]) {
      place(v, length++);
    }
  }

  void place(int vertex, int place) {
    sequence[place] = vertex;
    placeOf[vertex] = place;
  }

  /** Records that a vertex is the {@code rank}-th of a set whose bundles can be freely permuted. */
  void interchange(int previous, int vertex, int rank) {
    map(previous, vertex, size[vertex]);
    map(vertex, previous, size[vertex]);
    generators.close();
    order.multiply(rank);
  }

  /** The same for a range of the sequence and the one of equal length before it. */
  void interchangeRanges(int from, int to, int rank) {
    budget.spend(to - from);
    for (int at = from; at < to; at++) {
      generators.move(sequence[at - (to - from)], sequence[at]);
      generators.move(sequence[at], sequence[at - (to - from)]);
    }
    generators.close();
    order.multiply(rank);
  }

  /** Records automorphisms of a reduced graph, whose vertex v is {@code origin[v]} in the whole. */
  void lift(PermutationList found, int[] origin) {
    for (int g = 0; g < found.count(); g++) {
      for (int i = found.start(g); i < found.start(g + 1); i++) {
        int from = origin[found.point(i)];
        map(from, origin[found.image(i)], size[from]);
      }
      generators.close();
    }
  }

  private void map(int from, int to, int count) {
    budget.spend(count);
    for (int i = count, v = from, w = to; i > 0; i--, v = next[v], w = next[w]) {
      generators.move(v, w);
    }
  }
}
