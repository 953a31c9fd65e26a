package org.isocube.canon.coloured;

import java.util.Arrays;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.group.SparsePermutation;

/** Edges and a colour for each vertex. Immutable, and equal only under the same numbering. */
public final class ColouredGraph {
  /** The most vertices that a graph may have. */
  public static final int MAX_VERTICES = 100_000_000;

  /** The most edges that a graph may be given, repeats included. */
  public static final int MAX_EDGES = 800_000_000;

  private final Adjacency edges;
  private final int[] colours;

  /** Takes {@code colours} over. */
  public ColouredGraph(Adjacency edges, int[] colours) {
    this.edges = edges;
    this.colours = colours;
  }

  /** Gives every vertex the colour 0. */
  public ColouredGraph(Adjacency edges) {
    this(edges, new int[edges.vertices()]);
  }

  public Adjacency edges() {
    return edges;
  }

  public int vertices() {
    return colours.length;
  }

  public int colour(int vertex) {
    return colours[vertex];
  }

  /** The array itself, which must not be changed. */
  int[] colours() {
    return colours;
  }

  /** Whether some vertex has a colour other than 0. */
  public boolean hasVertexColours() {
    for (int colour : colours) {
      if (colour != 0) {
        return true;
      }
    }
    return false;
  }

  public int loops() {
    int loops = 0;
    for (int v = 0; v < vertices(); v++) {
      loops += edges.adjacent(v, v) ? 1 : 0;
    }
    return loops;
  }

  /** The number of distinct edges, loops included. */
  public int edgeCount() {
    return edges.directed() ? edges.arcs() : (edges.arcs() + loops()) >>> 1;
  }

  /**
   * Where the edges that are listed at {@code vertex} start among its neighbours. An arc is listed
   * at its tail and an undirected edge at its smaller end, so each is listed once.
   */
  public int firstListed(int vertex) {
    int index = 0;
    while (!edges.directed()
        && index < edges.degree(vertex)
        && edges.neighbour(vertex, index) < vertex) {
      index++;
    }
    return index;
  }

  /** The graph in which vertex v has become {@code labels[v]}. */
  public ColouredGraph relabelled(int[] labels) {
    int count = edgeCount();
    int[] ends = new int[2 * count];
    int[] edgeColours = edges.hasEdgeColours() ? new int[count] : null;
    int[] newColours = new int[colours.length];
    int edge = 0;
    for (int v = 0; v < vertices(); v++) {
      newColours[labels[v]] = colours[v];
      for (int i = firstListed(v); i < edges.degree(v); i++, edge++) {
        ends[2 * edge] = labels[v];
        ends[2 * edge + 1] = labels[edges.neighbour(v, i)];
        if (edgeColours != null) {
          edgeColours[edge] = edges.edgeColour(v, i);
        }
      }
    }
    return new ColouredGraph(
        Adjacency.of(vertices(), ends, edgeColours, count, edges.directed()), newColours);
  }

  /** The graph with the colour classes renumbered so that each given vertex has its own. */
  public ColouredGraph individualised(int[] vertices) {
    int[] sorted = colours.clone();
    Arrays.sort(sorted);
    int[] ranks = new int[colours.length];
    Arrays.setAll(ranks, v -> Arrays.binarySearch(sorted, colours[v]));
    for (int vertex : vertices) {
      ranks[vertex] = colours.length + vertex;
    }
    return new ColouredGraph(edges, ranks);
  }

  public boolean hasAutomorphism(SparsePermutation permutation) {
    for (int v = 0; v < vertices(); v++) {
      int image = permutation.imageOf(v);
      if (colours[image] != colours[v]) {
        return false;
      }
      for (int i = 0; i < edges.degree(v); i++) {
        int target = permutation.imageOf(edges.neighbour(v, i));
        if (edges.colourBetween(image, target) != edges.edgeColour(v, i)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof ColouredGraph that)
        || edges.directed() != that.edges.directed()
        || edges.arcs() != that.edges.arcs()
        || !Arrays.equals(colours, that.colours)) {
      return false;
    }
    for (int v = 0; v < vertices(); v++) {
      for (int i = 0; i < edges.degree(v); i++) {
        if (that.edges.colourBetween(v, edges.neighbour(v, i)) != edges.edgeColour(v, i)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return CertificateCodec.hash(CertificateCodec.encode(this));
  }
}
