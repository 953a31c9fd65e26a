package org.isocube.classify;

/** Carries what a user's test threw past all code that would take it for one of ours. */
public final class UserException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final RuntimeException thrown;

  UserException(RuntimeException thrown) {
    super(thrown);
    this.thrown = thrown;
  }

  public RuntimeException thrown() {
    return thrown;
  }
}
