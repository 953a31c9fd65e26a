package org.isocube.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.isocube.names.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Each class as the rows of its matrix or operation table, and an empty line. A cell of a table
 * that has no entry is {@code -}, and several are joined by commas.
 */
final class TableWriter extends CubeWriter {
  private final Grid grid;
  private final int values;

  /** By position and value. */
  private final Grid.@Nullable Cell[] cells;

  private final @Nullable String[] table;

  TableWriter(Grid grid, int positions, int values, OutputStream out) {
    super(out);
    this.grid = grid;
    this.values = values;
    cells = new Grid.Cell[positions * values];
    for (int pair = 0; pair < cells.length; pair++) {
      cells[pair] = grid.cell(pair / values, pair % values);
    }
    table = new String[grid.rows() * grid.columns()];
  }

  @Override
  void write(long index, Assignment assignment) throws IOException {
    Arrays.fill(table, null);
    for (int position = 0; position < assignment.size(); position++) {
      Grid.Cell cell = cells[position * values + assignment.value(position)];
      if (cell != null) {
        enter(cell.row(), cell.column(), cell.entry());
        if (grid.isSymmetric()) {
          enter(cell.column(), cell.row(), cell.entry());
        }
      }
    }
    String blank = grid.hasEntries() ? "-" : "0";
    for (int at = 0; at < table.length; at++) {
      String entry = table[at];
      out.text(entry == null ? blank : entry);
      out.character((at + 1) % grid.columns() == 0 ? '\n' : ' ');
    }
    out.character('\n');
  }

  private void enter(int row, int column, String entry) {
    int at = row * grid.columns() + column;
    table[at] = table[at] == null ? entry : table[at] + "," + entry;
  }
}
