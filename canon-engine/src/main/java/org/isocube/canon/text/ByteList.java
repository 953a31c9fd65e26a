package org.isocube.canon.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing array of bytes, for one thread. fastutil's core has none. */
public final class ByteList {
  private static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  private byte[] bytes = new byte[32];
  private int size;

  public int size() {
    return size;
  }

  /** The backing array, good until the list grows. */
  public byte[] elements() {
    return bytes;
  }

  public void clear() {
    size = 0;
  }

  /** Appends the low eight bits. */
  public ByteList add(int value) {
    if (size == bytes.length) {
      grow(1);
    }
    bytes[size++] = (byte) value;
    return this;
  }

  /** Appends the bytes of {@code other} from {@code from} up to, not including, {@code to}. */
  public ByteList add(ByteList other, int from, int to) {
    int start = extend(to - from);
    System.arraycopy(other.bytes, from, bytes, start, to - from);
    return this;
  }

  public ByteList addAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      add(text.charAt(i));
    }
    return this;
  }

  public ByteList addUtf8(String text) {
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      add(b);
    }
    return this;
  }

  /** Appends a number that is not negative. */
  public ByteList addDecimal(int number) {
    if (number >= 10) {
      addDecimal(number / 10);
    }
    return add('0' + number % 10);
  }

  /** Appends {@code count} bytes of any value, for the caller to set, and returns their start. */
  public int extend(int count) {
    if (count > bytes.length - size) {
      grow(count);
    }
    size += count;
    return size - count;
  }

  private void grow(int count) {
    if (count > MAX_SIZE - size) {
      throw new OutOfMemoryError("more than 2 GB in one array");
    }
    bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_SIZE, Math.max(size + count, 2L * size)));
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** One character for each byte. */
  @Override
  public String toString() {
    return new String(bytes, 0, size, StandardCharsets.ISO_8859_1);
  }
}
