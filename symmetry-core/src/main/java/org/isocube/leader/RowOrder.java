package org.isocube.leader;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The orders in which assignments are compared. Any order gives the same classes. These put a
 * <i>row</i> together, the variables that differ in their last point only, since a search can then
 * sort a row in place of trying its permutations.
 */
public enum RowOrder {
  /** All rows through the first point, then those through the second, and so on. */
  STARS,

  /**
   * All rows within the first point, then within the first two, and so on. Where a row has one true
   * literal, as in Latin squares, few choices then decide the rest. For graphs it is {@link
   * #STARS}.
   */
  SHELLS;

  /**
   * One literal of each variable, most significant first. An assignment is larger where it has the
   * literal.
   *
   * @param weights a number for each literal. Of two orbits that negate each other, the heavier
   *     gives the literals
   */
  public int[] literals(Points points, double[] weights) {
    double[] ofOrbit = new double[weights.length];
    for (int literal = 0; literal < weights.length; literal++) {
      ofOrbit[points.orbitOf(literal)] += weights[literal];
    }
    int[][] rows = new int[weights.length / 2][];
    int[] literals = new int[rows.length];
    for (int v = 0; v < rows.length; v++) {
      literals[v] = preferred(2 * v + 1, points, ofOrbit);
      rows[v] = row(points, points.pointsOf(literals[v]));
    }
    Comparator<Integer> order =
        Comparator.<Integer, int[]>comparing(literal -> rows[literal >> 1], Arrays::compare)
            .thenComparingDouble(literal -> -ofOrbit[points.orbitOf(literal)])
            .thenComparingInt(points::orbitOf)
            .thenComparing(points::rolesOf, Arrays::compare)
            .thenComparing(points::pointsOf, Arrays::compare);
    return IntStream.of(literals).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  private static int preferred(int literal, Points points, double[] ofOrbit) {
    int other = literal ^ 1;
    int order = Double.compare(ofOrbit[points.orbitOf(other)], ofOrbit[points.orbitOf(literal)]);
    if (points.orbitOf(literal) == points.orbitOf(other)) {
      order = Arrays.compare(points.rolesOf(literal), points.rolesOf(other));
    } else if (order == 0) {
      // The same choice for the whole orbit.
      order = (points.orbitOf(literal) & 1) == 1 ? -1 : 1;
    }
    return order <= 0 ? literal : other;
  }

  private int[] row(Points points, int[] coordinates) {
    int[] row = Arrays.copyOf(coordinates, Math.max(0, coordinates.length - 1));
    if (this == SHELLS) {
      // Cells grow side by side. The latest point counts most.
      for (int i = 0; i < row.length; i++) {
        row[i] = -(Math.min(points.depth(row[i]), 1 << 8) << 22 | row[i]);
      }
      Arrays.sort(row);
      Arrays.setAll(row, i -> -row[i]);
    }
    return row;
  }
}
