package org.isocube.solve;

import org.isocube.clause.Cnf;
import org.isocube.solve.backend.Model;
import org.isocube.structure.Hints;
import org.isocube.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * A formula to decide, and the user's hints.
 *
 * @param hints for the recovery of counters
 * @param given the group of the user's graph
 * @param known a solution that has turned up already
 * @param prefix variables of the formula, from 1; null leaves the choice to us
 * @param length what to extend the prefix to; 0 for no extension
 * @param levels whether cubes are found one variable at a time
 * @param threshold if positive, a cube whose group has at most this order is not extended
 * @param shards the number of processes that share the cubes without communication
 * @param firstRules whether cubes must come out as in release 0.1.0
 */
@SuppressWarnings("ArrayRecordComponent")
public record Request(
    Cnf cnf,
    Hints hints,
    @Nullable Symmetry given,
    @Nullable Model known,
    int @Nullable [] prefix,
    int length,
    boolean levels,
    long threshold,
    int shards,
    boolean firstRules) {

  /** Beyond this {@link #size} no analysis is quick. */
  private static final int LARGE = 60_000;

  private static final long LITERALS_A_VARIABLE = 25;

  /** No hints. */
  public static Request of(Cnf cnf) {
    return new Request(cnf, Hints.of(), null, null, null, 0, false, 0, 1, false);
  }

  /** The number of literals, or more if they are spread over many variables. */
  long size() {
    return Math.max(cnf.size(), LITERALS_A_VARIABLE * cnf.variables());
  }

  boolean isLarge() {
    return size() > LARGE;
  }

  public boolean hasPrefix() {
    return prefix != null || length > 0;
  }
}
