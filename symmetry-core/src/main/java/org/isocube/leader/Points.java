package org.isocube.leader;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.isocube.canon.group.Dense;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.PairLabeler;
import org.jspecify.annotations.Nullable;

/**
 * The group of a graph as one on a few points, with a table that gives a literal's image from those
 * of its {@link Coordinates}. The points of a cell of {@link TwinCells} are consecutive. Immutable.
 */
public final class Points {
  /** Generators are written out on all vertices, so there is a bound on their entries. */
  private static final long MOST_ENTRIES = 1 << 25;

  /** The table has at least this many places for each entry, so that one look is the rule. */
  private static final int SPARSENESS = 4;

  private final PairGraph graph;
  private final int[] vertices;
  private final BigInteger kernelOrder;
  private final BigInteger twinOrder;
  private final int[] orbitOf;

  /** For each point, its place in its cell, or in its orbit where cells are tiny. */
  private final int[] depths;

  /** For each described literal its points, ascending, and their roles. Null for the others. */
  private final int[] @Nullable [] pointsOf;

  private final int[][] rolesOf;
  private final long[] keys;
  private final int[] literals;
  private final int shift;

  private Points(
      PairGraph graph, Coordinates coordinates, TwinCells cells, BigInteger kernelOrder) {
    this.graph = graph;
    this.kernelOrder = kernelOrder;
    twinOrder = cells.orderWithinCells();
    orbitOf = coordinates.orbitOf;
    vertices = Dense.apply(cells.points(), coordinates.vertices());
    depths = new int[vertices.length];
    int first = 0;
    for (int[] orbit : coordinates.orbits) {
      for (int point = first; point < first + orbit.length; point++) {
        int cell = cells.cellAt(point);
        boolean large = cells.start(cell + 1) - cells.start(cell) > 2;
        depths[point] = point - (large ? cells.start(cell) : first);
      }
      first += orbit.length;
    }
    pointsOf = new int[graph.pairs()][];
    rolesOf = new int[graph.pairs()][];
    shift = Long.numberOfLeadingZeros((long) SPARSENESS * graph.pairs() | 1);
    keys = new long[1 << (Long.SIZE - shift)];
    literals = new int[keys.length];
    Arrays.fill(literals, -1);
    int[] pointAt = Dense.positions(vertices, graph.edges().vertices());
    for (int literal = 0; literal < graph.pairs(); literal++) {
      if (coordinates.isDescribed(literal)) {
        enter(literal, coordinates.of[literal], pointAt);
      }
    }
  }

  /** Null if the group is too large to be held in this way. */
  public static @Nullable Points of(PairGraph graph) {
    assert graph.values() == 2;
    PairLabeler labeler = new PairLabeler(graph).findAutomorphisms();
    if ((long) labeler.generatorCount() * graph.edges().vertices() > MOST_ENTRIES) {
      return null;
    }
    Coordinates coordinates = new Coordinates(graph, labeler);
    int[] vertices = coordinates.vertices();
    List<int[]> generators = generators(graph, labeler, vertices);
    BigInteger order = labeler.order();
    BigInteger kernel = labeler.fixVertices(vertices).findAutomorphisms().order();
    TwinCells cells = TwinCells.of(vertices.length, generators, order.divide(kernel));
    return cells == null ? null : new Points(graph, coordinates, cells, kernel);
  }

  private static List<int[]> generators(PairGraph graph, PairLabeler labeler, int[] vertices) {
    int[] pointAt = Dense.positions(vertices, graph.edges().vertices());
    List<int[]> generators = new ArrayList<>();
    for (int g = 0; g < labeler.generatorCount(); g++) {
      generators.add(Dense.apply(Dense.apply(vertices, labeler.onVertices(g)), pointAt));
    }
    return generators;
  }

  private void enter(int literal, IntArrayList coordinates, int[] pointAt) {
    long[] sorted = new long[coordinates.size() / 2];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = (long) pointAt[coordinates.getInt(2 * i + 1)] << 32 | coordinates.getInt(2 * i);
    }
    Arrays.sort(sorted);
    int[] points = new int[sorted.length];
    rolesOf[literal] = new int[sorted.length];
    long key = orbitKey(literal);
    for (int i = 0; i < sorted.length; i++) {
      points[i] = (int) (sorted[i] >> 32);
      rolesOf[literal][i] = (int) sorted[i];
      key += roleFactor(rolesOf[literal][i]) * pointFactor(points[i]);
    }
    pointsOf[literal] = points;
    int at = (int) (key >>> shift);
    for (; literals[at] >= 0; at = (at + 1) & (keys.length - 1)) {
      if (keys[at] == key) {
        throw new IllegalStateException("two literals have one key");
      }
    }
    keys[at] = key;
    literals[at] = literal;
  }

  // A described literal's key is its orbit's, plus role times point for each coordinate.

  long orbitKey(int literal) {
    return HashCommon.murmurHash3(3L * orbitOf[literal] + 1);
  }

  static long roleFactor(int role) {
    return HashCommon.murmurHash3(3L * role + 2) | 1;
  }

  static long pointFactor(int point) {
    return HashCommon.murmurHash3(3L * point + 3);
  }

  /** The literal of a key, which must be that of a literal's image under the group. */
  int literal(long key) {
    int at = (int) (key >>> shift);
    while (keys[at] != key) {
      assert literals[at] >= 0 : "no such literal";
      at = (at + 1) & (keys.length - 1);
    }
    return literals[at];
  }

  /** The literal if it has coordinates, and else its negation. */
  int described(int literal) {
    return pointsOf[literal] != null ? literal : literal ^ 1;
  }

  /** The points of a literal or its negation, ascending. Shared: do not change it. */
  int[] pointsOf(int literal) {
    return Objects.requireNonNull(pointsOf[described(literal)]);
  }

  int[] rolesOf(int literal) {
    return rolesOf[described(literal)];
  }

  /** The least literal in a literal's orbit. */
  int orbitOf(int literal) {
    return orbitOf[literal];
  }

  int vertex(int point) {
    return vertices[point];
  }

  /** A hash of all that {@link OrderedGroup#canonicalImages} rests on. */
  public long digest() {
    return graph.digest(Arrays.hashCode(vertices));
  }

  /** Whether there are about as many points as variables, which another graph might mend. */
  public boolean isCoarse() {
    return 2 * vertices.length >= graph.variables();
  }

  int depth(int point) {
    return depths[point];
  }

  /** A hash of the orbits on literals, which does not depend on the choice of points. */
  public int orbitDigest() {
    return Arrays.hashCode(orbitOf);
  }

  /** The number of permutations of twins. */
  public BigInteger twinOrder() {
    return twinOrder;
  }

  public int size() {
    return vertices.length;
  }

  public PairGraph graph() {
    return graph;
  }

  /** The subgroup that a labeler of the graph has just found, or null if it is too large. */
  @Nullable TwinCells subgroup(PairLabeler labeler) {
    return TwinCells.of(
        size(), generators(graph, labeler, vertices), labeler.order().divide(kernelOrder));
  }
}
