package org.isocube.graphs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.format.FileFormat;
import org.isocube.canon.format.GraphParser;
import org.isocube.canon.text.ByteList;
import org.isocube.canon.text.TextException;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive graphs of the input with a result for each: the unit of work of a thread. Small
 * graph6 graphs stay text. A batch is used again and again, by one thread at a time.
 */
final class Batch {
  final ByteList lines = new ByteList();
  final ByteList results = new ByteList();
  private final IntArrayList lineStarts = new IntArrayList();
  private final IntArrayList resultStarts = new IntArrayList();
  private final List<GraphOutput.@Nullable Entry> parsed = new ArrayList<>();

  /** Reads graphs until their sizes add up to {@code wanted}, and returns the sum. */
  long fill(GraphParser parser, GraphOutput output, long wanted) throws TextException {
    lines.clear();
    results.clear();
    parsed.clear();
    lineStarts.size(0);
    lineStarts.add(0);
    resultStarts.size(0);
    resultStarts.add(0);
    long weight = 0;
    while (weight < wanted && parser.next()) {
      lineStarts.add(lines.add(parser.line(), 0, parser.line().size()).size());
      weight += parser.line().size();
      GraphOutput.Entry entry = output.admit(parser);
      parsed.add(entry);
      if (entry != null) {
        weight += 1L + entry.graph().vertices() + entry.graph().edges().arcs();
      }
    }
    return weight;
  }

  int size() {
    return parsed.size();
  }

  /** Whether the graph is a line for {@link org.isocube.canon.format.SmallGraph6}. */
  boolean isSmall(int index) {
    return parsed.get(index) == null;
  }

  GraphOutput.Entry entry(int index) {
    GraphOutput.Entry entry = parsed.get(index);
    if (entry != null) {
      return entry;
    }
    FileFormat format = FileFormat.GRAPH6;
    ColouredGraph graph = GraphParser.readSmall(lines, lineStart(index));
    return new GraphOutput.Entry(graph, format.numbering(), format, format, false);
  }

  /** Where the graph's line starts in {@link #lines}; it ends where the next one starts. */
  int lineStart(int index) {
    return lineStarts.getInt(index);
  }

  /** The same for {@link #results}. */
  int resultStart(int index) {
    return resultStarts.getInt(index);
  }

  void endResult() {
    resultStarts.add(results.size());
  }
}
