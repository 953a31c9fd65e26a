package org.isocube.canon.engine;

import java.math.BigInteger;
import java.util.Arrays;

/** A group order as a list of factors, multiplied only on demand. */
final class Factors {
  private int[] factors = Room.NO_INTS;
  private int count;

  void clear() {
    count = 0;
  }

  void multiply(int factor) {
    if (factor > 1) {
      factors = Room.keep(factors, count + 1);
      factors[count++] = factor;
    }
  }

  int[] toArray() {
    return Arrays.copyOf(factors, count);
  }

  BigInteger product() {
    return product(0, count);
  }

  /** A product tree: operands of like size let BigInteger use its subquadratic methods. */
  private BigInteger product(int from, int to) {
    long small = 1;
    int next = from;
    while (next < to && small <= Integer.MAX_VALUE) {
      small *= factors[next++];
    }
    if (next == to) {
      return BigInteger.valueOf(small);
    }
    int middle = (from + to) >>> 1;
    return product(from, middle).multiply(product(middle, to));
  }
}
