package org.isocube.canon.group;

/** Work needed more steps than an enforced {@link Budget} allows. */
public final class StepLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StepLimitException(long limit) {
    super("more than " + limit + " steps", null, false, false);
  }
}
