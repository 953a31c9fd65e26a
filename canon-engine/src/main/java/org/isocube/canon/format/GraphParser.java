package org.isocube.canon.format;

import java.util.Objects;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.text.ByteList;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Reads one graph after another. A file has one format throughout, except that lines of graph6,
 * sparse6 and digraph6 may be mixed.
 */
public final class GraphParser {
  private final Parsing parsing;
  private final ByteList line = new ByteList();
  private final SixBitParser lines;

  /** Null while the format has a graph on each line. */
  private @Nullable FormatParser other;

  private @Nullable ColouredGraph graph;
  private FileFormat format = FileFormat.GRAPH6;
  private boolean started;

  public GraphParser(Tokenizer text, ParseOptions options) {
    parsing = new Parsing(text, options);
    lines = new SixBitParser(parsing, line);
  }

  /** Moves to the next graph, and tells whether there is one. */
  public boolean next() throws TextException {
    if (!started) {
      started = true;
      start();
    }
    if (other == null) {
      return lines.next();
    }
    graph = other.next();
    return graph != null;
  }

  private void start() throws TextException {
    Tokenizer text = parsing.text;
    if (text.peek() == 0xef && text.ahead(1) == 0xbb && text.ahead(2) == 0xbf) {
      text.read();
      text.read();
      text.read();
    }
    if (!text.hasToken()) {
      return;
    }
    FileFormat stated = parsing.options.format();
    format = stated != null ? stated : FormatGuess.of(text);
    other =
        switch (format) {
          case DIMACS -> new DimacsParser(parsing);
          case DREADNAUT -> new DreadnautParser(parsing);
          case EDGES -> new EdgeListParser(parsing);
          case GRAPH6, SPARSE6, DIGRAPH6 -> null;
        };
  }

  public FileFormat format() {
    return other == null ? lines.format() : format;
  }

  public VertexNames names() {
    return other == null ? VertexNames.FROM_ZERO : other.names();
  }

  /**
   * The text of a graph on one line, without a header, and else empty. The next graph reuses it.
   */
  public ByteList line() {
    return line;
  }

  /** Whether {@link SmallGraph6} can read the line, which saves building {@link #graph}. */
  public boolean isSmall() {
    return other == null && lines.isSmall();
  }

  public ColouredGraph graph() {
    return other == null ? lines.graph() : Objects.requireNonNull(graph);
  }

  /** The graph of a line that {@link #isSmall} and that starts at {@code from}. */
  public static ColouredGraph readSmall(ByteList lines, int from) {
    return SixBitParser.readSmall(lines, from);
  }

  /** An error about the current graph, to be thrown. */
  public TextException error(String cause) {
    return new TextException(parsing.text.source(), firstLine(), cause);
  }

  /** Tells the user of the current graph, unless an earlier graph had the same cause. */
  public void doubtOnce(String cause) {
    parsing.doubtOnce(firstLine(), cause);
  }

  private long firstLine() {
    return other == null || graph == null ? parsing.text.line() : other.line();
  }
}
