package org.isocube.solve;

import java.util.List;
import org.isocube.search.Node;
import org.isocube.solve.backend.Model;
import org.jspecify.annotations.Nullable;

/** A node of a {@link SolveTree}. */
public sealed interface SolveNode {
  /** A step that the formula goes through as a whole. */
  enum Stage implements SolveNode {
    /** The solver's first, brief look. */
    START,
    /** The search for symmetry, with few steps. */
    QUICK_ANALYSIS,
    /** A brief attempt on its result. */
    TRY_QUICK,
    /** A longer attempt on the input as it is. */
    TRY_PLAIN,
    /** The search for symmetry with all steps, unless few were enough. */
    FULL_ANALYSIS,
    /** An attempt with lex-leader clauses alone. */
    TRY_UNFIXED,
    /** A long attempt with fixed literals and lex-leader clauses. */
    TRY_FIXED,
    /** The same without a limit, where cubes would not help. */
    WHOLE,
    /** The choice of a prefix. */
    SPLIT;

    /** What checkpoints call it. */
    String storedName() {
      return this == QUICK_ANALYSIS ? "QUICK" : this == FULL_ANALYSIS ? "DEEP" : name();
    }
  }

  /** Nodes of the search for cubes, in order. */
  record Pending(List<Node> nodes) implements SolveNode {}

  /** Cubes for one call of the solver. */
  record Batch(List<int[]> cubes) implements SolveNode {}

  /**
   * The result.
   *
   * @param model checked against the input; null if the whole formula is refuted
   * @param method how it was found, in words
   */
  record Answer(@Nullable Model model, String method) implements SolveNode {}
}
