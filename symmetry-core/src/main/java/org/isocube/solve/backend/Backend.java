package org.isocube.solve.backend;

/** A SAT solver. Each query starts afresh, so none depends on an earlier one. Thread-safe. */
public interface Backend extends AutoCloseable {
  /** What the user called it. */
  String name();

  /**
   * Whether a budget is counted in conflicts, for each cube. Otherwise it is turned into time, and
   * which cubes stay open differs from run to run.
   */
  boolean countsConflicts(Cancellation cancellation);

  /**
   * Decides the cubes until one has a model, which is checked against the query's clauses. Without
   * a budget no cube stays open.
   *
   * @throws SolverException if the solver fails or its answer is not to be believed
   * @throws java.util.concurrent.CancellationException when cancelled
   */
  Response solve(Query query, Cancellation cancellation);

  /** Ends whatever still runs and removes its files. */
  @Override
  default void close() {}
}
