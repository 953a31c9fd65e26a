package org.isocube.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.StabiliserChain;

/**
 * The variables of a block that a group can exchange, two at a time and with their values kept. The
 * first code of an orbit has its values ascending within each class of twins, so only such codes
 * need be tried: n + 1 in place of 2^n. The exchanges form a normal subgroup, or no twins are
 * reported; so every sorted code of one orbit stands for equally many codes. For one thread.
 */
final class Twins {
  /** On more pairs than this a stabiliser chain costs more than it can save. */
  private static final int MAX_PAIRS = 256;

  /** For each index of the block, the nearest twin before it, or -1. */
  final int[] previous;

  private final BlockImages images;
  private final int values;
  private final int[] digits;
  private boolean any;

  Twins(BlockImages images, int values) {
    this.images = images;
    this.values = values;
    previous = new int[images.length];
    digits = new int[images.length];
    Arrays.fill(previous, -1);
  }

  void clear() {
    if (any) {
      Arrays.fill(previous, -1);
      any = false;
    }
  }

  /** Finds the twins of an image under a group that maps the image to itself. */
  void find(int image, Stabiliser group) {
    clear();
    if (group.count == 0 || previous.length * values > MAX_PAIRS) {
      return;
    }
    List<int[]> generators = onBlock(image, group);
    StabiliserChain chain = StabiliserChain.of(previous.length * values, generators);
    boolean[] followed = new boolean[previous.length];
    for (int j = 1; j < previous.length; j++) {
      for (int i = j - 1; i >= 0 && previous[j] < 0; i--) {
        if (!followed[i] && chain.contains(exchange(i, j))) {
          previous[j] = i;
          followed[i] = true;
          any = true;
        }
      }
    }
    if (!generators.stream().allMatch(this::treatsTwinsAlike)) {
      clear();
    }
  }

  private List<int[]> onBlock(int image, Stabiliser group) {
    int[] pairs = new int[previous.length * values];
    Arrays.setAll(pairs, pair -> images.pair(image, pair / values, pair % values));
    int[] positions = Dense.positions(pairs, group.onPairs[0].length);
    List<int[]> generators = new ArrayList<>();
    for (int g = 0; g < group.count; g++) {
      generators.add(Dense.apply(Dense.apply(pairs, group.onPairs[g]), positions));
    }
    return generators;
  }

  private int[] exchange(int i, int j) {
    int[] exchange = Dense.identity(previous.length * values);
    for (int value = 0; value < values; value++) {
      exchange[i * values + value] = j * values + value;
      exchange[j * values + value] = i * values + value;
    }
    return exchange;
  }

  /** Whether an element conjugates each exchange to one that keeps the values too. */
  private boolean treatsTwinsAlike(int[] element) {
    for (int pair = 0; pair < element.length; pair++) {
      int twin = previous[pair / values];
      if (twin >= 0 && element[pair] % values != element[twin * values + pair % values] % values) {
        return false;
      }
    }
    return true;
  }

  /** The code with its values ascending within each class. */
  long sorted(long code) {
    if (!any) {
      return code;
    }
    for (int j = 0; j < digits.length; j++) {
      int digit = images.value(code, j);
      int at = j;
      for (; previous[at] >= 0 && digits[previous[at]] > digit; at = previous[at]) {
        digits[at] = digits[previous[at]];
      }
      digits[at] = digit;
    }
    long sorted = 0;
    for (int j = 0; j < digits.length; j++) {
      sorted |= (long) digits[j] << (j * images.valueBits);
    }
    return sorted;
  }

  /** How many codes sort to this one: a product of multinomial coefficients. */
  long arrangements(long code) {
    long count = 1;
    for (int j = 0; any && j < previous.length; j++) {
      int members = 1;
      int equal = 1;
      for (int i = previous[j]; i >= 0; i = previous[i]) {
        members++;
        equal += images.value(code, i) == images.value(code, j) ? 1 : 0;
      }
      count = Math.multiplyExact(count, members) / equal;
    }
    return count;
  }
}
