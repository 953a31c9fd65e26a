package org.isocube.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Hadamard matrices as a formula: the entries, then for two rows a variable for each column that
 * says whether they differ there, of which half are true. Refinement does not see the parity of
 * those variables. Stored checkpoints have hashed this text.
 */
public final class Hadamard {
  private Hadamard() {}

  public static int variables(int n) {
    return n * n + n * n * (n - 1) / 2;
  }

  public static List<int[]> clauses(int n) {
    List<int[]> clauses = new ArrayList<>();
    for (int a = 0, next = n * n + 1; a < n; a++) {
      for (int b = a + 1; b < n; b++, next += n) {
        int first = next;
        for (int j = 0; j < n; j++) {
          int x = a * n + j + 1;
          int y = b * n + j + 1;
          int d = first + j;
          clauses.addAll(List.of(new int[][] {{-d, x, y}, {-d, -x, -y}, {d, -x, y}, {d, x, -y}}));
        }
        for (int set = 0; set < 1 << n; set++) {
          int columns = set;
          if (Integer.bitCount(set) == n / 2 + 1) {
            int[] some = IntStream.range(0, n).filter(j -> (columns >> j & 1) == 1).toArray();
            clauses.add(IntStream.of(some).map(j -> first + j).toArray());
            clauses.add(IntStream.of(some).map(j -> -first - j).toArray());
          }
        }
      }
    }
    return clauses;
  }

  public static String dimacs(int n) {
    List<int[]> clauses = clauses(n);
    StringBuilder text = new StringBuilder("p cnf " + variables(n) + " " + clauses.size() + "\n");
    for (int[] clause : clauses) {
      text.append(IntStream.of(clause).mapToObj(l -> l + " ").collect(Collectors.joining()));
      text.append("0\n");
    }
    return text.toString();
  }
}
