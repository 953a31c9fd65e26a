package org.isocube.canon;

import org.isocube.canon.format.FileFormat;
import org.isocube.canon.text.ByteList;

/**
 * The text formats for graphs. None holds edge colours; a {@link Certificate} does. {@link
 * GraphReader} and {@link Graph#parse} read them all.
 */
public enum GraphFormat {
  /** Undirected graphs with loops and vertex colours. The text numbers vertices from 1. */
  DIMACS,
  /** Undirected graphs without loops, on one line; best for small or dense graphs. */
  GRAPH6,
  /** Undirected graphs with loops, on one line; best for sparse graphs. */
  SPARSE6,
  /** Directed graphs with loops, on one line. */
  DIGRAPH6;

  /**
   * The graph as ASCII text, without a {@code >>...<<} header and without a last line end.
   *
   * @throws IllegalArgumentException if this format would lose something of the graph
   */
  public String format(Graph graph) {
    ByteList text = new ByteList();
    FileFormat.valueOf(name()).write(graph.internal(), text);
    return text.toString();
  }
}
