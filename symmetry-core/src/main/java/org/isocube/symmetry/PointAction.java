package org.isocube.symmetry;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.math.BigInteger;
import java.util.Arrays;
import org.isocube.canon.graph.Adjacency;
import org.isocube.canon.group.Factors;
import org.jspecify.annotations.Nullable;

/**
 * A group that consists of all permutations within some cells of at most 64 points, and under which
 * a variable is a set of points: an edge of a graph, say, or the row and column of a matrix entry.
 * Immutable.
 *
 * <p>The points are the vertices of a {@link PairGraph} that are no variables and that its group
 * moves, and the cells are their orbits. If no two variables of an orbit have the same points, the
 * points tell the elements apart. The group is then the whole product exactly if it has that order.
 */
public final class PointAction {
  private final PairGraph graph;

  /** For each point, the points of its cell. These are consecutive. */
  private final long[] cells;

  private final long[] pointsOf;

  /** For each variable, those of its orbit by their points. */
  private final Long2IntOpenHashMap[] byPoints;

  private final BigInteger kernelOrder;

  private PointAction(
      PairGraph graph, long[] cells, long[] pointsOf, int[] orbitOf, BigInteger kernelOrder) {
    this.graph = graph;
    this.cells = cells;
    this.pointsOf = pointsOf;
    this.kernelOrder = kernelOrder;
    byPoints = new Long2IntOpenHashMap[pointsOf.length];
    for (int v = 0; v < byPoints.length; v++) {
      byPoints[v] = orbitOf[v] == v ? new Long2IntOpenHashMap() : byPoints[orbitOf[v]];
      byPoints[v].put(pointsOf[v], v);
    }
  }

  /** The group of a graph, or null if it is not of this kind. */
  public static @Nullable PointAction of(PairGraph graph) {
    if (graph.hasPairVertices()) {
      return null;
    }
    PairLabeler labeler = new PairLabeler(graph).findAutomorphisms();
    int[] pointAt = new int[graph.edges.vertices()];
    long[] cells = numberPoints(graph, labeler, pointAt);
    if (cells == null || !labeler.order().equals(productOrder(cells))) {
      return null;
    }
    long[] pointsOf = new long[graph.variables()];
    Arrays.setAll(pointsOf, v -> neighbours(graph.edges, graph.variableVertex(v), pointAt));
    int[] orbits = labeler.variableOrbits();
    PointAction action = new PointAction(graph, cells, pointsOf, orbits, labeler.kernelOrder());
    return action.tellsVariablesApart() ? action : null;
  }

  /** Writes each vertex's point or -1, and returns the cells. Null if there are too many points. */
  private static long @Nullable [] numberPoints(
      PairGraph graph, PairLabeler labeler, int[] pointAt) {
    int[] sizes = new int[pointAt.length];
    for (int v = 0; v < pointAt.length; v++) {
      sizes[labeler.vertexOrbit(v)] += graph.elements[v] < 0 ? 1 : 0;
    }
    long[] cells = new long[Long.SIZE];
    int[] next = new int[sizes.length];
    int points = 0;
    for (int orbit = 0; orbit < sizes.length; orbit++) {
      if (sizes[orbit] > 1) {
        next[orbit] = points;
        points += sizes[orbit];
        if (points > Long.SIZE) {
          return null;
        }
        Arrays.fill(cells, next[orbit], points, -1L >>> -sizes[orbit] << next[orbit]);
      }
    }
    for (int v = 0; v < pointAt.length; v++) {
      int orbit = labeler.vertexOrbit(v);
      pointAt[v] = sizes[orbit] > 1 ? next[orbit]++ : -1;
    }
    return Arrays.copyOf(cells, points);
  }

  private static BigInteger productOrder(long[] cells) {
    int[] factors = new int[cells.length];
    Arrays.setAll(factors, point -> Long.bitCount(cells[point] >>> point));
    return Factors.product(factors);
  }

  private static long neighbours(Adjacency edges, int vertex, int[] pointAt) {
    long points = 0;
    for (int i = 0; i < edges.degree(vertex); i++) {
      int point = pointAt[edges.neighbour(vertex, i)];
      points |= point < 0 ? 0 : 1L << point;
    }
    return points;
  }

  private boolean tellsVariablesApart() {
    for (int v = 0; v < pointsOf.length; v++) {
      if (byPoints[v].get(pointsOf[v]) != v) {
        return false;
      }
    }
    return true;
  }

  public int points() {
    return cells.length;
  }

  /** The points of a point's cell. */
  public long cell(int point) {
    return cells[point];
  }

  public long pointsOf(int variable) {
    return pointsOf[variable];
  }

  /** A number below the number of values that the group keeps, one for each pair of a variable. */
  public int rank(int pair) {
    return graph.ranks[pair];
  }

  /** The order of the subgroup that moves no variable. */
  public BigInteger kernelOrder() {
    return kernelOrder;
  }

  /**
   * The point of each set, where the group permutes the sets as it does the points of one cell that
   * they have in common. Otherwise null.
   */
  public int @Nullable [] asPoints(SetOrbit sets) {
    for (long left = common(sets.set(0)); left != 0; left &= left - 1) {
      long cell = cells[Long.numberOfTrailingZeros(left)];
      if (Long.bitCount(cell) == sets.size() && Long.bitCount(cell & common(sets.set(0))) == 1) {
        int[] points = new int[sets.size()];
        Arrays.setAll(points, i -> Long.numberOfTrailingZeros(cell & common(sets.set(i))));
        return points;
      }
    }
    return null;
  }

  private long common(int[] variables) {
    long common = variables.length == 0 ? 0 : -1;
    for (int v : variables) {
      common &= pointsOf[v];
    }
    return common;
  }

  /**
   * Writes what an element does to the variables from {@code first} on and to their pairs, and
   * returns whether it moves any.
   *
   * @param pointImages the images of the {@code moved} points
   */
  public boolean extend(
      long moved, int[] pointImages, int first, int[] pairImages, int[] variableImages) {
    boolean moves = false;
    int values = graph.values;
    for (int v = first; v < pointsOf.length; v++) {
      long image = pointsOf[v] & ~moved;
      for (long left = pointsOf[v] & moved; left != 0; left &= left - 1) {
        image |= 1L << pointImages[Long.numberOfTrailingZeros(left)];
      }
      int w = image == pointsOf[v] ? v : byPoints[v].get(image);
      moves |= w != v;
      variableImages[v] = w;
      for (int pair = v * values; pair < (v + 1) * values; pair++) {
        pairImages[pair] = graph.rankedPairs[w * values + graph.ranks[pair]];
      }
    }
    return moves;
  }
}
