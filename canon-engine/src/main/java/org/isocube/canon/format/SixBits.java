package org.isocube.canon.format;

import org.isocube.canon.text.ByteList;

/**
 * What graph6, sparse6 and digraph6 share: a byte holds six bits, highest first, plus 63, and a
 * line starts with the number of vertices in 1, 4 or 8 bytes. An instance reads such bits.
 */
final class SixBits {
  static final int BITS = 6;
  static final int BIAS = 63;
  static final int LAST = 126;

  /** The longest line, in bytes. A graph6 line reaches it at about 113,000 vertices. */
  static final int MAX_LINE = 1 << 30;

  /** The most vertices for a size of one byte, and of four. */
  static final int SHORT_SIZE = 62;

  private static final int MEDIUM_SIZE = 258_047;

  private final byte[] bytes;
  private final long end;
  private long position;

  /** Reads {@code line}, whose bytes from {@code from} on are all in range. */
  SixBits(ByteList line, int from) {
    bytes = line.elements();
    position = (long) BITS * from;
    end = (long) BITS * line.size();
  }

  long remaining() {
    return end - position;
  }

  long take(int count) {
    long value = 0;
    for (int left = count; left > 0; ) {
      int available = BITS - (int) (position % BITS);
      int taken = Math.min(left, available);
      int group = bytes[(int) (position / BITS)] - BIAS;
      value = (value << taken) | ((group >> (available - taken)) & ((1 << taken) - 1));
      position += taken;
      left -= taken;
    }
    return value;
  }

  void giveBack(int count) {
    position -= count;
  }

  /** The number of vertices, or -1 if the line ends within it. */
  long takeSize() {
    int groups = 1;
    while (groups < 6 && remaining() > 0 && bytes[(int) (position / BITS)] == LAST) {
      position += BITS;
      groups = groups == 1 ? 3 : 6;
    }
    return remaining() < (long) BITS * groups ? -1 : take(BITS * groups);
  }

  static void writeSize(int vertices, ByteList out) {
    int groups = vertices <= SHORT_SIZE ? 1 : vertices <= MEDIUM_SIZE ? 3 : 6;
    for (int marks = groups / 3; marks > 0; marks--) {
      out.add(LAST);
    }
    for (int group = groups - 1; group >= 0; group--) {
      out.add(encode(vertices >> (BITS * group)));
    }
  }

  /** The byte for the lowest six bits. */
  static byte encode(long bits) {
    return (byte) (BIAS + (bits & BIAS));
  }

  static boolean inRange(int c) {
    return c >= BIAS && c <= LAST;
  }

  /** The bytes that {@code bits} bits fill. */
  static long bytesFor(long bits) {
    return (bits + BITS - 1) / BITS;
  }
}
