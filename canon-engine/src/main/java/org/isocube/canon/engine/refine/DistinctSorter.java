package org.isocube.canon.engine.refine;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.isocube.canon.group.Scratch;

/** Sorts short lists of distinct numbers, which refinement does after every splitter. */
final class DistinctSorter {
  private static final int MOST_FOR_INSERTION = 8;

  /** A bit set is quickest while it has at most this many words for each number. */
  private static final int WORDS_PER_NUMBER = 8;

  private long[] bits = Scratch.NO_LONGS;

  /** Sorts the first {@code count} numbers, which are below {@code bound}. */
  void sort(int[] numbers, int count, int bound) {
    if (count <= MOST_FOR_INSERTION) {
      for (int i = 1; i < count; i++) {
        int number = numbers[i];
        int j = i;
        for (; j > 0 && numbers[j - 1] > number; j--) {
          numbers[j] = numbers[j - 1];
        }
        numbers[j] = number;
      }
    } else if (bound / (Long.SIZE * WORDS_PER_NUMBER) <= count) {
      sortByBits(numbers, count, bound);
    } else {
      IntArrays.quickSort(numbers, 0, count);
    }
  }

  private void sortByBits(int[] numbers, int count, int bound) {
    bits = Scratch.keep(bits, bound / Long.SIZE + 1);
    for (int i = 0; i < count; i++) {
      bits[numbers[i] >>> 6] |= 1L << numbers[i];
    }
    for (int word = 0, i = 0; i < count; word++) {
      for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
        numbers[i++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
      bits[word] = 0;
    }
  }
}
