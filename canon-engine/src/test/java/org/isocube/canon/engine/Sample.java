package org.isocube.canon.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.isocube.canon.graph.Adjacency;

/** A coloured graph for tests, kept in plain collections. An edge is an arc each way. */
final class Sample {
  /** Receives an arc. */
  interface ArcVisitor {
    void visit(int from, int to, int colour);
  }

  final int n;
  final boolean directed;
  final int[] colours;
  private final TreeMap<Long, Integer> arcs = new TreeMap<>();

  Sample(int n, boolean directed) {
    this.n = n;
    this.directed = directed;
    colours = new int[n];
  }

  Sample(int n) {
    this(n, false);
  }

  void join(int from, int to, int colour) {
    arcs.put((long) from * n + to, colour);
    if (!directed) {
      arcs.put((long) to * n + from, colour);
    }
  }

  void join(int from, int to) {
    join(from, to, 0);
  }

  /** The colour of an arc, or -1. */
  int arc(int from, int to) {
    return arcs.getOrDefault((long) from * n + to, -1);
  }

  void forEachArc(ArcVisitor visitor) {
    arcs.forEach((key, colour) -> visitor.visit((int) (key / n), (int) (key % n), colour));
  }

  /** Writes this graph into another, with vertex v at {@code place(v)}. */
  Sample copyInto(Sample other, IntUnaryOperator place) {
    for (int v = 0; v < n; v++) {
      other.colours[place.applyAsInt(v)] = colours[v];
    }
    forEachArc((v, w, colour) -> other.join(place.applyAsInt(v), place.applyAsInt(w), colour));
    return other;
  }

  Sample relabeled(IntUnaryOperator label) {
    return copyInto(new Sample(n, directed), label);
  }

  Sample shuffled(Random random) {
    int[] label = permutation(n, random);
    return relabeled(v -> label[v]);
  }

  static int[] permutation(int n, Random random) {
    int[] result = new int[n];
    for (int i = 0; i < n; i++) {
      int j = random.nextInt(i + 1);
      result[i] = result[j];
      result[j] = i;
    }
    return result;
  }

  /** With 64 more vertices, all of new colours: the same group, but too large for bit sets. */
  Sample padded() {
    Sample result = copyInto(new Sample(n + Long.SIZE, directed), v -> v);
    int last = Arrays.stream(colours).max().orElse(0);
    for (int v = n; v < result.n; v++) {
      result.colours[v] = ++last;
    }
    return result;
  }

  Adjacency adjacency() {
    int[] ends = new int[2 * arcs.size()];
    int[] edgeColours = new int[arcs.size()];
    int[] count = {0};
    forEachArc(
        (v, w, colour) -> {
          ends[2 * count[0]] = v;
          ends[2 * count[0] + 1] = w;
          edgeColours[count[0]++] = colour;
        });
    return Adjacency.of(n, ends, edgeColours, count[0], directed);
  }

  /** Equal for equal labeled graphs. */
  List<Object> contents() {
    return List.of(Arrays.toString(colours), arcs);
  }

  /** Labels this graph and returns its canonical form. */
  List<Object> form(Labeler labeler) {
    labeler.setGraph(adjacency());
    labeler.canonicalise(colours);
    return relabeled(labeler::labelOf).contents();
  }

  @Override
  public String toString() {
    return (directed ? "directed " : "") + contents();
  }
}
