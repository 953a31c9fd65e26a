package org.isocube.canon.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;
import java.util.function.Consumer;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.ByteList;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Reads one graph after another, and tells the format by content. A file is either DIMACS
 * throughout, or lines of graph6, sparse6 and digraph6 in any mixture.
 */
public final class GraphParser {
  /** The length of a graph6 line that starts like a DIMACS comment: 'c' stands for 36 vertices. */
  private static final int LONGEST_LOOKALIKE = 106;

  private static final String NOT_A_GRAPH = "not a graph in DIMACS, graph6, sparse6 or digraph6";

  private final Tokenizer text;
  private final boolean lenient;
  private final Consumer<String> warnings;
  private final ByteList line = new ByteList();
  private @Nullable DimacsParser dimacs;
  private @Nullable ColouredGraph graph;
  private FileFormat format = FileFormat.GRAPH6;
  private boolean started;
  private boolean small;
  private boolean warnedOfRepeats;

  /** If {@code lenient}, a wrong count in a DIMACS header is a warning. */
  public GraphParser(Tokenizer text, boolean lenient, Consumer<String> warnings) {
    this.text = text;
    this.lenient = lenient;
    this.warnings = warnings;
  }

  /** Moves to the next graph, and tells whether there is one. */
  public boolean next() throws TextException {
    graph = null;
    small = false;
    if (!started) {
      skipByteOrderMark();
    }
    while (dimacs == null && text.hasToken()) {
      if (text.peek() == '>') {
        skipHeader();
      } else if (readLine()) {
        return true;
      }
      started = true;
    }
    graph = dimacs == null ? null : dimacs.next();
    return graph != null;
  }

  public FileFormat format() {
    return format;
  }

  /** The graph as it was written, without a header; empty for DIMACS. The next graph reuses it. */
  public ByteList line() {
    return line;
  }

  /** Whether {@link SmallGraph6} can read the line, which saves building {@link #graph}. */
  public boolean isSmall() {
    return small;
  }

  public ColouredGraph graph() {
    return graph != null ? graph : readSmall(line, 0);
  }

  /** The graph of a line that {@link #isSmall} and that starts at {@code from}. */
  public static ColouredGraph readSmall(ByteList lines, int from) {
    SixBits bits = new SixBits(lines, from);
    return new ColouredGraph(Matrix6.read(bits, (int) bits.takeSize(), false));
  }

  /** An error at the line last read, to be thrown. */
  public TextException error(String cause) {
    return text.error(cause);
  }

  private void skipByteOrderMark() throws TextException {
    if (text.peek() == 0xef
        && !(text.read() == 0xef && text.read() == 0xbb && text.read() == 0xbf)) {
      throw text.error(NOT_A_GRAPH);
    }
  }

  private void skipHeader() throws TextException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("<<") < 0 && header.length() < LONGEST_LOOKALIKE) {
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

  /** Reads a graph of one line, or finds that the file is DIMACS and returns false. */
  private boolean readLine() throws TextException {
    int first = text.peek();
    boolean comment = !started && (first == 'c' || first == 'C');
    int limit = comment ? LONGEST_LOOKALIKE + 1 : SixBits.MAX_LINE;
    line.clear();
    int c = text.read();
    if (c == ':' || c == '&') {
      line.add(c);
      c = text.read();
    }
    int start = line.size();
    for (; c >= SixBits.BIAS && c <= SixBits.LAST && line.size() < limit; c = text.read()) {
      line.add(c);
    }
    boolean wholeWord = c == Tokenizer.END || c == ' ' || c == '\t';
    boolean wholeLine = wholeWord && text.peek() == Tokenizer.END;
    small = wholeLine && start == 0 && SmallGraph6.matches(line);
    format =
        start == 0 ? FileFormat.GRAPH6 : first == ':' ? FileFormat.SPARSE6 : FileFormat.DIGRAPH6;
    if (!small) {
      boolean keyword = wholeWord && !wholeLine && line.size() == 1 && Character.isLetter(first);
      if (comment || (keyword && !started)) {
        startDimacs(comment ? 'c' : first);
        return false;
      }
      if (!wholeLine) {
        throw text.error(line.size() == limit ? tooLong() : stray(c));
      }
      graph = new ColouredGraph(decode(new SixBits(line, start)));
    }
    started = true;
    return true;
  }

  private void startDimacs(int firstKeyword) {
    dimacs = new DimacsParser(text, lenient, warnings, String.valueOf((char) firstKeyword));
    format = FileFormat.DIMACS;
    line.clear();
  }

  private static String tooLong() {
    return "the line is longer than the limit of " + SixBits.MAX_LINE + " bytes";
  }

  /** Why a line cannot hold the byte {@code c} after what has been read of it. */
  private String stray(int c) {
    String found = Tokenizer.quote(String.valueOf((char) c));
    if (line.size() == 0 && c == '+') {
      return "this is the old '+' dialect of digraph6, which is not read;"
          + " write the graphs again with a current nauty, whose lines start with '&'";
    }
    if (line.size() == 0 && c == ';') {
      return "this is incremental sparse6, which is not read; convert it with 'copyg -s'";
    }
    if (!started && format == FileFormat.GRAPH6) {
      return NOT_A_GRAPH + ": unexpected " + found;
    }
    return "unexpected " + found + " at byte " + (line.size() + 1) + " of a " + format + " line";
  }

  private Adjacency decode(SixBits bits) throws TextException {
    long size = bits.takeSize();
    if (size < 0) {
      throw text.error("this " + format + " line is cut short within its number of vertices");
    }
    if (size > ColouredGraph.MAX_VERTICES) {
      throw text.error(size + " vertices are more than the limit of " + ColouredGraph.MAX_VERTICES);
    }
    int vertices = (int) size;
    if (format == FileFormat.SPARSE6) {
      return decodeSparse(bits, vertices);
    }
    boolean directed = format == FileFormat.DIGRAPH6;
    long found = bits.remaining() / SixBits.BITS;
    long expected = Matrix6.length(vertices, directed);
    if (found != expected) {
      throw text.error(
          String.format(
              Locale.ROOT,
              "a %s line for %s vertices has %s bytes, but this one has %s",
              format,
              vertices,
              line.size() - found + expected,
              line.size()));
    }
    return Matrix6.read(bits, vertices, directed);
  }

  private Adjacency decodeSparse(SixBits bits, int vertices) throws TextException {
    IntArrayList ends = Sparse6.read(bits, vertices, text);
    Adjacency edges = Adjacency.undirected(vertices, ends.elements(), ends.size() / 2);
    int arcs = ends.size();
    for (int i = 0; i < ends.size(); i += 2) {
      arcs -= ends.getInt(i) == ends.getInt(i + 1) ? 1 : 0;
    }
    if (arcs != edges.arcs() && !warnedOfRepeats) {
      warnedOfRepeats = true;
      warnings.accept(
          text.warning("this is a multigraph; here and below, a repeated edge counts once"));
    }
    return edges;
  }
}
