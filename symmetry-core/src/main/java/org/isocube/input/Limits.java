package org.isocube.input;

/** The largest inputs that are read. They keep a formula's graph within Java's arrays. */
public final class Limits {
  public static final int VARIABLES = 100_000_000;
  public static final int CLAUSES = 400_000_000;
  public static final int LITERALS = 800_000_000;
  public static final int VERTICES = 100_000_000;
  public static final int EDGES = 800_000_000;

  /** Clauses past the declared count are counted for the error message only this far. */
  public static final int SURPLUS_CLAUSES = 1_000_000;

  /**
   * Compressed input may unpack to the larger of this many bytes and {@link #UNPACKED_RATIO} times
   * the bytes stored so far. So much text is read in about a second.
   */
  static final long UNPACKED_BYTES = 32L << 20;

  /** Formulas stay far below this. gzip packs one repeated line at 500 to 1,000. */
  static final int UNPACKED_RATIO = 400;

  private Limits() {}
}
