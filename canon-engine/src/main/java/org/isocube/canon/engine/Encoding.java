package org.isocube.canon.engine;

import java.util.Arrays;
import org.isocube.canon.engine.refine.SimpleGraph;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.group.Scratch;

/**
 * Turns loops, directions and edge colours into vertex colours of a simple graph with the same
 * group, so that there is only one search.
 *
 * <p>A loop becomes part of its vertex's colour. In a directed graph each vertex gets two new
 * neighbours, a tail and a head, and an arc joins a tail to a head. An edge of a colour other than
 * 0 is subdivided by a vertex of that colour. New vertices come after the given ones, by number and
 * by colour.
 */
final class Encoding {
  private static final int TAIL = 0;
  private static final int HEAD = 1;

  /** The graph if it has more than 64 vertices; {@link #rows} has it otherwise. */
  final SimpleGraph graph = new SimpleGraph();

  final long[] rows = new long[Long.SIZE];

  /** The number of given vertices, and of all. */
  int given;

  int vertices;

  private boolean plain = true;

  /** For a given vertex the kind of its loop, for a new one its role; then their ranks. */
  private int[] tags = Scratch.NO_INTS;

  private int loopKinds;
  private int[] encoded = Scratch.NO_INTS;
  private int[] sorted = Scratch.NO_INTS;

  boolean fitsWords() {
    return vertices <= Long.SIZE;
  }

  void set(int n, long[] matrix) {
    given = n;
    vertices = n;
    long loops = 0;
    for (int v = 0; v < n; v++) {
      loops |= matrix[v] & (1L << v);
      rows[v] = matrix[v] & ~(1L << v);
    }
    plain = loops == 0;
    if (!plain) {
      loopKinds = 2;
      tags = Scratch.ints(tags, n);
      for (int v = 0; v < n; v++) {
        tags[v] = (int) (loops >>> v) & 1;
      }
    }
  }

  void set(Adjacency source) {
    given = source.vertices();
    vertices = given;
    plain = !source.directed() && !source.hasEdgeColours() && !source.hasLoops();
    if (plain) {
      graph.resize(given, source.arcs());
      source.copyTo(graph.starts, graph.targets);
    } else {
      encode(source);
    }
    if (fitsWords()) {
      graph.toRows(rows);
    }
  }

  private void encode(Adjacency source) {
    int ports = source.directed() ? Math.multiplyExact(3, given) : given;
    tags = Scratch.ints(tags, Math.addExact(ports, source.hasEdgeColours() ? source.arcs() : 0));
    // The first pass counts degrees into sorted[], and the second uses it as write positions.
    sorted = Scratch.filled(sorted, tags.length, 0);
    addEdges(source, ports, false);
    int arcs = 0;
    for (int v = 0; v < vertices; v++) {
      arcs = Math.addExact(arcs, sorted[v]);
    }
    graph.resize(vertices, arcs);
    for (int v = 0; v < vertices; v++) {
      graph.starts[v + 1] = graph.starts[v] + sorted[v];
      sorted[v] = graph.starts[v];
    }
    addEdges(source, ports, true);
    loopKinds = rank(0, given);
    rank(ports, vertices);
    for (int v = ports; v < vertices; v++) {
      tags[v] += HEAD + 1;
    }
  }

  private void addEdges(Adjacency source, int ports, boolean write) {
    boolean directed = source.directed();
    vertices = ports;
    for (int v = 0; v < given; v++) {
      tags[v] = -1;
      int tail = directed ? given + v : v;
      if (directed) {
        tags[tail] = TAIL;
        tags[tail + given] = HEAD;
        addEdge(v, tail, write);
        addEdge(v, tail + given, write);
      }
      for (int i = 0; i < source.degree(v); i++) {
        int w = source.neighbour(v, i);
        int colour = source.edgeColour(v, i);
        int head = directed ? 2 * given + w : w;
        if (w == v) {
          tags[v] = colour;
        } else if (tail < head && colour == 0) {
          addEdge(tail, head, write);
        } else if (tail < head) {
          tags[vertices] = colour;
          addEdge(tail, vertices, write);
          addEdge(head, vertices++, write);
        }
      }
    }
  }

  private void addEdge(int a, int b, boolean write) {
    if (write) {
      graph.targets[sorted[a]] = b;
      graph.targets[sorted[b]] = a;
    }
    sorted[a]++;
    sorted[b]++;
  }

  /** The colours of all vertices, given those of the given ones. */
  int[] colours(int[] colours) {
    int signs = 0;
    for (int v = 0; v < given; v++) {
      signs |= colours[v];
    }
    if (signs < 0) {
      throw new IllegalArgumentException("negative vertex colour");
    }
    return plain ? colours : withTags(colours, signs + 1L);
  }

  private int[] withTags(int[] colours, long bound) {
    encoded = Scratch.ints(encoded, vertices);
    int firstNew;
    if (bound * loopKinds + vertices + HEAD < Integer.MAX_VALUE) {
      for (int v = 0; v < given; v++) {
        encoded[v] = colours[v] * loopKinds + tags[v];
      }
      firstNew = (int) bound * loopKinds;
    } else {
      firstNew = rankPairs(colours);
    }
    for (int v = given; v < vertices; v++) {
      encoded[v] = firstNew + tags[v];
    }
    return encoded;
  }

  /** The rare way, for colours so large that there is no room between them. */
  private int rankPairs(int[] colours) {
    long[] keys = new long[given];
    Arrays.setAll(keys, v -> (long) colours[v] << 32 | tags[v]);
    long[] distinct = Arrays.stream(keys).sorted().distinct().toArray();
    for (int v = 0; v < given; v++) {
      encoded[v] = Arrays.binarySearch(distinct, keys[v]);
    }
    return distinct.length;
  }

  /** Replaces a range of tags by their ranks, and returns the number of different ones. */
  private int rank(int from, int to) {
    System.arraycopy(tags, from, sorted, 0, to - from);
    Arrays.sort(sorted, 0, to - from);
    int distinct = 0;
    for (int i = 0; i < to - from; i++) {
      if (i == 0 || sorted[i] != sorted[distinct - 1]) {
        sorted[distinct++] = sorted[i];
      }
    }
    for (int v = from; v < to; v++) {
      tags[v] = Arrays.binarySearch(sorted, 0, distinct, tags[v]);
    }
    return distinct;
  }
}
