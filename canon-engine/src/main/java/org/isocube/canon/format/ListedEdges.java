package org.isocube.canon.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.text.TextException;
import org.isocube.canon.text.Tokenizer;

/**
 * The edges of a file that gives one a line. Such a file does not say whether it means a digraph or
 * a multigraph, so where its repeats suggest one, the user hears of it.
 */
final class ListedEdges {
  private final Parsing parsing;
  private final boolean directed;
  private final IntArrayList ends = new IntArrayList();

  /** Both stay empty until an edge has a colour. No edge before that one can be at fault. */
  private final IntArrayList colours = new IntArrayList();

  private final LongArrayList lines = new LongArrayList();

  ListedEdges(Parsing parsing) {
    this.parsing = parsing;
    directed = parsing.options.directed();
  }

  /** One value for an ordered pair. */
  static long key(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }

  static long key(int from, int to, boolean directed) {
    return directed || from < to ? key(from, to) : key(to, from);
  }

  static void checkRoom(IntArrayList ends, Tokenizer text) throws TextException {
    if (ends.size() == 2 * ColouredGraph.MAX_EDGES) {
      throw text.error("there are more edges than the limit of " + ColouredGraph.MAX_EDGES);
    }
  }

  int size() {
    return ends.size() / 2;
  }

  /** The two ends of each edge in turn, which the caller may renumber. */
  IntArrayList ends() {
    return ends;
  }

  /** Adds the edge of the current line. */
  void add(int from, int to, int colour) throws TextException {
    checkRoom(ends, parsing.text);
    if (colour != 0 || !colours.isEmpty()) {
      colours.size(size());
      colours.add(colour);
      lines.size(size());
      lines.add(parsing.text.line());
    }
    ends.add(from);
    ends.add(to);
  }

  /** Doubts are located at {@code line}. */
  Adjacency build(int vertices, VertexNames names, long line) throws TextException {
    int[] byEdge = colours.isEmpty() ? null : colours.elements();
    Adjacency edges;
    try {
      edges = Adjacency.of(vertices, ends.elements(), byEdge, size(), directed);
    } catch (IllegalArgumentException e) {
      throw secondColour(names);
    }
    if (edges.arcs() < (directed ? size() : 2 * size() - listedLoops())) {
      doubtRepeats(edges, line);
    }
    return edges;
  }

  private int listedLoops() {
    int loops = 0;
    for (int i = 0; i < ends.size(); i += 2) {
      loops += ends.getInt(i) == ends.getInt(i + 1) ? 1 : 0;
    }
    return loops;
  }

  /**
   * Many collections list every edge both ways, and a loop then once or twice. That is no doubt.
   */
  private void doubtRepeats(Adjacency edges, long line) {
    Adjacency arcs =
        directed ? edges : Adjacency.of(edges.vertices(), ends.elements(), null, size(), true);
    int loops = new ColouredGraph(edges).loops();
    int listedLoops = listedLoops();
    boolean someBothWays = 2 * (arcs.arcs() - loops) > edges.arcs() - loops;
    boolean allBothWays = !directed && someBothWays && arcs.arcs() == edges.arcs();
    if (size() - listedLoops > arcs.arcs() - loops
        || (listedLoops != loops && !(allBothWays && listedLoops == 2 * loops))) {
      parsing.doubtOnce(line, Parsing.MULTIGRAPH);
    }
    if (!directed && someBothWays && !allBothWays) {
      parsing.doubtOnce(
          line,
          "only some edges are listed both ways, as in a directed graph or a multigraph; each"
              + " counts once, and --directed reads them as arcs");
    }
  }

  private TextException secondColour(VertexNames names) {
    Long2IntMap first = new Long2IntOpenHashMap();
    for (int edge = 0; ; edge++) {
      int from = ends.getInt(2 * edge);
      int to = ends.getInt(2 * edge + 1);
      long key = key(from, to, directed);
      int earlier = first.getOrDefault(key, edge);
      first.put(key, earlier);
      if (colours.getInt(earlier) != colours.getInt(edge)) {
        String hint = ends.getInt(2 * earlier) == from ? "" : "; --directed reads edges as arcs";
        String pair = Tokenizer.quote(names.of(from) + " " + names.of(to));
        return new TextException(
            parsing.text.source(),
            lines.getLong(edge),
            "the edge " + pair + " already has another colour" + hint);
      }
    }
  }
}
