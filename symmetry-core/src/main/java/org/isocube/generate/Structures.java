package org.isocube.generate;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Families without a formula: a variable for each tuple of an index set, all in the prefix. */
final class Structures {
  private static final List<String> BOOLEAN = List.of("false", "true");
  private static final int VARIABLE_COLOUR = 1;

  private final Instance instance = new Instance(false);
  private final List<int[]> cells;
  private final int[] values;

  /** The first colour that neither variables nor values have. */
  private final int colour;

  /** Cell i gets vertex i + 1. Values that may be swapped share their colour. */
  private Structures(List<int[]> cells, List<String> valueNames, boolean swap) {
    this.cells = cells;
    for (int[] cell : cells) {
      StringJoiner name = new StringJoiner("_", "x", "");
      Arrays.stream(cell).forEach(index -> name.add(Integer.toString(index + 1)));
      instance.extendPrefix(instance.variable(VARIABLE_COLOUR, name.toString()));
    }
    values = new int[valueNames.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = instance.value(VARIABLE_COLOUR + 1 + (swap ? 0 : i), valueNames.get(i));
    }
    colour = VARIABLE_COLOUR + 1 + (swap ? 1 : values.length);
  }

  static Instance graphs(int n, boolean swap) {
    Structures s = new Structures(Tuples.subsets(n, 2), BOOLEAN, swap);
    for (int i = 0; i < n; i++) {
      int point = i;
      s.instance.vertex(s.colour, s.where(pair -> pair[0] == point || pair[1] == point));
    }
    return s.instance;
  }

  /** A pair's two literals are joined to the two players, so reversing it flips its value. */
  static Instance tournaments(int n) {
    Structures s = new Structures(Tuples.subsets(n, 2), BOOLEAN, false);
    int[] players = s.instance.vertices(n, s.colour);
    for (int game = 1; game <= s.cells.size(); game++) {
      for (int side = 0; side < 2; side++) {
        int winner = players[s.cells.get(game - 1)[side]];
        s.instance.literal(s.instance.vertex(s.colour + 1, game, winner), game, s.values[side]);
      }
    }
    return s.instance;
  }

  /** Each input joins the two faces of the cube on which it is constant. */
  static Instance functions(int n, boolean swap) {
    int[] bounds = new int[n];
    Arrays.fill(bounds, 2);
    Structures s = new Structures(Tuples.product(bounds), BOOLEAN, swap);
    for (int input = 0; input < n; input++) {
      int low = s.instance.vertex(s.colour + 1, s.slice(input, 0));
      int high = s.instance.vertex(s.colour + 1, s.slice(input, 1));
      s.instance.vertex(s.colour, low, high);
    }
    return s.instance;
  }

  /** Each point has one vertex for the arcs that leave it and one for those that enter. */
  static Instance digraphs(int n) {
    Structures s = new Structures(Tuples.arcs(n), BOOLEAN, false);
    for (int point = 0; point < n; point++) {
      int head = s.instance.vertex(s.colour + 1, s.instance.vertex(s.colour, s.slice(0, point)));
      Arrays.stream(s.slice(1, point)).forEach(arc -> s.instance.edge(head, arc));
    }
    return s.instance;
  }

  static Instance matrices(int rows, int columns, int entries) {
    List<String> names = IntStream.range(0, entries).mapToObj(Integer::toString).toList();
    Structures s = new Structures(Tuples.product(rows, columns), names, false);
    for (int row = 0; row < rows; row++) {
      s.instance.vertex(s.colour, s.slice(0, row));
    }
    for (int column = 0; column < columns; column++) {
      s.instance.vertex(s.colour + 1, s.slice(1, column));
    }
    return s.instance;
  }

  private int[] slice(int axis, int index) {
    return where(cell -> cell[axis] == index);
  }

  private int[] where(Predicate<int[]> test) {
    return IntStream.rangeClosed(1, cells.size())
        .filter(v -> test.test(cells.get(v - 1)))
        .toArray();
  }
}
