package org.isocube;

import org.isocube.job.SolveJob;

/** What a {@link Solver} found. Immutable. */
public final class Answer {
  /** The word of a SAT solver's {@code s} line. */
  public enum Status {
    /** There is a {@link #model}. */
    SATISFIABLE,
    /** There is no solution. */
    UNSATISFIABLE,
    /** The time ran out, or one shard of several has no solution. */
    UNKNOWN
  }

  private final SolveJob.Result result;
  private final boolean takenOnTrust;

  Answer(SolveJob.Result result, boolean takenOnTrust) {
    this.takenOnTrust = takenOnTrust;
    this.result = result;
  }

  /** Whether the formula has a solution. */
  public Status status() {
    if (result.model() != null) {
      return Status.SATISFIABLE;
    }
    return result.refuted() ? Status.UNSATISFIABLE : Status.UNKNOWN;
  }

  /** As {@link Report#takenOnTrust}. Never true of a model, which is checked. */
  public boolean takenOnTrust() {
    return takenOnTrust;
  }

  /** In words, how the answer was found, or why there is none. */
  public String reason() {
    return result.reason();
  }

  /**
   * The true DIMACS literal of each variable, in order. It has been checked against every clause.
   *
   * @throws IllegalStateException unless the formula is satisfiable
   */
  public int[] model() {
    int[] model = result.model();
    if (model == null) {
      throw new IllegalStateException("there is no model: the answer is " + status());
    }
    return model.clone();
  }

  @Override
  public String toString() {
    return status().name();
  }
}
