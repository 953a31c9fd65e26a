package org.isocube.canon.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The edges of a graph on the vertices 0 to n - 1, as sorted adjacency arrays. Immutable. */
public final class Adjacency {
  private final int[] starts;
  private final int[] targets;
  private final int @Nullable [] colours;
  private final boolean directed;
  private final boolean loops;

  private Adjacency(int[] starts, int[] targets, int @Nullable [] colours, boolean directed) {
    this.starts = starts;
    this.targets = targets;
    this.colours = colours;
    this.directed = directed;
    int v = 0;
    while (v < starts.length - 1 && !adjacent(v, v)) {
      v++;
    }
    loops = v < starts.length - 1;
  }

  /** The same as {@link #of} without directions and edge colours. */
  public static Adjacency undirected(int vertices, int[] ends, int edges) {
    return of(vertices, ends, null, edges, false);
  }

  /**
   * The graph whose edge i leads from {@code ends[2 * i]} to {@code ends[2 * i + 1]}, and back
   * unless it is directed. A repeated edge counts once, and a loop makes a vertex its own
   * neighbour, once.
   *
   * @param edgeColours a non-negative colour for each edge, or null for colour 0 throughout
   * @throws IllegalArgumentException if a colour is negative or one edge is given two colours
   */
  public static Adjacency of(
      int vertices, int[] ends, int @Nullable [] edgeColours, int edges, boolean directed) {
    int stride = directed ? 2 : 1;
    int[] starts = new int[vertices + 1];
    for (int i = 0; i < 2 * edges; i += stride) {
      starts[ends[i] + 1]++;
    }
    for (int v = 0; v < vertices; v++) {
      starts[v + 1] += starts[v];
    }
    int[] next = Arrays.copyOf(starts, vertices);
    int[] targets = new int[starts[vertices]];
    for (int i = 0; i < 2 * edges; i += stride) {
      targets[next[ends[i]]++] = ends[i ^ 1];
    }
    int kept = 0;
    for (int v = 0; v < vertices; v++) {
      int from = starts[v];
      Arrays.sort(targets, from, next[v]);
      starts[v] = kept;
      for (int i = from; i < next[v]; i++) {
        if (kept == starts[v] || targets[i] != targets[kept - 1]) {
          targets[kept++] = targets[i];
        }
      }
    }
    starts[vertices] = kept;
    targets = kept == targets.length ? targets : Arrays.copyOf(targets, kept);
    Adjacency plain = new Adjacency(starts, targets, null, directed);
    return edgeColours == null ? plain : plain.coloured(ends, edgeColours, edges);
  }

  private Adjacency coloured(int[] ends, int[] edgeColours, int edges) {
    int[] byArc = new int[targets.length];
    Arrays.fill(byArc, -1);
    boolean allZero = true;
    for (int i = 0; i < 2 * edges; i += directed ? 2 : 1) {
      int colour = edgeColours[i / 2];
      int arc = find(ends[i], ends[i ^ 1]);
      if (colour < 0) {
        throw new IllegalArgumentException("negative edge colour " + colour);
      }
      if (byArc[arc] >= 0 && byArc[arc] != colour) {
        throw new IllegalArgumentException(
            "the edge from " + ends[i] + " to " + ends[i ^ 1] + " has two colours");
      }
      byArc[arc] = colour;
      allZero &= colour == 0;
    }
    return allZero ? this : new Adjacency(starts, targets, byArc, directed);
  }

  public int vertices() {
    return starts.length - 1;
  }

  public boolean directed() {
    return directed;
  }

  /** Whether some edge has a colour other than 0. */
  public boolean hasEdgeColours() {
    return colours != null;
  }

  public boolean hasLoops() {
    return loops;
  }

  /** Writes all neighbours, vertex by vertex, and the n + 1 places at which the lists start. */
  public void copyTo(int[] listStarts, int[] neighbours) {
    System.arraycopy(starts, 0, listStarts, 0, starts.length);
    System.arraycopy(targets, 0, neighbours, 0, arcs());
  }

  /** The sum of all degrees. */
  public int arcs() {
    return starts[starts.length - 1];
  }

  /** The number of neighbours; in a directed graph, of the arcs that leave the vertex. */
  public int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /** The neighbour of rank {@code index}, in ascending order. */
  public int neighbour(int vertex, int index) {
    return targets[starts[vertex] + index];
  }

  /** The colour of the edge to the neighbour of rank {@code index}. */
  public int edgeColour(int vertex, int index) {
    return colours == null ? 0 : colours[starts[vertex] + index];
  }

  /** The colour of the edge between two vertices, or -1 if there is none. */
  public int colourBetween(int from, int to) {
    int arc = find(from, to);
    if (arc < 0) {
      return -1;
    }
    return colours == null ? 0 : colours[arc];
  }

  public boolean adjacent(int from, int to) {
    return find(from, to) >= 0;
  }

  private int find(int from, int to) {
    return Arrays.binarySearch(targets, starts[from], starts[from + 1], to);
  }
}
