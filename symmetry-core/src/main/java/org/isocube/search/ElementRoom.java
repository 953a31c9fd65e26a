package org.isocube.search;

import java.util.ArrayList;
import java.util.List;

/** Reusable arrays for the elements that a group lends to a {@link Stabiliser}. */
final class ElementRoom {
  private final int variables;
  private final int values;
  private final List<int[]> onPairs = new ArrayList<>();
  private final List<int[]> onVariables = new ArrayList<>();

  ElementRoom(int variables, int values) {
    this.variables = variables;
    this.values = values;
  }

  int[] onPairs(int element) {
    return room(onPairs, element, variables * values);
  }

  int[] onVariables(int element) {
    return room(onVariables, element, variables);
  }

  private static int[] room(List<int[]> arrays, int index, int length) {
    while (index >= arrays.size()) {
      arrays.add(new int[length]);
    }
    return arrays.get(index);
  }
}
