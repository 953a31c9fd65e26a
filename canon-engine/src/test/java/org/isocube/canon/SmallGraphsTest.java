package org.isocube.canon;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forms and groups against published counts and brute force. */
class SmallGraphsTest {
  /** The counts are OEIS A000088, A000666, A000273 and A000595. */
  @ParameterizedTest
  @CsvSource({
    "0, false, false, 1", "1, false, false, 1", "2, false, false, 2", "3, false, false, 4",
    "4, false, false, 11", "5, false, false, 34", "6, false, false, 156", "5, false, true, 544",
    "4, true, false, 218", "3, true, true, 104", "4, true, true, 3044"
  })
  void allLabeledGraphs(int n, boolean directed, boolean loops, int classes) {
    List<int[]> pairs = new ArrayList<>();
    for (int pair = 0; pair < n * n; pair++) {
      if (pair / n == pair % n ? loops : directed || pair / n < pair % n) {
        pairs.add(new int[] {pair / n, pair % n});
      }
    }
    // Each form is isomorphic to its graph, so the right number of forms means one for each class.
    Map<Certificate, Integer> sizes = new HashMap<>();
    for (int set = 0; set < 1 << pairs.size(); set++) {
      Graph.Builder builder = directed ? Graph.directed(n) : Graph.undirected(n);
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int[] pair = pairs.get(Integer.numberOfTrailingZeros(rest));
        builder.edge(pair[0], pair[1]);
      }
      Graph graph = builder.build();
      CanonicalForm form = graph.canonicalForm();
      BruteForce.assertIsomorphism(graph, form.originalToCanonical(), form.graph());
      sizes.merge(form.certificate(), 1, Integer::sum);
    }
    assertEquals(classes, sizes.size());
    Random random = new Random(n);
    sizes.forEach(
        (certificate, size) -> {
          Graph graph = Shape.shuffled(certificate.graph(), random);
          PermutationGroup group = graph.automorphismGroup();
          assertEquals(BruteForce.factorial(n).intValue(), size * group.order().intValueExact());
          group.generators().forEach(g -> BruteForce.assertAutomorphism(graph, g));
        });
  }

  @Test
  @Tag("slow")
  void allLabeledGraphsOnSevenVertices() {
    allLabeledGraphs(7, false, false, 1044);
  }

  private static Graph smallGraph(int vertices, Random random) {
    return Shape.decorated(Shape.dense(vertices, random.nextDouble(), random), random);
  }

  @Test
  void colouredGraphsShareACertificateExactlyIfIsomorphic() {
    Random random = new Random(1);
    int isomorphic = 0;
    for (int round = 0; round < 20_000; round++) {
      int vertices = random.nextInt(6);
      Graph a = smallGraph(vertices, random);
      Graph b = smallGraph(vertices, random);
      List<Permutation> maps = BruteForce.isomorphisms(a, b);
      assertEquals(!maps.isEmpty(), a.certificate().equals(b.certificate()));
      assertEquals(!maps.isEmpty(), a.isomorphismTo(b).filter(maps::contains).isPresent());
      assertEquals(!maps.isEmpty(), a.isomorphismTo(b).isPresent());
      isomorphic += maps.isEmpty() || a.equals(b) ? 0 : 1;
    }
    assertTrue(isomorphic > 50, "too few isomorphic pairs: " + isomorphic);
  }

  @Test
  void groupsAgreeWithAListOfAllAutomorphisms() {
    Random random = new Random(2);
    for (int round = 0; round < 1500; round++) {
      Graph graph = smallGraph(1 + random.nextInt(7), random);
      Set<Permutation> all = new HashSet<>(BruteForce.isomorphisms(graph, graph));
      PermutationGroup group = graph.automorphismGroup();
      assertHasElements(all, group, random);
      assertHasElements(
          all, PermutationGroup.generatedBy(group.degree(), group.generators()), random);
    }
  }

  /** Also for a random chain of stabilisers. */
  private static void assertHasElements(
      Set<Permutation> elements, PermutationGroup group, Random random) {
    assertEquals(elements.size(), group.order().intValueExact());
    assertTrue(elements.containsAll(group.generators()));
    assertTrue(elements.stream().limit(50).allMatch(group::contains));
    Permutation other = Shape.shuffle(group.degree(), random);
    assertEquals(elements.contains(other), group.contains(other));

    int point = random.nextInt(group.degree());
    int[] orbit = elements.stream().mapToInt(g -> g.imageOf(point)).distinct().sorted().toArray();
    assertArrayEquals(orbit, group.orbitOf(point));
    List<Permutation> transversal = group.transversal(point);
    assertTrue(elements.containsAll(transversal));
    assertArrayEquals(orbit, transversal.stream().mapToInt(g -> g.imageOf(point)).toArray());

    if (random.nextInt(3) > 0) {
      int second = random.nextBoolean() ? point : random.nextInt(group.degree());
      Set<Permutation> fixing = new HashSet<>(elements);
      fixing.removeIf(g -> g.imageOf(point) != point || g.imageOf(second) != second);
      assertHasElements(fixing, group.pointwiseStabiliser(point, second), random);
    }
  }
}
