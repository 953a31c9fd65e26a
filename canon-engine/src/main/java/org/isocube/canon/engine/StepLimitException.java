package org.isocube.canon.engine;

/** A call needed more steps than {@link Labeler#setStepLimit} allows. */
public final class StepLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StepLimitException(long limit) {
    super("more than " + limit + " steps", null, false, false);
  }
}
