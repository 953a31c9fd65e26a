package org.isocube.input;

/** The largest inputs that are read. They keep a formula's graph within Java's arrays. */
public final class Limits {
  public static final int VARIABLES = 100_000_000;
  public static final int CLAUSES = 400_000_000;
  public static final int LITERALS = 800_000_000;
  public static final int VERTICES = 100_000_000;
  public static final int EDGES = 800_000_000;

  private Limits() {}
}
