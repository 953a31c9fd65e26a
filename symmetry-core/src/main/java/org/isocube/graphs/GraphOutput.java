package org.isocube.graphs;

import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.format.FileFormat;
import org.isocube.canon.format.GraphParser;
import org.isocube.canon.format.VertexNames;
import org.isocube.canon.text.ByteList;
import org.isocube.canon.text.TextException;
import org.jspecify.annotations.Nullable;

/**
 * Decides how each graph is written, while the input is read: there a graph that the format cannot
 * hold still has its line, and what came before it is known.
 */
final class GraphOutput {
  /**
   * A graph of the input.
   *
   * @param afterDigraph whether an earlier graph was directed
   */
  record Entry(
      ColouredGraph graph,
      VertexNames names,
      FileFormat from,
      FileFormat to,
      boolean afterDigraph) {
    /** Appends this graph or a relabelled one, without the last line end. */
    void write(ColouredGraph written, VertexNames writtenNames, ByteList out) {
      // dreadnaut stays in its mode for digraphs.
      if (to == FileFormat.DREADNAUT && afterDigraph && !graph.edges().directed()) {
        out.addAscii("-d ");
      }
      to.write(written, writtenNames, out);
    }
  }

  private final @Nullable FileFormat to;
  private boolean anyDirected;
  private boolean anyUndirected;

  /** Null keeps each graph's own format. */
  GraphOutput(@Nullable FileFormat to) {
    this.to = to;
  }

  /** The parser's current graph, or null for a small graph6 line that can stay text. */
  @Nullable Entry admit(GraphParser parser) throws TextException {
    if (parser.isSmall() && (to == null || to == FileFormat.GRAPH6)) {
      return null;
    }
    ColouredGraph graph = parser.graph();
    FileFormat format = to == null ? parser.format() : to;
    boolean directed = graph.edges().directed();
    String lost = format.loses(graph);
    if (format == FileFormat.EDGES && (anyDirected || anyUndirected)) {
      lost = "a second graph";
    } else if (format.hidesDirection() && (directed ? anyUndirected : anyDirected)) {
      lost = "directed and undirected graphs in one file";
    }
    if (lost != null && to != null) {
      throw parser.error(format + " cannot hold " + lost);
    }
    if (directed && format.hidesDirection() && !parser.format().hidesDirection()) {
      parser.doubtOnce(
          format + " does not say that edges are arcs; read the output with --directed");
    }
    Entry entry = new Entry(graph, parser.names(), parser.format(), format, anyDirected);
    anyDirected |= directed;
    anyUndirected |= !directed;
    return entry;
  }
}
