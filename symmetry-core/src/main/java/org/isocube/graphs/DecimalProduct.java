package org.isocube.graphs;

import java.util.Arrays;
import org.isocube.canon.text.ByteList;

/**
 * Writes a product of many small integers in decimal, in time close to linear in its digits. The
 * order of a star on a million vertices has five million of them, and {@link java.math.BigInteger}
 * would take far longer over it than the labeler takes over the graph.
 *
 * <p>Numbers are arrays of base 10^5 limbs, lowest first. They are multiplied in a balanced tree,
 * long ones by a number-theoretic transform. That is exact while a sum of limb products stays below
 * the prime, which holds up to two billion digits.
 */
final class DecimalProduct {
  private static final int BASE = 100_000;

  /** Below this many limbs in a factor, long multiplication is faster than three transforms. */
  private static final int LONG_MULTIPLICATION = 160;

  /** 29 * 2^57 + 1, with the primitive root 3. */
  private static final long PRIME = 4_179_340_454_199_820_289L;

  /** The prime's inverse modulo 2^64: (1 + x)(1 - x) = 1 there, for x = 29 * 2^57. */
  private static final long PRIME_INVERSE = 2 - PRIME;

  /** 2^64 modulo the prime, which is 1 in Montgomery's form. */
  private static final long ONE = Long.remainderUnsigned(-1L, PRIME) + 1;

  private DecimalProduct() {}

  /** The factors are positive. */
  static void write(int[] factors, ByteList out) {
    long[] limbs = product(factors, 0, factors.length);
    out.addDecimal((int) limbs[limbs.length - 1]);
    for (int i = limbs.length - 2; i >= 0; i--) {
      for (int place = BASE / 10; place > 0; place /= 10) {
        out.add('0' + (int) limbs[i] / place % 10);
      }
    }
  }

  private static long[] product(int[] factors, int from, int to) {
    if (to - from <= 1) {
      return carried(new long[] {from == to ? 1 : factors[from], 0}, 2);
    }
    int middle = (from + to) >>> 1;
    long[] a = product(factors, from, middle);
    long[] b = product(factors, middle, to);
    boolean brief = Math.min(a.length, b.length) < LONG_MULTIPLICATION;
    return carried(brief ? convolveDirectly(a, b) : convolve(a, b), a.length + b.length);
  }

  private static long[] carried(long[] sums, int length) {
    long carry = 0;
    int used = 1;
    for (int i = 0; i < length; i++) {
      carry += sums[i];
      sums[i] = carry % BASE;
      carry /= BASE;
      used = sums[i] == 0 ? used : i + 1;
    }
    return Arrays.copyOf(sums, used);
  }

  private static long[] convolveDirectly(long[] a, long[] b) {
    long[] sums = new long[a.length + b.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        sums[i + j] += a[i] * b[j];
      }
    }
    return sums;
  }

  private static long[] convolve(long[] a, long[] b) {
    int size = Integer.highestOneBit(a.length + b.length - 1) << 1;
    long three = 3 * ONE % PRIME;
    long root = power(three, (PRIME - 1) / size);
    long[] roots = powers(root, size / 2);
    long[] x = forward(Arrays.copyOf(a, size), roots);
    long[] y = forward(Arrays.copyOf(b, size), roots);
    // Each multiplication divides by 2^64, so two of them need 2^128 / size to give x * y / size.
    long scale = PRIME - (PRIME - 1) / size;
    for (int bit = 0; bit < 2 * Long.SIZE; bit++) {
      scale = reduced(2 * scale - PRIME);
    }
    for (int i = 0; i < size; i++) {
      x[i] = multiply(multiply(x[i], y[i]), scale);
    }
    return backward(x, powers(power(root, size - 1), size / 2));
  }

  /** Gentleman and Sande's butterflies, which leave the values in bit-reversed order. */
  private static long[] forward(long[] values, long[] roots) {
    for (int half = values.length / 2, stride = 1; half > 0; half /= 2, stride *= 2) {
      for (int block = 0; block < values.length; block += 2 * half) {
        for (int i = block, r = 0; i < block + half; i++, r += stride) {
          long difference = values[i] - values[i + half];
          values[i] = reduced(values[i] + values[i + half] - PRIME);
          values[i + half] = multiply(difference, roots[r]);
        }
      }
    }
    return values;
  }

  /** Cooley and Tukey's butterflies, which start from that order. */
  private static long[] backward(long[] values, long[] roots) {
    for (int half = 1, stride = values.length / 2; stride > 0; half *= 2, stride /= 2) {
      for (int block = 0; block < values.length; block += 2 * half) {
        for (int i = block, r = 0; i < block + half; i++, r += stride) {
          long turned = multiply(values[i + half], roots[r]);
          values[i + half] = reduced(values[i] - turned);
          values[i] = reduced(values[i] + turned - PRIME);
        }
      }
    }
    return values;
  }

  private static long[] powers(long base, int count) {
    long[] powers = new long[count];
    powers[0] = ONE;
    for (int i = 1; i < count; i++) {
      powers[i] = multiply(powers[i - 1], base);
    }
    return powers;
  }

  private static long power(long base, long exponent) {
    if (exponent == 0) {
      return ONE;
    }
    long rest = power(multiply(base, base), exponent / 2);
    return exponent % 2 == 0 ? rest : multiply(rest, base);
  }

  /** Montgomery's product a * b / 2^64, of numbers smaller in size than the prime. */
  private static long multiply(long a, long b) {
    return reduced(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * PRIME_INVERSE, PRIME));
  }

  /** Adds the prime to a negative value. */
  private static long reduced(long value) {
    return value + ((value >> (Long.SIZE - 1)) & PRIME);
  }
}
