package org.isocube.canon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Sizes at which recursion overflows the stack and a quadratic step does not finish. */
class HugeGraphsTest {
  private final Random random = new Random(1);

  private PermutationGroup groupOf(Graph graph) {
    Graph copy = Shape.shuffled(graph, random);
    BruteForce.assertIsomorphism(graph, graph.isomorphismTo(copy).orElseThrow(), copy);
    return graph.automorphismGroup();
  }

  private void path(int n) {
    Graph.Builder path = Graph.undirected(n);
    IntStream.range(1, n).forEach(v -> path.edge(v - 1, v));
    assertEquals(BigInteger.TWO, groupOf(path.build()).order());
  }

  private void star(int n) {
    Graph.Builder star = Graph.undirected(n);
    IntStream.range(1, n).forEach(v -> star.edge(0, v));
    PermutationGroup group = groupOf(star.build());
    assertEquals(n - 1, group.orbitOf(1).length);
    assertEquals(n - 1, group.transversal(1).get(n - 2).imageOf(1));
    assertEquals(4, group.pointwiseStabiliser(5, 7).orbits().length);
    assertTrue(group.contains(rotation(1, n)));
    assertFalse(group.contains(rotation(0, n)));
  }

  private static Permutation rotation(int from, int n) {
    return Permutation.ofImages(
        IntStream.range(0, n).map(v -> v < from ? v : v == n - 1 ? from : v + 1).toArray());
  }

  /** The root has a colour, so the order is the product of k! over each k equal branches. */
  private void tree(int n) {
    Graph tree = Shape.tree(Graph.undirected(n).vertexColour(0, 1), n, random);
    Map<List<Integer>, Integer> types = new HashMap<>();
    int[] type = new int[n];
    long prime = 1_000_000_007;
    long order = 1;
    for (int v = n - 1; v >= 0; v--) {
      List<Integer> branches = new ArrayList<>();
      for (int w : tree.neighbours(v)) {
        if (w > v) {
          branches.add(type[w]);
        }
      }
      branches.sort(null);
      for (int i = 0; i < branches.size(); i++) {
        order = order * (i - branches.indexOf(branches.get(i)) + 1) % prime;
      }
      type[v] = types.computeIfAbsent(branches, b -> types.size());
    }
    assertEquals(order, groupOf(tree).order().mod(BigInteger.valueOf(prime)).longValue());
  }

  @Test
  void hundredThousandVertices() {
    path(100_000);
    star(100_000);
    tree(100_000);
  }

  @Test
  @Tag("slow")
  void millionVertices() {
    path(1_000_000);
    star(1_000_000);
    tree(1_000_000);
  }

  @Test
  @Tag("slow")
  void cubicGraph() {
    int n = 100_000;
    Graph cubic;
    do {
      cubic = Shape.regular(n, 3, random);
    } while (cubic.edgeCount() < 3 * n / 2);
    assertEquals(BigInteger.ONE, groupOf(cubic).order());
  }
}
