package org.isocube.canon.format;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * One DIMACS graph while it is read. Each method reads the rest of a line. Nothing is allocated by
 * the header's word until all lines have been checked against it.
 */
final class DimacsGraph {
  private final Tokenizer text;
  private final Parsing parsing;
  private final long headerLine;
  private final int declaredVertices;
  private final int declaredEdges;
  private final ListedEdges edges;
  private final Int2IntMap colours = new Int2IntOpenHashMap();
  private final Int2IntMap commentColours = new Int2IntOpenHashMap();
  private @Nullable TextException badCommentColour;
  private int vertices;
  private boolean ended;

  /** Reads the header's two counts. */
  DimacsGraph(Parsing parsing) throws TextException {
    this.parsing = parsing;
    text = parsing.text;
    edges = new ListedEdges(parsing);
    headerLine = text.line();
    declaredVertices = count("vertices", ColouredGraph.MAX_VERTICES);
    declaredEdges = count("edges", ColouredGraph.MAX_EDGES);
    vertices = declaredVertices;
    text.endLine();
  }

  private int count(String things, int limit) throws TextException {
    long count = text.number("the number of " + things);
    if (count < 0) {
      throw text.error("expected the number of " + things + ", found " + count);
    }
    if (count > limit) {
      throw text.error(count + " " + things + " are more than the limit of " + limit);
    }
    return (int) count;
  }

  /** Notes that the lines from here on belong to other sections. */
  void endsEarly() {
    ended = true;
  }

  long headerLine() {
    return headerLine;
  }

  boolean hasEnded() {
    return ended;
  }

  void readEdge() throws TextException {
    int from = vertex();
    int to = vertex();
    boolean coloured = text.peek() >= '-' && text.peek() <= '9';
    edges.add(from, to, coloured ? text.number("an edge colour", 0, Integer.MAX_VALUE) : 0);
    text.endLine();
  }

  void readColour() throws TextException {
    int vertex = vertex();
    int colour = text.number("a colour", 0, Integer.MAX_VALUE);
    text.endLine();
    if (colours.getOrDefault(vertex, colour) != colour) {
      throw secondColour(vertex);
    }
    colours.put(vertex, colour);
  }

  /** Keeps a comment that is a vertex and a number: it is a colour if all vertices have one. */
  void readComment() throws TextException {
    long number = integerOrMinimum();
    long colour = number < 1 || number > vertices ? Long.MIN_VALUE : integerOrMinimum();
    int vertex = (int) number - 1;
    if (colour != Long.MIN_VALUE && text.peek() == Tokenizer.END) {
      if (badCommentColour == null && (colour < 0 || colour > Integer.MAX_VALUE)) {
        badCommentColour = text.error("expected a colour from 0 to " + Integer.MAX_VALUE);
      } else if (badCommentColour == null
          && commentColours.getOrDefault(vertex, (int) colour) != colour) {
        badCommentColour = secondColour(vertex);
      }
      commentColours.put(vertex, (int) colour);
    }
    text.skipLine();
  }

  /** The next word if it is an integer, capped just past the range of int. Any word may come. */
  private long integerOrMinimum() throws TextException {
    int sign = text.peek() == '-' ? -1 : 1;
    int c = text.read();
    c = c == '-' || c == '+' ? text.read() : c;
    long value = -1;
    for (; c >= '0' && c <= '9'; c = text.read()) {
      value = Math.min(10 * Math.max(value, 0) + (c - '0'), 1L << Integer.SIZE);
    }
    boolean whole = value >= 0 && (c == ' ' || c == '\t' || c == Tokenizer.END);
    return whole ? sign * value : Long.MIN_VALUE;
  }

  private TextException secondColour(int vertex) {
    return text.error("vertex " + (vertex + 1) + " already has another colour");
  }

  private int vertex() throws TextException {
    int vertex = text.number("a vertex", 1, ColouredGraph.MAX_VERTICES);
    if (vertex > vertices) {
      if (vertices == declaredVertices) {
        mismatch(text.line(), vertices + " vertices, but here is vertex " + vertex);
      }
      vertices = vertex;
    }
    return vertex - 1;
  }

  ColouredGraph build() throws TextException {
    int listed = edges.size();
    String counts = declaredEdges + " edges, but the file lists " + listed;
    if (listed < declaredEdges) {
      mismatch(headerLine, counts);
    }
    int[] byVertex = new int[vertices];
    for (Int2IntMap.Entry entry : chosenColours().int2IntEntrySet()) {
      byVertex[entry.getIntKey()] = entry.getIntValue();
    }
    ColouredGraph graph =
        new ColouredGraph(edges.build(vertices, VertexNames.FROM_ONE, headerLine), byVertex);
    // Files that list an edge twice differ on whether the header counts it twice.
    if (listed > declaredEdges && graph.edgeCount() != declaredEdges) {
      mismatch(headerLine, counts);
    }
    return graph;
  }

  private Int2IntMap chosenColours() throws TextException {
    if (commentColours.isEmpty()) {
      return colours;
    }
    if (commentColours.size() < vertices || !colours.isEmpty()) {
      String why =
          colours.isEmpty()
              ? "only " + commentColours.size() + " of " + vertices + " vertices have one"
              : "there are 'n' lines";
      parsing.warn(headerLine, "lines 'c <vertex> <colour>' are taken as comments, because " + why);
      return colours;
    }
    if (badCommentColour != null) {
      throw badCommentColour;
    }
    return commentColours;
  }

  private void mismatch(long line, String counts) throws TextException {
    String cause = "the header declares " + counts;
    if (!parsing.options.lenient()) {
      throw new TextException(text.source(), line, cause + " (--lenient accepts this)");
    }
    parsing.warn(line, cause);
  }
}
