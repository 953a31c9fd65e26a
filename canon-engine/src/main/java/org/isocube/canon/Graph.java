package org.isocube.canon;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.coloured.Labelings;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.graph.Adjacency;

/**
 * An immutable graph, directed or not, on the vertices 0 to n - 1.
 *
 * <p>Each vertex and each edge has a colour, an integer from 0 that is 0 unless given. Isomorphisms
 * keep colours as they are and never exchange them. A vertex may have a loop. An edge given twice
 * counts once; to model a multigraph, use the multiplicity as the edge's colour.
 *
 * <p>{@link #equals} compares graphs vertex by vertex. To compare them up to isomorphism, use
 * {@link #isomorphismTo} or {@link #certificate}.
 */
public final class Graph {
  private final ColouredGraph graph;

  Graph(ColouredGraph graph) {
    this.graph = graph;
  }

  /** Starts an undirected graph with the given number of vertices, at most 100 million. */
  public static Builder undirected(int vertexCount) {
    return new Builder(vertexCount, false);
  }

  /** Starts a directed graph with the given number of vertices, at most 100 million. */
  public static Builder directed(int vertexCount) {
    return new Builder(vertexCount, true);
  }

  /**
   * The graph that {@code text} holds in any {@link GraphFormat}.
   *
   * @throws IllegalArgumentException unless it is exactly one graph that {@link GraphReader} reads
   *     without a warning
   */
  public static Graph parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (GraphReader reader = new GraphReader(new ByteArrayInputStream(bytes), "text")) {
      Optional<Graph> first = reader.read();
      if (first.isEmpty() || reader.read().isPresent()) {
        throw new IllegalArgumentException("the text must hold exactly one graph");
      }
      return first.get();
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  ColouredGraph internal() {
    return graph;
  }

  /** The number of vertices. */
  public int vertexCount() {
    return graph.vertices();
  }

  /** The number of distinct edges, loops included. Opposite arcs are two. */
  public int edgeCount() {
    return graph.edgeCount();
  }

  /** Whether the edges are arcs. A directed graph is never isomorphic to an undirected one. */
  public boolean isDirected() {
    return graph.edges().directed();
  }

  /** The colour of a vertex. */
  public int vertexColour(int vertex) {
    return graph.colour(checked(vertex));
  }

  /** Whether an edge leads from the first vertex to the second. */
  public boolean hasEdge(int from, int to) {
    return edgeColour(from, to).isPresent();
  }

  /** The colour of the edge from the first vertex to the second, if there is one. */
  public OptionalInt edgeColour(int from, int to) {
    int colour = graph.edges().colourBetween(checked(from), checked(to));
    return colour < 0 ? OptionalInt.empty() : OptionalInt.of(colour);
  }

  /** The vertices that an edge from {@code vertex} leads to, ascending, in a new array. */
  public int[] neighbours(int vertex) {
    int[] neighbours = new int[graph.edges().degree(checked(vertex))];
    Arrays.setAll(neighbours, i -> graph.edges().neighbour(vertex, i));
    return neighbours;
  }

  /**
   * The graph in which each vertex v has become {@code permutation.imageOf(v)}.
   *
   * @throws IllegalArgumentException if the permutation's degree is not the number of vertices
   */
  public Graph permutedBy(Permutation permutation) {
    permutation.requireDegree(vertexCount());
    return new Graph(graph.relabelled(permutation.toArray()));
  }

  /** The canonical graph of this graph's isomorphism class, with a labeling that leads to it. */
  public CanonicalForm canonicalForm() {
    int[] labels = Labelings.canonicalLabels(Labelings.interruptibleLabeler(), graph);
    return new CanonicalForm(new Graph(graph.relabelled(labels)), labels);
  }

  /** A value that two graphs share exactly if they are isomorphic. */
  public Certificate certificate() {
    return canonicalForm().certificate();
  }

  /** The group of all permutations p for which {@code permutedBy(p)} equals this graph. */
  public PermutationGroup automorphismGroup() {
    return new PermutationGroup(new AutomorphismGroup(graph));
  }

  /** A permutation p for which {@code permutedBy(p)} equals {@code target}, if there is one. */
  public Optional<Permutation> isomorphismTo(Graph target) {
    if (!Labelings.mayBeIsomorphic(graph, target.graph)) {
      return Optional.empty();
    }
    Labeler labeler = Labelings.interruptibleLabeler();
    int[] ours = Labelings.canonicalLabels(labeler, graph);
    int[] theirs = Labelings.canonicalLabels(labeler, target.graph);
    return Optional.ofNullable(Labelings.isomorphism(graph, ours, target.graph, theirs))
        .map(Permutation::new);
  }

  private int checked(int vertex) {
    return Objects.checkIndex(vertex, vertexCount());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Graph that && graph.equals(that.graph);
  }

  @Override
  public int hashCode() {
    return graph.hashCode();
  }

  /** A short description for people. {@link GraphFormat} writes whole graphs. */
  @Override
  public String toString() {
    String kind = isDirected() ? "directed" : "undirected";
    return "Graph[" + kind + ", " + vertexCount() + " vertices, " + edgeCount() + " edges]";
  }

  /**
   * Collects edges and colours. A vertex out of range is an {@link IndexOutOfBoundsException} and a
   * negative colour an {@link IllegalArgumentException}. A builder may be used on after {@link
   * #build}.
   */
  public static final class Builder {
    private final boolean directed;
    private final int[] colours;
    private final IntArrayList ends = new IntArrayList();
    private final IntArrayList edgeColours = new IntArrayList();

    private Builder(int vertexCount, boolean directed) {
      if (vertexCount < 0 || vertexCount > ColouredGraph.MAX_VERTICES) {
        throw new IllegalArgumentException(
            "a graph has 0 to " + ColouredGraph.MAX_VERTICES + " vertices, not " + vertexCount);
      }
      this.directed = directed;
      this.colours = new int[vertexCount];
    }

    /** Adds an edge of colour 0. */
    public Builder edge(int from, int to) {
      return edge(from, to, 0);
    }

    /** Adds an edge of the given colour. */
    public Builder edge(int from, int to, int colour) {
      Objects.checkIndex(from, colours.length);
      Objects.checkIndex(to, colours.length);
      if (checkedColour(colour) != 0) {
        // An uncoloured graph pays nothing for the list.
        edgeColours.size(ends.size() / 2);
        edgeColours.add(colour);
      }
      ends.add(from);
      ends.add(to);
      return this;
    }

    /** Sets the colour of a vertex. */
    public Builder vertexColour(int vertex, int colour) {
      colours[Objects.checkIndex(vertex, colours.length)] = checkedColour(colour);
      return this;
    }

    private static int checkedColour(int colour) {
      if (colour < 0) {
        throw new IllegalArgumentException("negative colour " + colour);
      }
      return colour;
    }

    /**
     * The graph so far.
     *
     * @throws IllegalArgumentException if one edge was added with two colours
     */
    public Graph build() {
      int count = ends.size() / 2;
      int[] byEdge = edgeColours.isEmpty() ? null : Arrays.copyOf(edgeColours.toIntArray(), count);
      Adjacency edges = Adjacency.of(colours.length, ends.elements(), byEdge, count, directed);
      return new Graph(new ColouredGraph(edges, colours.clone()));
    }
  }
}
