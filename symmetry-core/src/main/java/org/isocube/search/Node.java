package org.isocube.search;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A normalised assignment that stands for its class. Immutable. */
public final class Node {
  /** The values of the first variables of the plan. */
  final char[] values;

  final boolean result;
  final @Nullable BigInteger order;

  /** Where each position of the prefix stands in the plan. Shared by the whole tree. */
  private final int[] planIndex;

  Node(char[] values, boolean result, @Nullable BigInteger order, int[] planIndex) {
    this.values = values;
    this.result = result;
    this.order = order;
    this.planIndex = planIndex;
  }

  /** The number of assigned variables. */
  public int level() {
    return values.length;
  }

  /** The value of the variable at a position of the prefix, which must be assigned. */
  public int value(int position) {
    return values[planIndex[position]];
  }

  /** The value of the variable at an index of the planned order, below {@link #level}. */
  public int plannedValue(int index) {
    return values[index];
  }

  /**
   * The order of the assignment's stabiliser. A result has it only if the options ask for orders.
   * Above the results of a planned search it counts only symmetries that keep the prefix.
   */
  public BigInteger order() {
    if (order == null) {
      throw new IllegalStateException("the search was not asked for orders");
    }
    return order;
  }
}
