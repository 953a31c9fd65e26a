package org.isocube.canon;

import org.isocube.canon.format.FileFormat;
import org.isocube.canon.text.ByteList;

/** The text formats for graphs. {@link GraphReader} and {@link Graph#parse} read them all. */
public enum GraphFormat {
  /** Graphs with loops, vertex colours and edge colours. The text numbers vertices from 1. */
  DIMACS,
  /** Undirected graphs without loops, on one line; best for small or dense graphs. */
  GRAPH6,
  /** Undirected graphs with loops, on one line; best for sparse graphs. */
  SPARSE6,
  /** Directed graphs with loops, on one line. */
  DIGRAPH6,
  /** The input of nauty's dreadnaut: graphs and digraphs with loops and vertex colours. */
  DREADNAUT,
  /** Two vertices a line, and perhaps the edge's colour; one graph, with no isolated vertex. */
  EDGES;

  /**
   * The graph as ASCII text, without a {@code >>...<<} header and without a last line end.
   *
   * @throws IllegalArgumentException if this format would lose something of the graph. {@link
   *     #DIMACS} and {@link #EDGES} would lose that it is directed; see {@link #formatDirected}
   */
  public String format(Graph graph) {
    if (graph.isDirected() && internal().hidesDirection()) {
      throw new IllegalArgumentException(internal() + " cannot hold a directed graph");
    }
    return write(graph);
  }

  /**
   * A directed graph as text for a reader that is {@linkplain GraphReader.Builder#directed told} to
   * take edges as arcs.
   *
   * @throws IllegalArgumentException if the graph is undirected, or this format would lose
   *     something of it
   */
  public String formatDirected(Graph graph) {
    if (!graph.isDirected()) {
      throw new IllegalArgumentException("the graph is undirected");
    }
    return write(graph);
  }

  FileFormat internal() {
    return FileFormat.valueOf(name());
  }

  private String write(Graph graph) {
    String lost = internal().loses(graph.internal());
    if (lost != null) {
      throw new IllegalArgumentException(internal() + " cannot hold " + lost);
    }
    ByteList text = new ByteList();
    internal().write(graph.internal(), text);
    return text.toString();
  }
}
