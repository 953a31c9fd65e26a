package org.isocube.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isocube.canon.text.Tokenizer;

/** A common kind of object, which names the first variables of a formula row by row. */
public record ObjectKind(String kind, int rows, int columns) {
  /** Each takes some hundred bytes, on the word of one short argument. */
  public static final int MAX_VARIABLES = 1_000_000;

  private static final Pattern SYNTAX =
      Pattern.compile("(graph|digraph|table):([0-9]{1,6})|(matrix):([0-9]{1,6})x([0-9]{1,6})");

  /**
   * Reads {@code graph:N}, {@code digraph:N}, {@code matrix:RxC} or {@code table:N}.
   *
   * @throws IllegalArgumentException for anything else
   */
  public static ObjectKind parse(String text) {
    Matcher m = SYNTAX.matcher(text);
    if (!m.matches()) {
      throw new IllegalArgumentException(
          "expected graph:N, digraph:N, matrix:RxC or table:N, found " + Tokenizer.quote(text));
    }
    ObjectKind object =
        m.group(1) != null
            ? new ObjectKind(m.group(1), Integer.parseInt(m.group(2)), Integer.parseInt(m.group(2)))
            : new ObjectKind(
                m.group(3), Integer.parseInt(m.group(4)), Integer.parseInt(m.group(5)));
    if (object.rows == 0 || object.columns == 0 || object.variables() > MAX_VARIABLES) {
      throw new IllegalArgumentException(
          "an object has sizes from 1, and at most " + MAX_VARIABLES + " variables; not " + text);
    }
    return object;
  }

  public long variables() {
    long cells = (long) rows * columns;
    return switch (kind) {
      case "graph" -> (cells - rows) / 2;
      case "digraph" -> cells - rows;
      case "table" -> cells * rows;
      default -> cells;
    };
  }

  public Names names() {
    Names names = new Names();
    boolean matrix = kind.equals("matrix");
    List<Term> left = points(names, matrix ? "r" : kind.equals("table") ? "e" : "v", rows);
    List<Term> right = matrix ? points(names, "c", columns) : left;
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        Term a = left.get(i);
        Term b = right.get(j);
        if (matrix) {
          terms.add(Term.tuple("at", a, b));
        } else if (kind.equals("table")) {
          left.forEach(product -> terms.add(Term.tuple("mul", a, b, product)));
        } else if (kind.equals("digraph") && i != j) {
          terms.add(Term.tuple("arc", a, b));
        } else if (i < j) {
          terms.add(Term.set("edge", a, b));
        }
      }
    }
    assert terms.size() == variables();
    for (int v = 0; v < terms.size(); v++) {
      names.name(v + 1, terms.get(v));
    }
    return names;
  }

  private static List<Term> points(Names names, String sort, int count) {
    List<Term> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(Term.point(sort, i));
    }
    points.forEach(names::mention);
    return points;
  }

  /** As it is parsed. Checkpoints store this. */
  @Override
  public String toString() {
    return kind + ":" + rows + (kind.equals("matrix") ? "x" + columns : "");
  }
}
