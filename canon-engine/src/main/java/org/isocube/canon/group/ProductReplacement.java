package org.isocube.canon.group;

import java.util.Arrays;
import java.util.Random;

/**
 * Pseudo-random group elements, by product replacement with an accumulator (Celler, Leedham-Green,
 * Murray, Niemeyer and O'Brien, 1995). The sequence is the same on every JVM, and stored plans
 * depend on it.
 */
public final class ProductReplacement {
  private final Random random;
  private final int[][] slots;
  private final int[] accumulator;

  /** Fills at least two slots with the generators in turn, and accumulates from {@code start}. */
  public ProductReplacement(int[][] generators, int slotCount, int[] start, Random random) {
    this.random = random;
    slots = new int[slotCount][];
    Arrays.setAll(slots, i -> generators[i % generators.length].clone());
    accumulator = start.clone();
  }

  /** The accumulator after more steps of two products each, in a new array. */
  public int[] next(int steps) {
    for (int step = 0; step < steps; step++) {
      int target = random.nextInt(slots.length);
      int other = (target + 1 + random.nextInt(slots.length - 1)) % slots.length;
      Dense.append(slots[target], slots[other]);
      Dense.append(accumulator, slots[target]);
    }
    return accumulator.clone();
  }

  /** They generate the group. Each step changes one of them in place. */
  public int[][] slots() {
    return slots;
  }
}
