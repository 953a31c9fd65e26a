package org.isocube.output;

import java.io.IOException;
import java.io.OutputStream;
import org.isocube.canon.Graph;
import org.isocube.canon.GraphFormat;
import org.isocube.model.ProblemException;
import org.isocube.names.Grid;

/**
 * Each class as a line of graph6, or of digraph6 if the pairs are ordered. A line starts as that of
 * the empty graph, and each true literal adds its bit.
 */
final class Graph6Writer extends CubeWriter {
  private static final int BITS = 6;

  private final byte[] empty;
  private final byte[] line;

  /** By position and value: the byte of the line, and what to add to it; 0 for no edge. */
  private final int[] places;

  private final byte[] bits;

  Graph6Writer(Grid grid, int positions, OutputStream out) {
    super(out);
    if (!grid.isGraph()) {
      throw new ProblemException("needs pairs of points of one sort, not " + grid.pattern());
    }
    int n = grid.rows();
    boolean directed = !grid.isSymmetric();
    String text =
        directed
            ? GraphFormat.DIGRAPH6.format(Graph.directed(n).build())
            : GraphFormat.GRAPH6.format(Graph.undirected(n).build());
    empty = Printer.encode(text.strip() + "\n");
    line = empty.clone();
    int pairs = directed ? n * n : n * (n - 1) / 2;
    int start = empty.length - 1 - (pairs + BITS - 1) / BITS;
    places = new int[2 * positions];
    bits = new byte[2 * positions];
    for (int pair = 0; pair < places.length; pair++) {
      Grid.Cell cell = grid.cell(pair / 2, pair % 2);
      if (cell != null) {
        int low = Math.min(cell.row(), cell.column());
        int high = Math.max(cell.row(), cell.column());
        int bit = directed ? cell.row() * n + cell.column() : high * (high - 1) / 2 + low;
        places[pair] = start + bit / BITS;
        bits[pair] = (byte) (1 << (BITS - 1 - bit % BITS));
      }
    }
  }

  @Override
  void write(long index, Assignment assignment) throws IOException {
    System.arraycopy(empty, 0, line, 0, line.length);
    for (int position = 0; 2 * position < places.length; position++) {
      int pair = 2 * position + assignment.value(position);
      // No two literals have one name, so no bit is added twice.
      line[places[pair]] += bits[pair];
    }
    out.bytes(line);
  }
}
