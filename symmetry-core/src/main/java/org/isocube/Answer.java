package org.isocube;

/** What a {@link Solver} found. Immutable. */
public final class Answer {
  /** The word of a SAT solver's {@code s} line. */
  public enum Status {
    /** There is a {@link #model}. */
    SATISFIABLE,
    /** There is no solution. */
    UNSATISFIABLE,
    /** The time ran out. */
    UNKNOWN
  }

  private final Status status;
  private final int[] model;

  Answer(Status status, int[] model) {
    this.status = status;
    this.model = model;
  }

  /** Whether the formula has a solution. */
  public Status status() {
    return status;
  }

  /**
   * The true DIMACS literal of each variable, in order. It has been checked against every clause.
   *
   * @throws IllegalStateException unless the formula is satisfiable
   */
  public int[] model() {
    if (status != Status.SATISFIABLE) {
      throw new IllegalStateException("there is no model: the answer is " + status);
    }
    return model.clone();
  }

  @Override
  public String toString() {
    return status.name();
  }
}
