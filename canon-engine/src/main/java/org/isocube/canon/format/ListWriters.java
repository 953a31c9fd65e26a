package org.isocube.canon.format;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.ByteList;
import org.jspecify.annotations.Nullable;

/** Writes the formats that list edges as text: DIMACS, dreadnaut's input and edge lists. */
final class ListWriters {
  /** A partition keeps a colour's value by a bar for each smaller one, so gaps must be modest. */
  private static final int MAX_EMPTY_CELLS = 10_000;

  private ListWriters() {}

  static void dimacs(ColouredGraph graph, ByteList out) {
    out.addAscii("p edge ").addDecimal(graph.vertices()).add(' ').addDecimal(graph.edgeCount());
    for (int v = 0; v < graph.vertices(); v++) {
      if (graph.colour(v) != 0) {
        out.addAscii("\nn ").addDecimal(v + 1).add(' ').addDecimal(graph.colour(v));
      }
    }
    edgeLines(graph, VertexNames.FROM_ONE, "\ne ", "\ne ", out);
  }

  static void edges(ColouredGraph graph, VertexNames names, ByteList out) {
    // Three columns, or two rows of two bits, would not be told by content.
    boolean unclear =
        graph.edges().hasEdgeColours() || (graph.vertices() <= 2 && graph.edges().hasLoops());
    edgeLines(graph, names, unclear ? EdgeListParser.HEADING + "\n" : "", "\n", out);
  }

  private static void edgeLines(
      ColouredGraph graph, VertexNames names, String beforeFirst, String beforeNext, ByteList out) {
    Adjacency edges = graph.edges();
    String before = beforeFirst;
    for (int v = 0; v < graph.vertices(); v++) {
      for (int i = graph.firstListed(v); i < edges.degree(v); i++) {
        names.write(v, out.addAscii(before)).add(' ');
        names.write(edges.neighbour(v, i), out);
        if (edges.hasEdgeColours()) {
          out.add(' ').addDecimal(edges.edgeColour(v, i));
        }
        before = beforeNext;
      }
    }
  }

  static @Nullable String lostInEdges(Adjacency edges) {
    BitSet touched = new BitSet();
    for (int v = 0; v < edges.vertices(); v++) {
      for (int i = 0; i < edges.degree(v); i++) {
        touched.set(v);
        touched.set(edges.neighbour(v, i));
      }
    }
    if (touched.cardinality() < edges.vertices()) {
      return "isolated vertices";
    }
    return edges.vertices() == 0 ? "a graph without vertices" : null;
  }

  /** The partition comes first, so that it is there whenever the graph is complete. */
  static void dreadnaut(ColouredGraph graph, VertexNames names, ByteList out) {
    Adjacency edges = graph.edges();
    out.addAscii("n=").addDecimal(graph.vertices()).addAscii(" $=").addDecimal(names.origin());
    if (graph.hasVertexColours()) {
      partition(graph, names, out);
    }
    out.addAscii(edges.directed() ? " d g" : " g");
    for (int v = 0; v < graph.vertices(); v++) {
      names.write(v, out.add('\n')).add(':');
      for (int i = graph.firstListed(v); i < edges.degree(v); i++) {
        names.write(edges.neighbour(v, i), out.add(' '));
      }
      out.add(v + 1 < graph.vertices() ? ';' : '.');
    }
  }

  private static void partition(ColouredGraph graph, VertexNames names, ByteList out) {
    int[] order = IntStream.range(0, graph.vertices()).toArray();
    IntArrays.stableSort(order, (a, b) -> Integer.compare(graph.colour(a), graph.colour(b)));
    out.addAscii(" f=[");
    int cell = 0;
    for (int i = 0; i < order.length; i++) {
      if (i > 0 && cell == graph.colour(order[i])) {
        out.add(',');
      }
      for (; cell < graph.colour(order[i]); cell++) {
        out.add('|');
      }
      names.write(order[i], out);
    }
    out.add(']');
  }

  static @Nullable String lostInDreadnaut(ColouredGraph graph) {
    int limit = graph.vertices() + MAX_EMPTY_CELLS;
    boolean fits = IntStream.range(0, graph.vertices()).allMatch(v -> graph.colour(v) <= limit);
    return fits ? null : "vertex colours above " + limit;
  }
}
