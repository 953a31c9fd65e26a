package org.isocube.generate;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Matsumoto and Nishimura's MT19937, seeded and sampled so that a seed picks the same subset as
 * Python's {@code random.Random(seed).sample}. Instances can then be made again in either language.
 */
final class Twister {
  private static final int WORDS = 624;
  private static final int SHIFT = 397;

  private final int[] state = new int[WORDS];
  private int position;

  /** The seed is not negative. */
  Twister(long seed) {
    int[] key =
        seed >>> 32 == 0 ? new int[] {(int) seed} : new int[] {(int) seed, (int) (seed >>> 32)};
    state[0] = 19650218;
    for (int i = 1; i < WORDS; i++) {
      state[i] = 1812433253 * scrambled(i - 1) + i;
    }
    int i = 1;
    for (int round = 0; round < 2 * WORDS - 1; round++) {
      int k = round % key.length;
      state[i] =
          round < WORDS
              ? (state[i] ^ (scrambled(i - 1) * 1664525)) + key[k] + k
              : (state[i] ^ (scrambled(i - 1) * 1566083941)) - i;
      if (++i == WORDS) {
        state[0] = state[WORDS - 1];
        i = 1;
      }
    }
    state[0] = Integer.MIN_VALUE;
  }

  /** A subset of this size of 0 to n - 1. */
  BitSet sample(int n, int size) {
    // Python draws from a shrinking pool if that takes less room than a set of the picks.
    long table = 1;
    while (table < 3L * size) {
      table *= 4;
    }
    BitSet picked = new BitSet();
    if (n <= 21 + (size > 5 ? table : 0)) {
      int[] pool = IntStream.range(0, n).toArray();
      for (int left = n; left > n - size; left--) {
        int index = below(left);
        picked.set(pool[index]);
        pool[index] = pool[left - 1];
      }
    } else {
      for (int count = 0; count < size; ) {
        int index = below(n);
        count += picked.get(index) ? 0 : 1;
        picked.set(index);
      }
    }
    return picked;
  }

  private int below(int bound) {
    int value;
    do {
      value = next() >>> Integer.numberOfLeadingZeros(bound);
    } while (value >= bound);
    return value;
  }

  private int scrambled(int index) {
    return state[index] ^ (state[index] >>> 30);
  }

  private int next() {
    int after = (position + 1) % WORDS;
    int y = (state[position] & Integer.MIN_VALUE) | (state[after] & Integer.MAX_VALUE);
    y = state[(position + SHIFT) % WORDS] ^ (y >>> 1) ^ ((y & 1) * 0x9908b0df);
    state[position] = y;
    position = after;
    y ^= y >>> 11;
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    return y ^ (y >>> 18);
  }
}
