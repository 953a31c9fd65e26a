package org.isocube.classify;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Values for the first positions of an order of literals. Words sort as results are printed: a true
 * literal before a false one, and a word before its extensions. Immutable.
 */
public final class Word implements Comparable<Word> {
  static final Word EMPTY = new Word(new long[0], 0);

  /** Set where the literal is false, from the high bits down. */
  private final long[] bits;

  private final int length;

  private Word(long[] bits, int length) {
    this.bits = bits;
    this.length = length;
  }

  /** The first positions of an assignment, which must not be open. */
  static Word of(int[] order, int length, byte[] values) {
    long[] bits = new long[(length + Long.SIZE - 1) / Long.SIZE];
    for (int i = 0; i < length; i++) {
      assert values[order[i]] != 0;
      bits[i >> 6] |= values[order[i]] < 0 ? Long.MIN_VALUE >>> i : 0;
    }
    return new Word(bits, length);
  }

  /** The values of all variables as a word in their order, from two lists of their literals. */
  static Word ofValues(int[] some, int[] others) {
    int length = some.length + others.length;
    long[] bits = new long[(length + Long.SIZE - 1) / Long.SIZE];
    for (int[] literals : List.of(some, others)) {
      for (int literal : literals) {
        bits[literal >> 7] |= (long) (literal & 1) << 63 >>> (literal >> 1);
      }
    }
    return new Word(bits, length);
  }

  /** Of such values: those in which each variable is 1 if these have the literal given for it. */
  Word image(int[] literals) {
    int[] image = new int[length];
    Arrays.setAll(image, v -> 2 * v + (bit(literals[v] >> 1) == (literals[v] & 1) ? 1 : 0));
    return ofValues(image, new int[0]);
  }

  int bit(int position) {
    return (int) (bits[position >> 6] << position >>> 63);
  }

  int length() {
    return length;
  }

  /** The true literal at each position. */
  int[] literals(int[] order) {
    int[] literals = new int[length];
    for (int i = 0; i < length; i++) {
      literals[i] = order[i] ^ bit(i);
    }
    return literals;
  }

  boolean startsWith(Word start) {
    int whole = start.length >> 6;
    return length >= start.length
        && Arrays.equals(bits, 0, whole, start.bits, 0, whole)
        && (whole == start.bits.length || (bits[whole] ^ start.bits[whole]) >>> -start.length == 0);
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(length);
    for (long part : bits) {
      out.writeLong(part);
    }
  }

  static Word read(DataInput in, int longest) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > longest) {
      throw new IOException("a stored node is damaged");
    }
    long[] bits = new long[(length + Long.SIZE - 1) / Long.SIZE];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = in.readLong();
    }
    return new Word(bits, length);
  }

  @Override
  public int compareTo(Word other) {
    int order = Arrays.compareUnsigned(bits, other.bits);
    return order != 0 ? order : Integer.compare(length, other.length);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Word that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(bits) + length;
  }
}
