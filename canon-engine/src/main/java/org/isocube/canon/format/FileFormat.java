package org.isocube.canon.format;

import java.util.Locale;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.ByteList;
import org.jspecify.annotations.Nullable;

/** The file formats for graphs, and what each can hold. */
public enum FileFormat {
  DIMACS,
  GRAPH6,
  SPARSE6,
  DIGRAPH6,
  DREADNAUT,
  EDGES;

  /** How this format numbers vertices, unless a file says otherwise. */
  public VertexNames numbering() {
    return this == DIMACS ? VertexNames.FROM_ONE : VertexNames.FROM_ZERO;
  }

  /** Whether a digraph's text looks like an undirected graph's, so that readers must be told. */
  public boolean hidesDirection() {
    return this == DIMACS || this == EDGES;
  }

  /** What starts a comment line, or null for the formats that have one line and no comments. */
  public @Nullable String commentMark() {
    return switch (this) {
      case DIMACS -> "c";
      case DREADNAUT -> "!";
      case EDGES -> "#";
      case GRAPH6, SPARSE6, DIGRAPH6 -> null;
    };
  }

  /** Appends a graph of which the format {@link #loses} nothing, without the last line end. */
  public void write(ColouredGraph graph, ByteList out) {
    write(graph, numbering(), out);
  }

  /** The same with the names that the graph had in a file of this format. */
  public void write(ColouredGraph graph, VertexNames names, ByteList out) {
    assert loses(graph) == null;
    switch (this) {
      case DIMACS -> ListWriters.dimacs(graph, out);
      case SPARSE6 -> Sparse6.write(graph.edges(), out);
      case GRAPH6, DIGRAPH6 -> Matrix6.write(graph.edges(), out);
      case DREADNAUT -> ListWriters.dreadnaut(graph, names, out);
      case EDGES -> ListWriters.edges(graph, names, out);
    }
  }

  /** What this format cannot hold of the graph, in words, or null if it holds all. */
  public @Nullable String loses(ColouredGraph graph) {
    Adjacency edges = graph.edges();
    if (edges.hasEdgeColours() && this != DIMACS && this != EDGES) {
      return "edge colours";
    }
    if (commentMark() == null && edges.directed() != (this == DIGRAPH6)) {
      return this == DIGRAPH6 ? "an undirected graph" : "a directed graph";
    }
    if (this != DIMACS && this != DREADNAUT && graph.hasVertexColours()) {
      return "vertex colours";
    }
    if ((this == GRAPH6 || this == DIGRAPH6)
        && Matrix6.length(graph.vertices(), edges.directed()) > SixBits.MAX_LINE) {
      return "the adjacency matrix of " + graph.vertices() + " vertices on one line";
    }
    return switch (this) {
      case GRAPH6 -> edges.hasLoops() ? "loops" : null;
      case DREADNAUT -> ListWriters.lostInDreadnaut(graph);
      case EDGES -> ListWriters.lostInEdges(edges);
      case DIMACS, SPARSE6, DIGRAPH6 -> null;
    };
  }

  @Override
  public String toString() {
    return switch (this) {
      case DIMACS -> name();
      case EDGES -> "an edge list";
      default -> name().toLowerCase(Locale.ROOT);
    };
  }
}
