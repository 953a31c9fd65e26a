package org.isocube.output;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Prints assignments as one piece of text for each variable. Copying the pieces one by one would
 * take longer than the search, so those of a few neighbouring variables are joined, once for each
 * combination of values that occurs. For one thread.
 */
final class AssignmentText {
  /** A run of several variables has at most this many combinations. */
  private static final int MOST_COMBINATIONS = 64;

  /** What a format writes for one variable. */
  @FunctionalInterface
  interface Piece {
    String text(int position, int value);
  }

  private final Piece piece;
  private final int base;
  private final int runLength;

  /**
   * By run, and by its values as digits behind a leading 1, since a last run may be short. Filled
   * on first use.
   */
  private final byte[][] @Nullable [] texts;

  AssignmentText(int positions, int values, Piece piece) {
    this.piece = piece;
    base = Math.max(2, values);
    int length = 1;
    int combinations = base;
    for (; (long) combinations * base <= MOST_COMBINATIONS; length++) {
      combinations *= base;
    }
    runLength = length;
    texts = new byte[(positions + length - 1) / length][2 * combinations][];
  }

  void print(Assignment assignment, Printer out) throws IOException {
    int size = assignment.size();
    for (int run = 0, from = 0; from < size; run++, from += runLength) {
      int to = Math.min(size, from + runLength);
      int code = 1;
      for (int position = from; position < to; position++) {
        code = code * base + assignment.value(position);
      }
      if (texts[run][code] == null) {
        texts[run][code] = join(assignment, from, to);
      }
      out.bytes(texts[run][code]);
    }
  }

  private byte[] join(Assignment assignment, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int position = from; position < to; position++) {
      text.append(piece.text(position, assignment.value(position)));
    }
    return Printer.encode(text.toString());
  }
}
