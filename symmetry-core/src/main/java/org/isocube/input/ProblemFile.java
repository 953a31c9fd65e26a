package org.isocube.input;

import org.isocube.canon.text.TextException;
import org.isocube.clause.Cnf;
import org.isocube.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * All that a problem file says. It has a formula, a graph or both.
 *
 * @param source what messages call the file
 * @param line the line of the graph's header, or without a graph the formula's
 * @param given the problem of the file's own graph, with its formula if there is one
 * @param prefix graph vertices where the file has a graph, else CNF variables
 * @param threshold that of the prefix section; 0 for none
 * @param annotations what its comments say
 */
public record ProblemFile(
    String source,
    long line,
    @Nullable Cnf cnf,
    @Nullable Problem given,
    @Nullable Listed prefix,
    long threshold,
    Annotations annotations) {

  /**
   * Numbers as the file gives them, from 1.
   *
   * @param lines the line of each number, or one line for all
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Listed(int[] numbers, long[] lines) {
    public long line(int index) {
      return lines[Math.min(index, lines.length - 1)];
    }
  }

  /** An error about the problem as a whole, to be thrown. */
  public TextException error(String cause) {
    return new TextException(source, line, cause);
  }

  /** The CNF variables that comments show, perhaps with repeats; null without any. */
  public int @Nullable [] shownVariables() throws TextException {
    return cnf == null ? null : annotations.shown(cnf.variables());
  }
}
