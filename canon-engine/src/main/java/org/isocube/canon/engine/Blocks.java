package org.isocube.canon.engine;

/**
 * What the reductions have taken away, and the results in terms of the whole graph.
 *
 * <p>Each vertex heads a block: itself, then the blocks of the vertices that were folded into it.
 * Vertices of one colour have blocks of one shape, so an automorphism of a reduced graph extends to
 * the whole by mapping blocks place by place, and an order of its vertices by listing their blocks.
 */
final class Blocks {
  /** The vertices in the order found so far, and the place of each. */
  int[] sequence = Room.NO_INTS;

  int[] placeOf = Room.NO_INTS;
  int length;

  private final Permutations generators;
  private final Factors order;
  private final Budget budget;
  private int[] next = Room.NO_INTS;
  private int[] last = Room.NO_INTS;
  private int[] size = Room.NO_INTS;

  Blocks(Permutations generators, Factors order, Budget budget) {
    this.generators = generators;
    this.order = order;
    this.budget = budget;
  }

  void reset(int n) {
    sequence = Room.scratch(sequence, n);
    placeOf = Room.scratch(placeOf, n);
    next = Room.scratch(next, n);
    last = Room.identity(last, n);
    size = Room.filled(size, n, 1);
    length = 0;
  }

  /** Appends the block of a vertex to that of its owner. */
  void fold(int vertex, int owner) {
    next[last[owner]] = vertex;
    last[owner] = last[vertex];
    size[owner] += size[vertex];
  }

  /** Appends the block of a vertex to the sequence. */
  void list(int vertex) {
    for (int i = size[vertex], v = vertex; i > 0; i--, v = next[v]) {
      place(v, length++);
    }
  }

  void place(int vertex, int place) {
    sequence[place] = vertex;
    placeOf[vertex] = place;
  }

  /** Records that a vertex is the {@code rank}-th of a set whose blocks can be freely permuted. */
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
  void lift(Permutations found, int[] origin) {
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
