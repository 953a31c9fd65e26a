package org.isocube.canon.group;

import java.util.List;
import java.util.Random;

/**
 * A fixed pseudo-random sequence of group elements, by product replacement with an accumulator
 * (Celler, Leedham-Green, Murray, Niemeyer and O'Brien).
 */
final class RandomElements {
  private static final int MIN_SLOTS = 10;
  private static final int WARM_UP_STEPS_PER_SLOT = 8;
  private static final int STEPS_PER_ELEMENT = 3;

  // Random's sequence is fixed by its specification, so every JVM builds the same chain.
  private final Random random = new Random(1);
  private final int[][] slots;
  private final int[] accumulator;

  /** There must be at least one generator. */
  RandomElements(List<int[]> generators) {
    slots = new int[Math.max(MIN_SLOTS, generators.size())][];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = generators.get(i % generators.size()).clone();
    }
    accumulator = Dense.identity(slots[0].length);
    mix(WARM_UP_STEPS_PER_SLOT * slots.length);
  }

  int[] next() {
    mix(STEPS_PER_ELEMENT);
    return accumulator.clone();
  }

  private void mix(int steps) {
    for (int step = 0; step < steps; step++) {
      int target = random.nextInt(slots.length);
      int other = (target + 1 + random.nextInt(slots.length - 1)) % slots.length;
      Dense.append(slots[target], slots[other]);
      Dense.append(accumulator, slots[target]);
    }
  }
}
