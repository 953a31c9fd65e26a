package org.isocube.canon.group;

import java.math.BigInteger;

/** Group orders from their factors. */
public final class Products {
  private Products() {}

  /** Multiplies in a balanced tree, because BigInteger is fast only on operands of like size. */
  public static BigInteger of(int[] factors) {
    return factors.length == 0 ? BigInteger.ONE : of(factors, 0, factors.length);
  }

  private static BigInteger of(int[] factors, int from, int to) {
    if (to - from == 1) {
      return BigInteger.valueOf(factors[from]);
    }
    int middle = (from + to) >>> 1;
    return of(factors, from, middle).multiply(of(factors, middle, to));
  }
}
