package org.isocube.canon.format;

import java.util.Locale;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.text.ByteList;
import org.jspecify.annotations.Nullable;

/** The file formats for graphs. */
public enum FileFormat {
  DIMACS,
  GRAPH6,
  SPARSE6,
  DIGRAPH6;

  /** The number that this format's users give to the first vertex. */
  public int origin() {
    return this == DIMACS ? 1 : 0;
  }

  /**
   * Appends the graph, without the last line end.
   *
   * @throws IllegalArgumentException if the format would lose something of it
   */
  public void write(ColouredGraph graph, ByteList out) {
    String lost = loses(graph);
    if (lost != null) {
      throw new IllegalArgumentException(this + " cannot hold " + lost);
    }
    switch (this) {
      case DIMACS -> writeDimacs(graph, out);
      case SPARSE6 -> Sparse6.write(graph.edges(), out);
      case GRAPH6, DIGRAPH6 -> Matrix6.write(graph.edges(), out);
    }
  }

  /** What this format cannot hold of the graph, in words, or null if it holds all. */
  public @Nullable String loses(ColouredGraph graph) {
    if (graph.edges().hasEdgeColours()) {
      return "edge colours";
    }
    if (graph.edges().directed() != (this == DIGRAPH6)) {
      return this == DIGRAPH6 ? "an undirected graph" : "a directed graph";
    }
    if (this != DIMACS && graph.hasVertexColours()) {
      return "vertex colours";
    }
    return this == GRAPH6 && graph.loops() > 0 ? "loops" : null;
  }

  private static void writeDimacs(ColouredGraph graph, ByteList out) {
    writeLine(out, "p edge ", graph.vertices(), graph.edgeCount());
    for (int v = 0; v < graph.vertices(); v++) {
      if (graph.colour(v) != 0) {
        writeLine(out, "\nn ", v + 1, graph.colour(v));
      }
    }
    for (int v = 0; v < graph.vertices(); v++) {
      for (int i = graph.firstListed(v); i < graph.edges().degree(v); i++) {
        writeLine(out, "\ne ", v + 1, graph.edges().neighbour(v, i) + 1);
      }
    }
  }

  private static void writeLine(ByteList out, String start, int first, int second) {
    out.addAscii(start).addDecimal(first).add(' ').addDecimal(second);
  }

  @Override
  public String toString() {
    return this == DIMACS ? name() : name().toLowerCase(Locale.ROOT);
  }
}
