package org.isocube.canon.group;

import java.util.Arrays;

/** Arrays that grow with the input and are kept from call to call. */
public final class Scratch {
  public static final int[] NO_INTS = {};
  public static final long[] NO_LONGS = {};

  private Scratch() {}

  /** An array of at least this length, with any contents. */
  public static int[] ints(int[] array, int length) {
    return array.length >= length ? array : new int[grown(array.length, length)];
  }

  /** An array that starts with this many copies of a value. */
  public static int[] filled(int[] array, int length, int value) {
    int[] result = ints(array, length);
    Arrays.fill(result, 0, length, value);
    return result;
  }

  /** An array that starts with 0 to length - 1. */
  public static int[] identity(int[] array, int length) {
    int[] result = ints(array, length);
    for (int i = 0; i < length; i++) {
      result[i] = i;
    }
    return result;
  }

  /** An array of at least this length that starts with the old contents. */
  public static int[] keep(int[] array, int length) {
    return array.length >= length ? array : Arrays.copyOf(array, grown(array.length, length));
  }

  public static long[] keep(long[] array, int length) {
    return array.length >= length ? array : Arrays.copyOf(array, grown(array.length, length));
  }

  private static int grown(int old, int needed) {
    return (int) Math.max(needed, Math.min(Integer.MAX_VALUE - 8, old + (old >> 1) + 8L));
  }
}
