package org.isocube.canon.group;

import java.math.BigInteger;
import java.util.Arrays;

/** A group order as a list of factors, multiplied only on demand. */
public final class Factors {
  private int[] factors = Scratch.NO_INTS;
  private int count;

  public void clear() {
    count = 0;
  }

  public void multiply(int factor) {
    if (factor > 1) {
      factors = Scratch.keep(factors, count + 1);
      factors[count++] = factor;
    }
  }

  public int[] toArray() {
    return Arrays.copyOf(factors, count);
  }

  /** The same on every JVM. */
  public double log2() {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += StrictMath.log(factors[i]);
    }
    return sum / StrictMath.log(2);
  }

  public static BigInteger product(int[] factors) {
    return product(factors, 0, factors.length);
  }

  public BigInteger product() {
    return product(factors, 0, count);
  }

  /** A product tree: operands of like size let BigInteger use its subquadratic methods. */
  private static BigInteger product(int[] factors, int from, int to) {
    long small = 1;
    int next = from;
    while (next < to && small <= Integer.MAX_VALUE) {
      small *= factors[next++];
    }
    if (next == to) {
      return BigInteger.valueOf(small);
    }
    int middle = (from + to) >>> 1;
    return product(factors, from, middle).multiply(product(factors, middle, to));
  }
}
