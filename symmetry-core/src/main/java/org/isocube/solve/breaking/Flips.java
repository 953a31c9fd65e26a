package org.isocube.solve.breaking;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Arrays;
import java.util.List;
import org.isocube.canon.group.Budget;

/**
 * Symmetries that only negate variables. The lex-leader constraint of such a flip is its first
 * literal, and Gaussian elimination gives each independent flip a different one.
 */
public final class Flips {
  private Flips() {}

  /** Products of the flips among these, each as its preferred literals in order. */
  public static List<int[]> echelon(
      List<LiteralPermutation> symmetries, LiteralOrder order, Budget budget) {
    Int2ObjectMap<int[]> rows = new Int2ObjectLinkedOpenHashMap<>();
    for (LiteralPermutation flip :
        symmetries.stream().filter(LiteralPermutation::isFlip).toList()) {
      int[] row = order.support(flip);
      while (row.length > 0 && rows.containsKey(row[0]) && !budget.exhausted()) {
        row = sum(row, rows.get(row[0]), order);
        budget.spend(row.length);
      }
      if (row.length > 0) {
        rows.putIfAbsent(row[0], row);
      }
    }
    return List.copyOf(rows.values());
  }

  /** The symmetric difference of two lists of literals in order. */
  private static int[] sum(int[] a, int[] b, LiteralOrder order) {
    int[] sum = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      int first = i < a.length ? order.position(Math.abs(a[i])) : Integer.MAX_VALUE;
      int second = j < b.length ? order.position(Math.abs(b[j])) : Integer.MAX_VALUE;
      if (first == second) {
        i++;
        j++;
      } else {
        sum[size++] = first < second ? a[i++] : b[j++];
      }
    }
    return Arrays.copyOf(sum, size);
  }
}
