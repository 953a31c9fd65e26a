package org.isocube.canon;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ApiTest {
  private static Graph.Builder path() {
    return Graph.undirected(3).edge(0, 1).edge(1, 2);
  }

  @Test
  void isolatedVerticesHaveTheExactOrder() {
    for (int n : new int[] {0, 1, 200}) {
      assertEquals(
          BruteForce.factorial(n), Graph.undirected(n).build().automorphismGroup().order());
    }
  }

  @Test
  void everyDetailChangesTheCertificate() {
    List<Graph.Builder> builders =
        List.of(
            path(),
            path().edge(0, 0),
            path().edge(1, 1),
            path().edge(1, 1, 1),
            path().vertexColour(0, 1),
            path().vertexColour(0, 2),
            path().vertexColour(1, 1),
            path().vertexColour(0, 1).vertexColour(1, 1).vertexColour(2, 1),
            Graph.undirected(4).edge(0, 1).edge(1, 2),
            Graph.undirected(3).edge(0, 1, 1).edge(1, 2),
            Graph.undirected(3).edge(0, 1, 1).edge(1, 2, 1),
            Graph.directed(3).edge(0, 1).edge(1, 2),
            Graph.directed(3).edge(0, 1).edge(2, 1),
            Graph.directed(3).edge(1, 0).edge(1, 2),
            Graph.directed(3).edge(0, 1).edge(1, 0).edge(1, 2).edge(2, 1));
    assertEquals(
        builders.size(), builders.stream().map(b -> b.build().certificate()).distinct().count());
  }

  @Test
  void aRepeatedEdgeCountsOnceAndHasOneColour() {
    Graph repeated = path().edge(1, 0).edge(0, 1).build();
    assertEquals(path().build(), repeated);
    assertEquals(path().build().hashCode(), repeated.hashCode());
    assertEquals(3, path().edge(2, 2).edge(2, 2).build().edgeCount());
    assertThrows(IllegalArgumentException.class, () -> path().edge(1, 0, 5).build());
  }

  @Test
  void badArgumentsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Graph.undirected(-1));
    assertThrows(IllegalArgumentException.class, () -> Graph.directed(Integer.MAX_VALUE));
    assertThrows(IndexOutOfBoundsException.class, () -> path().edge(0, 3));
    assertThrows(IllegalArgumentException.class, () -> path().vertexColour(0, -1));
    assertThrows(IllegalArgumentException.class, () -> Permutation.ofImages(0, 0));
    Permutation small = Permutation.identity(2);
    assertThrows(IllegalArgumentException.class, () -> path().build().permutedBy(small));
    assertThrows(
        IllegalArgumentException.class, () -> PermutationGroup.generatedBy(3, List.of(small)));
  }

  @Test
  void aBuilderDoesNotChangeWhatItBuilt() {
    Graph.Builder builder = path();
    Graph first = builder.build();
    assertNotEquals(first, builder.vertexColour(0, 1).edge(0, 2, 3).build());
    assertEquals(path().build(), first);
  }

  @Test
  void mapsGoTheWayTheirNamesSay() {
    Graph graph = path().vertexColour(0, 9).vertexColour(1, 3).vertexColour(2, 5).build();
    CanonicalForm form = graph.canonicalForm();
    assertEquals(2, form.canonicalVertexOf(0));
    assertEquals(1, form.originalVertexOf(0));
    assertArrayEquals(new int[] {2, 0, 1}, form.originalToCanonical().toArray());
    assertEquals(form.originalToCanonical(), graph.isomorphismTo(form.graph()).orElseThrow());

    Permutation rotation = Permutation.ofImages(1, 2, 0);
    assertEquals("(1 2)", rotation.andThen(Permutation.ofImages(1, 0, 2)).toString());
    assertEquals("(0 2 1)", rotation.inverse().toString());
    assertEquals(Permutation.identity(3), rotation.andThen(rotation.inverse()));
  }

  /** Users store these bytes. Distinct colours force the labeling, so only the layout counts. */
  @Test
  void versionOneOfTheBytesIsFixed() {
    assertBytes("01 00 00", Graph.undirected(0));
    assertBytes("01 00 02 0101 00", Graph.undirected(2).edge(0, 1));
    assertBytes(
        "01 02 03 00020101 0100 ac020102",
        Graph.undirected(3)
            .vertexColour(0, 300)
            .vertexColour(2, 1)
            .edge(0, 0)
            .edge(0, 1)
            .edge(1, 2));
    assertBytes(
        "01 07 02 00010107 040200000109",
        Graph.directed(2).vertexColour(0, 4).edge(0, 0, 9).edge(0, 1).edge(1, 0, 7));
  }

  private static void assertBytes(String hex, Graph.Builder builder) {
    Certificate stored = Certificate.fromBytes(HexFormat.of().parseHex(hex.replace(" ", "")));
    assertEquals(stored, builder.build().certificate());
    assertEquals(builder.build().canonicalForm().graph(), stored.graph());
    assertEquals(1, stored.version());
  }

  @Test
  void damagedBytesAreRefusedOrSpellAnotherGraph() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Certificate certificate =
          Shape.decorated(Shape.DENSE.create(9, random), random).certificate();
      byte[] bytes = certificate.toBytes();
      assertEquals(certificate, Certificate.fromBytes(bytes));
      byte[] resized =
          Arrays.copyOf(bytes, round % 2 == 0 ? bytes.length + 1 : random.nextInt(bytes.length));
      assertThrows(IllegalArgumentException.class, () -> Certificate.fromBytes(resized));
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
      try {
        assertNotEquals(certificate.graph(), Certificate.fromBytes(bytes).graph());
      } catch (IllegalArgumentException e) {
        assertTrue(e.getMessage().matches(".*(certificate|two colours).*"), e.getMessage());
      }
    }
    Exception later =
        assertThrows(
            IllegalArgumentException.class, () -> Certificate.fromBytes(new byte[] {2, 0, 0}));
    assertTrue(later.getMessage().contains("version 2"));
  }

  @Test
  void threadsShareGraphsAndGroups() {
    Graph graph = Shape.EQUAL_COMPONENTS.create(100, new Random(1));
    PermutationGroup own = graph.automorphismGroup();
    PermutationGroup shared = PermutationGroup.generatedBy(own.degree(), own.generators());
    Stream<List<Object>> answers =
        Stream.generate(() -> List.<Object>of(graph.certificate(), shared.order())).limit(200);
    assertEquals(
        List.of(List.of(graph.certificate(), own.order())), answers.parallel().distinct().toList());
  }

  @Test
  void anInterruptCancelsAndLeavesAllUsable() {
    Graph graph = Shape.regular(2000, 3, new Random(1));
    PermutationGroup group =
        PermutationGroup.generatedBy(4, List.of(Permutation.ofImages(1, 2, 3, 0)));
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, graph::certificate);
      assertThrows(CancellationException.class, graph::automorphismGroup);
      assertThrows(CancellationException.class, group::order);
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertEquals(4, group.order().intValueExact());
  }
}
