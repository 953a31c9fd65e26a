package org.isocube.canon.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * The commands of nauty's dreadnaut that state a graph and its colours. Commands that only compute
 * or print are skipped, and those that would change the graph are refused. A graph is complete at
 * {@code x}, or else where the next one starts, since its partition may follow it.
 */
final class DreadnautParser implements FormatParser {
  private static final String SKIPPED = "abcmopvzBPtT@#&?+;,.";

  /** These are skipped with their numbers. */
  private static final String SETTINGS = "klwuyGKMSV*";

  private static final int NONE = -1;

  private final Parsing parsing;
  private final Tokenizer text;
  private int vertices = NONE;
  private int origin;
  private int previousOrigin;
  private boolean directed;
  private boolean quit;
  private @Nullable Adjacency edges;
  private int @Nullable [] colours;
  private VertexNames names = VertexNames.FROM_ZERO;
  private long line;

  /** Whether the graph has yet to be returned, and whether it has new colours since it was. */
  private boolean pending;

  private boolean recoloured;

  DreadnautParser(Parsing parsing) {
    this.parsing = parsing;
    text = parsing.text;
    directed = parsing.options.directed();
  }

  @Override
  public VertexNames names() {
    return names;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public @Nullable ColouredGraph next() throws TextException {
    int previous = 0;
    while (!quit && text.hasToken()) {
      int c = text.peek();
      if (pending && (c == 'n' || c == 'g')) {
        return take();
      }
      // nauty's dretog lets a graph start without its command.
      if (isDigit(c) && edges == null && previous != ';') {
        readGraph();
      } else if (text.read() != 'x') {
        command(c, previous == '-');
      } else if (pending || recoloured) {
        return take();
      }
      previous = c;
    }
    if (!pending && vertices != NONE && edges == null) {
      throw text.error("the file ends before the command 'g' and its graph");
    }
    if (!pending && recoloured) {
      parsing.warnOnce("the last partition is ignored, as no 'x' follows it");
    }
    return pending ? take() : null;
  }

  private @Nullable ColouredGraph take() {
    pending = false;
    recoloured = false;
    if (edges == null) {
      return null;
    }
    return colours == null ? new ColouredGraph(edges) : new ColouredGraph(edges, colours);
  }

  private void command(int c, boolean minus) throws TextException {
    switch (c) {
      case 'n' -> {
        vertices = argument("the number of vertices", ColouredGraph.MAX_VERTICES);
        edges = null;
        colours = null;
        recoloured = false;
      }
      case 'g' -> readGraph();
      case 'd' -> directed = !minus;
      case 'f' -> {
        colours = minus ? null : readPartition();
        recoloured = edges != null;
      }
      case '$' -> {
        int next = accept('$') ? previousOrigin : argument("an origin", ColouredGraph.MAX_VERTICES);
        previousOrigin = origin;
        origin = next;
      }
      case 'q' -> quit = true;
      case '!' -> text.skipLine();
      case '"' -> skipString();
      case 'A' -> text.read();
      case '-' -> {
        if (text.peek() == '>') {
          throw refused('>');
        }
      }
      default -> {
        if (SETTINGS.indexOf(c) >= 0) {
          while (isDigit(text.peek()) || text.peek() == '=' || text.peek() == '/') {
            text.read();
          }
        } else if (SKIPPED.indexOf(c) < 0) {
          throw refused(c);
        }
      }
    }
  }

  private TextException refused(int c) {
    return text.error(
        isDigit(c)
            ? "a number outside the graph, which ends at '.' or at the ';' of its last vertex"
            : "the dreadnaut command "
                + Tokenizer.quote(String.valueOf((char) c))
                + " is not read; give a graph by n, g, d, f and $ alone");
  }

  private void skipString() throws TextException {
    for (int c = text.read(); c != '"'; c = text.read()) {
      if (c == '\\') {
        text.read();
      } else if (c == Tokenizer.END && !text.hasToken()) {
        throw text.error("the file ends within a quoted comment");
      }
    }
  }

  /** Neighbours of a current vertex, which ';' advances and 'v:' sets; '-v' removes one. */
  private void readGraph() throws TextException {
    requireSize();
    line = text.line();
    names = new VertexNames(origin, null);
    IntArrayList ends = new IntArrayList();
    Long2IntMap removedAt = new Long2IntOpenHashMap();
    for (int current = 0; current < vertices; ) {
      if (!skipToToken()) {
        parsing.warnOnce("the graph lacks its closing '.', so the file may be cut short");
        break;
      }
      if (accept('.')) {
        break;
      } else if (accept(';')) {
        current++;
      } else if (accept('-')) {
        removedAt.put(ListedEdges.key(current, vertex(), directed), ends.size());
      } else {
        int vertex = vertex();
        if (accept(':')) {
          current = vertex;
        } else {
          ListedEdges.checkRoom(ends, text);
          ends.add(current);
          ends.add(vertex);
        }
      }
    }
    edges = build(ends, removedAt);
    if (!directed && edges.hasLoops()) {
      parsing.doubtOnce(line, "loops are kept, though dreadnaut drops them unless 'd' is set");
    }
    pending = true;
  }

  private Adjacency build(IntArrayList ends, Long2IntMap removedAt) {
    int[] all = ends.elements();
    int kept = 0;
    for (int i = 0; i < ends.size(); i += 2) {
      if (removedAt.get(ListedEdges.key(all[i], all[i + 1], directed)) <= i) {
        all[kept++] = all[i];
        all[kept++] = all[i + 1];
      }
    }
    return Adjacency.of(vertices, all, null, kept / 2, directed);
  }

  /** A cell's colour is the number of bars before it. Unlisted vertices form one more cell. */
  private int[] readPartition() throws TextException {
    requireSize();
    int[] cells = new int[vertices];
    Arrays.fill(cells, NONE);
    int cell = 0;
    accept('=');
    boolean cellUsed = !(text.hasToken() && accept('['));
    if (cellUsed) {
      cells[vertex()] = cell;
    } else {
      while (!(skipToToken() && accept(']'))) {
        cellUsed = !accept('|');
        if (cellUsed) {
          readRange(cells, cell);
        } else if (++cell == Integer.MAX_VALUE) {
          throw text.error("the partition has too many cells");
        }
      }
    }
    int rest = cellUsed ? cell + 1 : cell;
    Arrays.setAll(cells, v -> cells[v] == NONE ? rest : cells[v]);
    return cells;
  }

  private void readRange(int[] cells, int cell) throws TextException {
    int first = vertex();
    int last = accept(':') ? vertex() : first;
    if (last < first) {
      throw text.error("the range " + (first + origin) + ":" + (last + origin) + " is empty");
    }
    for (int v = first; v <= last; v++) {
      if (cells[v] != NONE) {
        throw text.error("vertex " + (v + origin) + " is in the partition twice");
      }
      cells[v] = cell;
    }
  }

  private void requireSize() throws TextException {
    if (vertices == NONE) {
      throw text.error("expected 'n=' and the number of vertices first");
    }
  }

  /** Skips commas and comments, and tells whether anything follows. */
  private boolean skipToToken() throws TextException {
    while (text.hasToken()) {
      if (accept('!')) {
        text.skipLine();
      } else if (!accept(',')) {
        return true;
      }
    }
    return false;
  }

  private boolean accept(char c) throws TextException {
    return text.peek() == c && text.read() == c;
  }

  private int argument(String what, int max) throws TextException {
    accept('=');
    return number(what, 0, max);
  }

  private int vertex() throws TextException {
    return number("a vertex", origin, origin + vertices - 1) - origin;
  }

  /** Unlike the tokenizer's numbers, these end at any byte that is no digit. */
  private int number(String what, int min, int max) throws TextException {
    if (!text.hasToken() || !isDigit(text.peek())) {
      throw text.error("expected " + what + ", found " + Tokenizer.quote(text.word(what)));
    }
    long value = 0;
    while (isDigit(text.ahead(0)) && value <= Integer.MAX_VALUE) {
      value = 10 * value + (text.read() - '0');
    }
    if (value < min || value > max) {
      String found = value + (isDigit(text.ahead(0)) ? "..." : "");
      throw text.error("expected " + what + " from " + min + " to " + max + ", found " + found);
    }
    return (int) value;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
