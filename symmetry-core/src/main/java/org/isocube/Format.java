package org.isocube;

import org.isocube.output.OutputFormat;

/** The text formats of a list of classes. All are UTF-8, with LF as the line end. */
public enum Format {
  /** A line for each class: its index, its stabiliser's order and its values by name. */
  LISTING,
  /** DIMACS CNF: the formula, and that one of the cubes holds. Needs a formula. */
  CNF,
  /** Incremental CNF: the formula, and a line of assumptions for each cube. Needs a formula. */
  ICNF,
  /** Those lines of assumptions alone. Needs a formula. */
  CUBES,
  /** A JSON object for each class: its values, stabiliser order and orbit size. */
  JSONL,
  /** A line for each class: the names of its true literals. Needs names. */
  TERMS,
  /** graph6 or digraph6. Needs names that are pairs of points of one sort. */
  GRAPH6,
  /** The rows of a matrix or operation table, and an empty line. Needs names of its cells. */
  TABLE;

  /** Whether the format gives literals, which only an input with a formula has. */
  public boolean needsCnf() {
    return internal().needsCnf();
  }

  OutputFormat internal() {
    return OutputFormat.valueOf(name());
  }
}
