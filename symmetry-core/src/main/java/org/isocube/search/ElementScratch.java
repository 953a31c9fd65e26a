package org.isocube.search;

import java.util.ArrayList;
import java.util.List;

/** Reusable arrays for the elements that a group lends to a {@link Stabiliser}. */
final class ElementScratch {
  private final int variables;
  private final int values;
  private final List<int[]> onPairs = new ArrayList<>();
  private final List<int[]> onVariables = new ArrayList<>();

  ElementScratch(int variables, int values) {
    this.variables = variables;
    this.values = values;
  }

  int[] onPairs(int element) {
    return scratch(onPairs, element, variables * values);
  }

  int[] onVariables(int element) {
    return scratch(onVariables, element, variables);
  }

  private static int[] scratch(List<int[]> arrays, int index, int length) {
    while (index >= arrays.size()) {
      arrays.add(new int[length]);
    }
    return arrays.get(index);
  }
}
