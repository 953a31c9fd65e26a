package org.isocube.solve.breaking;

/** A count of elementary steps, so that the point of giving up is the same on every machine. */
public final class Budget {
  private final long limit;
  private long spent;

  public Budget(long limit) {
    this.limit = limit;
  }

  public void spend(long steps) {
    spent += steps;
  }

  public boolean exhausted() {
    return spent >= limit;
  }

  public long spent() {
    return spent;
  }

  public long left() {
    return Math.max(0, limit - spent);
  }
}
