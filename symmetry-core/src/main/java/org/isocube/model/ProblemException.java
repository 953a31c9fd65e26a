package org.isocube.model;

/** A problem that cannot be worked on as given. The message is one line that names the cause. */
public final class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ProblemException(String cause) {
    super(cause);
  }
}
