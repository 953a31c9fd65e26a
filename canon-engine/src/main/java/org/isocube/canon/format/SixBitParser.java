package org.isocube.canon.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.ByteList;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/** Lines of graph6, sparse6 and digraph6, in any mixture. */
final class SixBitParser {
  /** So much of a line is read before its size is looked at. Every small graph6 line is shorter. */
  private static final int FIRST_PART = 1 << 9;

  /** How far a line may run past the longest that its size allows, for padding or a message. */
  private static final int SLACK = 1 << 20;

  private static final int LONGEST_HEADER = 100;

  private final Parsing parsing;
  private final Tokenizer text;
  private final ByteList line;
  private @Nullable ColouredGraph graph;
  private FileFormat format = FileFormat.GRAPH6;
  private boolean started;

  /** Leaves each graph's text in {@code line}. */
  SixBitParser(Parsing parsing, ByteList line) {
    this.parsing = parsing;
    this.line = line;
    text = parsing.text;
  }

  static ColouredGraph readSmall(ByteList lines, int from) {
    SixBits bits = new SixBits(lines, from);
    return new ColouredGraph(Matrix6.read(bits, (int) bits.takeSize(), false));
  }

  boolean next() throws TextException {
    while (text.hasToken()) {
      if (text.peek() == '>') {
        skipHeader();
      } else {
        readLine();
        started = true;
        return true;
      }
    }
    return false;
  }

  FileFormat format() {
    return format;
  }

  boolean isSmall() {
    return graph == null;
  }

  ColouredGraph graph() {
    return graph != null ? graph : readSmall(line, 0);
  }

  private void skipHeader() throws TextException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("<<") < 0 && header.length() < LONGEST_HEADER) {
      int c = text.read();
      if (c == Tokenizer.END) {
        break;
      }
      header.append((char) c);
    }
    if (!header.toString().toLowerCase(Locale.ROOT).matches(">>(graph|sparse|digraph)6<<")) {
      throw text.error(
          "expected >>graph6<<, >>sparse6<< or >>digraph6<<, found "
              + Tokenizer.quote(header.toString()));
    }
  }

  private void readLine() throws TextException {
    int c = text.read();
    Adjacency before = c == ';' ? graphToChange() : null;
    format =
        c == '&'
            ? FileFormat.DIGRAPH6
            : c == ':' || c == ';' ? FileFormat.SPARSE6 : FileFormat.GRAPH6;
    line.clear();
    if (format != FileFormat.GRAPH6) {
      line.add(c);
      c = text.read();
    }
    int start = line.size();
    c = readUpTo(FIRST_PART, c);
    graph = null;
    if (c != Tokenizer.END || start > 0 || !SmallGraph6.matches(line)) {
      graph = new ColouredGraph(readRest(c, start, before));
    }
    FileFormat stated = parsing.options.format();
    if (stated != null && stated != format) {
      throw text.error("expected " + stated + ", found a " + format + " line");
    }
    if (parsing.options.directed() && format != FileFormat.DIGRAPH6) {
      parsing.doubtOnce(text.line(), "graph6 and sparse6 are undirected, even with --directed");
    }
  }

  private Adjacency graphToChange() throws TextException {
    if (!started || format == FileFormat.DIGRAPH6) {
      throw text.error("this is incremental sparse6, but no undirected graph comes before it");
    }
    return graph().edges();
  }

  /** Appends {@code next} and further bytes while they are in range, and returns the one after. */
  private int readUpTo(long size, int next) throws TextException {
    int c = next;
    for (; SixBits.inRange(c) && line.size() < size; c = text.read()) {
      line.add(c);
    }
    return c;
  }

  /** Keeps no more of a line than its number of vertices can explain. */
  private Adjacency readRest(int next, int start, @Nullable Adjacency before) throws TextException {
    if (!SixBits.inRange(next)) {
      endLine(next);
    }
    SixBits head = new SixBits(line, start);
    int vertices = before != null ? before.vertices() : size(head);
    int body = line.size() - (int) (head.remaining() / SixBits.BITS);
    boolean directed = format == FileFormat.DIGRAPH6;
    boolean sparse = format == FileFormat.SPARSE6;
    long length = body + (sparse ? Sparse6.longest(vertices) : Matrix6.length(vertices, directed));
    if (SixBits.inRange(next)) {
      // A matrix that cannot fit is read only as far as it takes to word the message.
      long kept = length > SixBits.MAX_LINE && !sparse ? SLACK : length + SLACK;
      int c = readUpTo(Math.min(kept, SixBits.MAX_LINE), next);
      if (SixBits.inRange(c)) {
        throw text.error(
            length > SixBits.MAX_LINE || line.size() == SixBits.MAX_LINE
                ? "the line takes more than the limit of " + SixBits.MAX_LINE + " bytes"
                : wrongLength(vertices, length, "more than " + line.size()));
      }
      endLine(c);
    }
    SixBits bits = new SixBits(line, body);
    if (sparse) {
      return readSparse(bits, vertices, before);
    }
    if (line.size() != length) {
      throw text.error(wrongLength(vertices, length, Integer.toString(line.size())));
    }
    return Matrix6.read(bits, vertices, directed);
  }

  private int size(SixBits bits) throws TextException {
    long size = bits.takeSize();
    if (size < 0) {
      throw text.error("this " + format + " line is cut short within its number of vertices");
    }
    if (size > ColouredGraph.MAX_VERTICES) {
      throw text.error(size + " vertices are more than the limit of " + ColouredGraph.MAX_VERTICES);
    }
    return (int) size;
  }

  private String wrongLength(int vertices, long length, String found) {
    String has = format == FileFormat.SPARSE6 ? " vertices needs at most " : " vertices has ";
    return "a "
        + format
        + " line for "
        + vertices
        + has
        + length
        + " bytes, but this one has "
        + found;
  }

  /** Fails unless {@code c}, the byte after the graph, leads to the end of the line. */
  private void endLine(int c) throws TextException {
    if (c == Tokenizer.END || ((c == ' ' || c == '\t') && text.peek() == Tokenizer.END)) {
      return;
    }
    if (line.size() == 0 && c == '+') {
      throw text.error(
          "this is the old '+' dialect of digraph6, which is not read;"
              + " write the graphs again with a current nauty, whose lines start with '&'");
    }
    String found = "unexpected " + Tokenizer.quote(String.valueOf((char) c));
    throw text.error(
        !started && format == FileFormat.GRAPH6 && parsing.options.format() == null
            ? FormatGuess.NOT_A_GRAPH + ": " + found
            : found + " at byte " + (line.size() + 1) + " of a " + format + " line");
  }

  private Adjacency readSparse(SixBits bits, int vertices, @Nullable Adjacency before) {
    IntArrayList ends = Sparse6.read(bits, vertices);
    if (!Sparse6.onlyPaddingIsLeft(bits)) {
      parsing.warnOnce(
          "this sparse6 line is cut short within an edge, or goes past its last vertex; here and"
              + " below, that part is ignored");
    }
    if (before != null) {
      Adjacency edges = Sparse6.toggle(before, ends);
      // The line may be written out without the one before it.
      line.clear();
      Sparse6.write(edges, line);
      return edges;
    }
    Adjacency edges = Adjacency.undirected(vertices, ends.elements(), ends.size() / 2);
    int arcs = ends.size();
    for (int i = 0; i < ends.size(); i += 2) {
      arcs -= ends.getInt(i) == ends.getInt(i + 1) ? 1 : 0;
    }
    if (arcs != edges.arcs()) {
      parsing.warnOnce(Parsing.MULTIGRAPH);
    }
    return edges;
  }
}
