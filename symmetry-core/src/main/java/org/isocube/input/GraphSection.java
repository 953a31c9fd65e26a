package org.isocube.input;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;

/** Reads a symmetry graph's edges and colours, from the numbers of its header on. */
final class GraphSection {
  private final Lines lines;
  private final Tokenizer text;
  private final IntArrayList ends = new IntArrayList();
  private final Int2LongOpenHashMap colours = new Int2LongOpenHashMap();
  private final int declaredVertices;
  private int vertices;
  private long firstSurplusVertex;

  GraphSection(Lines lines) throws TextException {
    this.lines = lines;
    text = lines.text;
    long header = text.line();
    declaredVertices = lines.count("vertices", Limits.VERTICES);
    vertices = declaredVertices;
    int declaredEdges = lines.count("edges", Limits.EDGES);
    lines.endLine();
    colours.defaultReturnValue(Lines.NO_NUMBER);
    for (int c = lines.peek(); c != Tokenizer.END && c != 'p'; c = lines.peek()) {
      line(c);
    }
    if (vertices > declaredVertices) {
      lines.disagree(
          firstSurplusVertex, "vertices", declaredVertices, "vertex " + vertices + " is used");
    }
    // A header may count an edge that is listed twice, or both ways, once.
    int listed = ends.size() / 2;
    if (listed != declaredEdges && (listed < declaredEdges || distinctEdges() != declaredEdges)) {
      lines.disagree(header, "edges", declaredEdges, "the file has " + listed);
    }
    for (int v = 0; v < vertices; v++) {
      if (!colours.containsKey(v)) {
        throw text.error(
            "vertex "
                + (v + 1)
                + " of "
                + vertices
                + " has no colour; each needs a line 'c <vertex> <colour>'");
      }
    }
  }

  int vertices() {
    return vertices;
  }

  void addEdge(int u, int v) {
    ends.add(u);
    ends.add(v);
  }

  Adjacency edges() {
    return Adjacency.undirected(vertices, ends.elements(), ends.size() / 2);
  }

  /** Each vertex's colour, as its rank among the colours. */
  int[] colours() {
    long[] used = Arrays.stream(colours.values().toLongArray()).sorted().distinct().toArray();
    int[] ranks = new int[vertices];
    for (int v = 0; v < vertices; v++) {
      ranks[v] = Arrays.binarySearch(used, colours.get(v));
    }
    return ranks;
  }

  private void line(int first) throws TextException {
    if (first == 'e') {
      lines.keyword("e");
      if (ends.size() / 2 == Limits.EDGES) {
        throw text.error("the graph is past the limit of " + Limits.EDGES + " edges");
      }
      addEdge(vertex(text.number("a vertex")), vertex(text.number("a vertex")));
      lines.endLine();
    } else if (first == 'n') {
      lines.keyword("n");
      colour(text.number("a vertex"), text.number("a colour"));
      lines.endLine();
    } else if (Lines.isComment(first)) {
      text.read();
      colourOrComment(first == 'c');
    } else {
      throw text.error(
          "expected an edge 'e', a colour 'c' or 'p variable', found " + lines.found());
    }
  }

  /** A line of {@code c} and exactly two integers is a colour. */
  private void colourOrComment(boolean mayBeColour) throws TextException {
    if (mayBeColour && text.peek() >= '0' && text.peek() <= '9') {
      long vertex = lines.natural();
      boolean negative = text.peek() == '-' && text.read() == '-';
      long colour = lines.natural();
      if (vertex != Lines.NO_NUMBER && colour != Lines.NO_NUMBER && endsHere()) {
        colour(vertex, negative ? -colour : colour);
      }
      text.skipLine();
    } else {
      lines.comment();
    }
  }

  /** Stricter than elsewhere, as "c 3 4 cliques" is a comment. */
  private boolean endsHere() throws TextException {
    return lines.atEnd() && (text.read() == '#' || text.read() <= ' ');
  }

  private void colour(long vertex, long colour) throws TextException {
    if (colour < 0) {
      throw text.error("colours are integers from 0, found " + colour);
    }
    long before = colours.put(vertex(vertex), colour);
    if (before != Lines.NO_NUMBER && before != colour) {
      throw text.error("vertex " + vertex + " has two colours, " + before + " and " + colour);
    }
  }

  private int vertex(long number) throws TextException {
    if (number < 1 || number > Limits.VERTICES) {
      throw text.error("expected a vertex from 1 to " + declaredVertices + ", found " + number);
    }
    if (number > vertices) {
      firstSurplusVertex = vertices == declaredVertices ? text.line() : firstSurplusVertex;
      vertices = (int) number;
    }
    return (int) number - 1;
  }

  private long distinctEdges() {
    long[] pairs = new long[ends.size() / 2];
    for (int i = 0; i < pairs.length; i++) {
      int u = ends.getInt(2 * i);
      int v = ends.getInt(2 * i + 1);
      pairs[i] = (long) Math.min(u, v) << 32 | Math.max(u, v);
    }
    return Arrays.stream(pairs).sorted().distinct().count();
  }
}
