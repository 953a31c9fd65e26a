package org.isocube.canon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Oracles that go by the definitions alone. */
final class BruteForce {
  private BruteForce() {}

  /** All isomorphisms between two graphs of the same size, by backtracking. */
  static List<Permutation> isomorphisms(Graph a, Graph b) {
    List<Permutation> found = new ArrayList<>();
    if (a.isDirected() == b.isDirected() && a.vertexCount() == b.vertexCount()) {
      extend(a, b, new int[a.vertexCount()], 0, found);
    }
    return found;
  }

  private static void extend(Graph a, Graph b, int[] map, int v, List<Permutation> found) {
    if (v == map.length) {
      found.add(Permutation.ofImages(map));
      return;
    }
    for (int image = 0; image < map.length; image++) {
      map[v] = image;
      boolean fits = a.vertexColour(v) == b.vertexColour(image);
      for (int w = 0; fits && w <= v; w++) {
        fits =
            (w == v || map[w] != image)
                && a.edgeColour(v, w).equals(b.edgeColour(image, map[w]))
                && a.edgeColour(w, v).equals(b.edgeColour(map[w], image));
      }
      if (fits) {
        extend(a, b, map, v + 1, found);
      }
    }
  }

  static void assertIsomorphism(Graph a, Permutation map, Graph b) {
    assertEquals(a.edgeCount(), b.edgeCount());
    for (int v = 0; v < a.vertexCount(); v++) {
      assertTrue(keepsVertex(a, map, b, v), "not an isomorphism");
    }
  }

  /** Looks at the support alone, which is enough unless the graph is directed. */
  static void assertAutomorphism(Graph graph, Permutation map) {
    IntStream vertices =
        graph.isDirected() ? IntStream.range(0, graph.vertexCount()) : IntStream.of(map.support());
    assertTrue(vertices.allMatch(v -> keepsVertex(graph, map, graph, v)), "not an automorphism");
  }

  private static boolean keepsVertex(Graph a, Permutation map, Graph b, int v) {
    boolean kept = a.vertexColour(v) == b.vertexColour(map.imageOf(v));
    for (int w : a.neighbours(v)) {
      kept &= a.edgeColour(v, w).equals(b.edgeColour(map.imageOf(v), map.imageOf(w)));
    }
    return kept;
  }

  static BigInteger factorial(int n) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }
}
