package org.isocube.canon.format;

import org.isocube.canon.text.ByteList;

/**
 * {@link SmallGraph6} for up to 16 vertices, the sizes that are listed exhaustively. The adjacency
 * matrix fits four words of four 16-bit rows, and is handled a word at a time, not bit by bit.
 */
final class TinyGraph6 {
  static final int MAX_VERTICES = 16;

  private static final int WORDS = 4;
  private static final int GROUP_VALUES = 1 << SixBits.BITS;
  private static final long ROW_ENDS = 0x0001_0001_0001_0001L;

  /** Multiplying by this moves the lowest bits of four rows to the top, the first row's highest. */
  private static final long GATHER = 1L << 63 | 1L << 46 | 1L << 29 | 1L << 12;

  /** For each place in a line and each value there, the matrix of the edges that it stands for. */
  private static final long[] MATRICES = matrices();

  private TinyGraph6() {}

  private static long[] matrices() {
    long[] matrices = new long[(int) Matrix6.length(MAX_VERTICES, false) * GROUP_VALUES * WORDS];
    int bit = 0;
    for (int v = 1; v < MAX_VERTICES; v++) {
      for (int w = 0; w < v; w++, bit++) {
        int mask = 0b100000 >> (bit % SixBits.BITS);
        for (int group = mask; group < GROUP_VALUES; group = (group + 1) | mask) {
          int at = (bit / SixBits.BITS * GROUP_VALUES + group) * WORDS;
          matrices[at + v / WORDS] |= 1L << (v % WORDS * MAX_VERTICES + w);
          matrices[at + w / WORDS] |= 1L << (w % WORDS * MAX_VERTICES + v);
        }
      }
    }
    return matrices;
  }

  /** Reads the matrix that starts at {@code from}, and sets 16 rows. */
  static void read(byte[] text, int from, int vertices, long[] rows) {
    long first = 0;
    long second = 0;
    long third = 0;
    long fourth = 0;
    int length = (int) Matrix6.length(vertices, false);
    for (int place = 0; place < length; place++) {
      int at = (place * GROUP_VALUES + text[from + place] - SixBits.BIAS) * WORDS;
      first |= MATRICES[at];
      second |= MATRICES[at + 1];
      third |= MATRICES[at + 2];
      fourth |= MATRICES[at + 3];
    }
    // Padding that is not zero would be edges to further vertices.
    long present = (1L << vertices) - 1;
    for (int i = 0; i < WORDS; i++) {
      rows[i] = (first >>> (i * MAX_VERTICES)) & present;
      rows[i + WORDS] = (second >>> (i * MAX_VERTICES)) & present;
      rows[i + 2 * WORDS] = (third >>> (i * MAX_VERTICES)) & present;
      rows[i + 3 * WORDS] = (fourth >>> (i * MAX_VERTICES)) & present;
    }
  }

  /** Appends the matrix. The arrays have 16 entries or more; those past the graph do not count. */
  static void write(int vertices, long[] rows, int[] vertexAt, ByteList out) {
    long first = pack(rows, vertexAt, 0);
    long second = pack(rows, vertexAt, WORDS);
    long third = pack(rows, vertexAt, 2 * WORDS);
    long fourth = pack(rows, vertexAt, 3 * WORDS);
    int next = out.extend((int) Matrix6.length(vertices, false));
    byte[] bytes = out.elements();
    int pending = 0;
    int filled = 0;
    for (int v = 1; v < vertices; v++) {
      int old = vertexAt[v];
      int column =
          gather(first >>> old) << (3 * WORDS)
              | gather(second >>> old) << (2 * WORDS)
              | gather(third >>> old) << WORDS
              | gather(fourth >>> old);
      pending = pending << v | column >>> (MAX_VERTICES - v);
      for (filled += v; filled >= SixBits.BITS; filled -= SixBits.BITS) {
        bytes[next++] = SixBits.encode(pending >>> (filled - SixBits.BITS));
      }
    }
    if (filled > 0) {
      bytes[next] = SixBits.encode(pending << (SixBits.BITS - filled));
    }
  }

  private static long pack(long[] rows, int[] vertexAt, int from) {
    long word = 0;
    for (int i = 0; i < WORDS; i++) {
      word |= (rows[vertexAt[from + i]] & 0xffff) << (i * MAX_VERTICES);
    }
    return word;
  }

  private static int gather(long word) {
    return (int) (((word & ROW_ENDS) * GATHER) >>> (Long.SIZE - WORDS));
  }
}
