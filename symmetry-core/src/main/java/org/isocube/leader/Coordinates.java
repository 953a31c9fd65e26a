package org.isocube.leader;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.UnionFind;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.PairLabeler;

/**
 * Finds a few vertices of a graph, the points, by which its literals can be told apart: the two
 * ends of an edge, or the three arguments of a product.
 *
 * <p>A <i>role</i> is an orbit of the group on (literal, vertex), and so commutes with the group.
 * Roles are taken, from the shortest orbits of vertices up, as long as each tells more literals
 * apart. A literal's own vertex is the last resort.
 */
final class Coordinates {
  /** Images of a (literal, vertex) that may be computed for all roles together. */
  private static final long BUDGET = 40_000_000;

  /** Shorter orbits of vertices are no use if they give a literal more coordinates than this. */
  private static final int MOST_COORDINATES = 32;

  /**
   * For each literal its roles and vertices, in turn. Of two orbits that negate each other, the
   * second has none.
   */
  final IntArrayList[] of;

  /** The least literal in each literal's orbit. */
  final int[] orbitOf;

  /** The orbits of vertices that were taken, shortest first. */
  final List<int[]> orbits = new ArrayList<>();

  private final PairGraph graph;
  private final int[][] onLiterals;
  private final int[][] onVertices;

  /** A hash of each literal's coordinates so far. */
  private final long[] keys;

  // The place of each in its own orbit.
  private final int[] literalAt;
  private final int[] vertexAt;

  private long budget = BUDGET;
  private int roles;

  /** The labeler has just found the graph's group. */
  Coordinates(PairGraph graph, PairLabeler labeler) {
    this.graph = graph;
    onLiterals = new int[labeler.generatorCount()][graph.pairs()];
    onVertices = new int[onLiterals.length][];
    UnionFind literalOrbits = new UnionFind(graph.pairs());
    UnionFind vertexOrbits = new UnionFind(graph.edges().vertices());
    for (int g = 0; g < onLiterals.length; g++) {
      labeler.generator(g, onLiterals[g], new int[graph.variables()]);
      onVertices[g] = labeler.onVertices(g);
      literalOrbits.join(onLiterals[g]);
      vertexOrbits.join(onVertices[g]);
    }
    orbitOf = literalOrbits.names();
    keys = new long[graph.pairs()];
    of = new IntArrayList[graph.pairs()];
    Arrays.setAll(of, literal -> new IntArrayList());
    List<int[]> open = new ArrayList<>(List.of(literalOrbits.sets()));
    literalAt = places(literalOrbits.sets(), graph.pairs());
    open.removeIf(orbit -> orbit.length == 1 || !isDescribed(orbit[0]));
    int[][] candidates = vertexOrbits.sets();
    vertexAt = places(candidates, graph.edges().vertices());
    Arrays.sort(candidates, Comparator.comparingInt(orbit -> orbit.length));
    for (int i = 0; i < candidates.length && !open.isEmpty(); i++) {
      int before = roles;
      int[] vertices = candidates[i];
      if (vertices.length > 1) {
        open.removeIf(literals -> describe(literals, vertices));
      }
      if (roles > before) {
        orbits.add(vertices);
      }
    }
    assert open.isEmpty() : "every literal has a vertex of its own";
  }

  private static int[] places(int[][] orbits, int members) {
    int[] places = new int[members];
    for (int[] orbit : orbits) {
      for (int place = 0; place < orbit.length; place++) {
        places[orbit[place]] = place;
      }
    }
    return places;
  }

  /** Whether a literal has coordinates, or else stands for the negation of one that has. */
  boolean isDescribed(int literal) {
    return orbitOf[literal] <= orbitOf[literal ^ 1];
  }

  /** Adds the useful roles of some vertices, and returns whether the literals are told apart. */
  private boolean describe(int[] literals, int[] vertices) {
    if (Arrays.binarySearch(vertices, ownVertex(literals[0])) >= 0) {
      for (int literal : literals) {
        of[literal].add(roles);
        of[literal].add(ownVertex(literal));
      }
      roles++;
      return true;
    }
    long cost = (long) literals.length * vertices.length * onLiterals.length;
    if (cost > budget || vertices.length > literals.length) {
      return false;
    }
    budget -= cost;
    int distinct = distinct(keysOf(literals));
    for (int[] role : roles(literals, vertices)) {
      if (of[literals[0]].size() / 2 + role.length / literals.length <= MOST_COORDINATES) {
        distinct = tryRole(role, literals, vertices, distinct);
      }
      if (distinct == literals.length) {
        return true;
      }
    }
    return false;
  }

  private int ownVertex(int literal) {
    return orbitOf[literal] == orbitOf[literal ^ 1]
        ? graph.markedVertex(literal)
        : graph.variableVertex(literal >> 1);
  }

  /** The orbits on (literal, vertex), smallest first. */
  private int[][] roles(int[] literals, int[] vertices) {
    int width = vertices.length;
    UnionFind orbitals = new UnionFind(literals.length * width);
    int[] all = Dense.identity(width);
    for (int g = 0; g < onLiterals.length; g++) {
      int[] images = Dense.apply(Dense.apply(vertices, onVertices[g]), vertexAt);
      int[] moved = Dense.support(images, width);
      for (int l = 0; l < literals.length; l++) {
        int image = literalAt[onLiterals[g][literals[l]]];
        for (int v : image == l ? moved : all) {
          orbitals.union(l * width + v, image * width + images[v]);
        }
      }
    }
    int[][] sets = orbitals.sets();
    Arrays.sort(sets, Comparator.comparingInt(set -> set.length));
    return sets;
  }

  /** Takes a role if it tells more literals apart, and returns how many are then distinct. */
  private int tryRole(int[] role, int[] literals, int[] vertices, int distinct) {
    long[] finer = keysOf(literals);
    for (int member : role) {
      finer[member / vertices.length] +=
          HashCommon.murmurHash3((long) (roles + 1) << 32 | member % vertices.length);
    }
    int now = distinct(finer);
    if (now <= distinct) {
      return distinct;
    }
    for (int place = 0; place < literals.length; place++) {
      keys[literals[place]] = finer[place];
    }
    for (int member : role) {
      of[literals[member / vertices.length]].add(roles);
      of[literals[member / vertices.length]].add(vertices[member % vertices.length]);
    }
    roles++;
    return now;
  }

  private long[] keysOf(int[] literals) {
    return Arrays.stream(literals).mapToLong(literal -> keys[literal]).toArray();
  }

  private static int distinct(long[] hashes) {
    return new LongOpenHashSet(hashes).size();
  }

  /** The vertices that were taken. */
  int[] vertices() {
    return orbits.stream().flatMapToInt(IntStream::of).toArray();
  }
}
