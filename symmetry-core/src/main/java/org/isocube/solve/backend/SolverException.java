package org.isocube.solve.backend;

/** A solver is missing, has crashed, or gave an answer that cannot be right. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SolverException(String solver, String cause) {
    super("solver '" + solver + "' " + cause);
  }
}
