package org.isocube.solve.split;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.clause.Cnf;
import org.isocube.propagate.Propagator;
import org.isocube.solve.backend.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Splits a cube by its stabiliser while that moves an open variable, and else by look-ahead. If the
 * cube has a solution, then one of its pieces has one. For one thread.
 */
public final class Splitter {
  /** Each step reads the formula, so a large one gets fewer than are asked for. */
  private static final long MOST_LITERALS_READ = 50_000_000;

  /** Steps for each piece, since some only lengthen a cube or refute it. */
  private static final int STEPS_A_PIECE = 4;

  private final Propagator propagator;
  private final Lookahead lookahead;
  private final @Nullable StabiliserSplit bySymmetry;
  private final long mostSteps;

  /** A cube, and whether its stabiliser may be of use. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Piece(int[] cube, boolean symmetric) {}

  /**
   * Prepares for one formula.
   *
   * @param variables only the first so many go into cubes
   * @param bySymmetry null where the formula's symmetry is unknown, or broken already
   */
  public Splitter(Cnf cnf, int variables, @Nullable StabiliserSplit bySymmetry) {
    this.bySymmetry = bySymmetry;
    propagator = new Propagator(cnf);
    lookahead = new Lookahead(cnf, variables, propagator);
    mostSteps = Math.max(STEPS_A_PIECE, MOST_LITERALS_READ / (cnf.size() + 1L));
  }

  /** About so many pieces. Those that propagation refutes are left out. */
  public List<int[]> split(int[] cube, int pieces, Cancellation cancellation) {
    Deque<Piece> open = new ArrayDeque<>(List.of(new Piece(cube, bySymmetry != null)));
    long steps = Math.min(mostSteps, (long) STEPS_A_PIECE * pieces);
    for (; steps > 0 && !open.isEmpty() && open.size() < pieces; steps--) {
      cancellation.check();
      int mark = propagator.mark();
      try {
        branch(open.remove(), open);
      } finally {
        propagator.backtrack(mark);
      }
    }
    return open.stream().map(Piece::cube).toList();
  }

  private void branch(Piece piece, Deque<Piece> open) {
    if (propagator.refuted() || !IntStream.of(piece.cube).allMatch(propagator::assume)) {
      return;
    }
    List<int[]> classes =
        bySymmetry == null || !piece.symmetric
            ? null
            : bySymmetry.split(piece.cube, variable -> propagator.value(variable) == 0);
    for (int[] cube : classes != null ? classes : lookahead.split(piece.cube)) {
      open.add(new Piece(cube, classes != null));
    }
  }
}
