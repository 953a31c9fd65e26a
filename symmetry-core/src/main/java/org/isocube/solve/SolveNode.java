package org.isocube.solve;

import java.util.List;
import org.isocube.search.Node;
import org.isocube.solve.backend.Model;
import org.jspecify.annotations.Nullable;

/** A node of a {@link SolveTree}. */
public sealed interface SolveNode {
  /** Whether no answer rests on it. */
  default boolean isAttempt() {
    return false;
  }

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
    /** An attempt with fixed literals and lex-leader clauses. */
    TRY_FIXED,
    /** The same, with many more conflicts. */
    TRY_LONG,
    /** The same, for as long as no cubes do better. */
    TRY_WHOLE,
    /** A further attempt between cubes, for a share of the time that they have taken. */
    TRY_AGAIN,
    /** A trial of the search for a leader, and the choice between that and a prefix. */
    CHOOSE,
    /** The formula with those clauses and no limit, where a prefix would not help. */
    WHOLE,
    /** Its first split, by look-ahead. */
    DIVIDE,
    /** The choice of a prefix. */
    SPLIT;

    @Override
    public boolean isAttempt() {
      return name().startsWith("TRY_");
    }

    /** What checkpoints call it. */
    String storedName() {
      return this == QUICK_ANALYSIS ? "QUICK" : this == FULL_ANALYSIS ? "DEEP" : name();
    }
  }

  /** Nodes of the search for cubes, in order. */
  record Pending(List<Node> nodes) implements SolveNode {}

  /**
   * Cubes for one call of the solver. If the input has a solution, then a cube that is left has one
   * within its ground, and so one of the input.
   *
   * @param cubes in the input's numbers, so that they outlive a change of the analysis
   * @param fingerprint that of the {@link CubeGround} that made them
   * @param round how often their budget has grown
   */
  record Batch(CubeGround.Kind ground, long fingerprint, int round, List<int[]> cubes)
      implements SolveNode {}

  /**
   * The result.
   *
   * @param model checked against the input; null if the whole formula is refuted
   * @param method how it was found, in words
   */
  record Answer(@Nullable Model model, String method) implements SolveNode {}
}
