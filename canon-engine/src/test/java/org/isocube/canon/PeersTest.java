package org.isocube.canon;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Differential tests against bliss and nauty. -Dseed and -Drounds give other and longer runs. */
class PeersTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final int ROUNDS = Integer.getInteger("rounds", 24);

  @TempDir Path folder;

  private static Graph graph(Shape shape, int round, Random random) {
    Graph graph = shape.create(round % 3 == 0 ? 150 : 30, random);
    return Shape.shuffled(round % 2 == 0 ? graph : Shape.decorated(graph, random), random);
  }

  @ParameterizedTest
  @EnumSource
  void ordersAreThoseOfBliss(Shape shape) throws Exception {
    Random random = new Random(SEED);
    for (int round = 0; round < ROUNDS; round++) {
      Graph graph = graph(shape, round, random);
      PermutationGroup group = graph.automorphismGroup();
      assertEquals(new Peer(folder).order(graph), group.order(), "round " + round);
      group.generators().forEach(g -> BruteForce.assertAutomorphism(graph, g));
      // The generators must give all of the group, not only elements of it.
      if (group.generators().size() < 30) {
        PermutationGroup generated =
            PermutationGroup.generatedBy(group.degree(), group.generators());
        assertEquals(group.order(), generated.order(), "round " + round);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void formsSurviveRelabeling(Shape shape) {
    Random random = new Random(SEED + 1);
    for (int round = 0; round < 2 * ROUNDS; round++) {
      Graph graph = graph(shape, round, random);
      Certificate certificate = graph.certificate();
      Graph form = certificate.graph();
      int[] colours = IntStream.range(0, form.vertexCount()).map(form::vertexColour).toArray();
      assertArrayEquals(IntStream.of(colours).sorted().toArray(), colours);
      for (int i = 0; i < 10; i++) {
        assertEquals(certificate, Shape.shuffled(graph, random).certificate(), "round " + round);
      }
    }
  }

  private static String lines(List<Graph> graphs, GraphFormat undirected) {
    return graphs.stream()
        .map(g -> (g.isDirected() ? GraphFormat.DIGRAPH6 : undirected).format(g) + "\n")
        .collect(joining());
  }

  @ParameterizedTest
  @EnumSource
  void classesAndOrbitsAreThoseOfNauty(Shape shape) throws Exception {
    Random random = new Random(SEED + 2);
    List<Graph> graphs = new ArrayList<>();
    while (graphs.size() < 10 * ROUNDS) {
      Graph graph = shape.create(random.nextBoolean() ? 8 : 16, random);
      // Beyond this, nauty takes minutes on some unions and digraphs. Classes also repeat less.
      if (graph.vertexCount() <= (graph.isDirected() ? 12 : 24)) {
        graphs.add(Shape.shuffled(graph, random));
      }
    }
    String text = lines(graphs, GraphFormat.SPARSE6);
    List<String> forms = new Peer(folder).run(text, "nauty-labelg", "-q");
    Map<String, Certificate> ours = new HashMap<>();
    Map<Certificate, String> theirs = new HashMap<>();
    StringBuilder script = new StringBuilder("-a -m l=0 d\n");
    for (int i = 0; i < graphs.size(); i++) {
      Graph graph = graphs.get(i);
      Certificate certificate = graph.certificate();
      String form = forms.get(i);
      assertEquals(certificate, ours.computeIfAbsent(form, f -> certificate), form);
      assertEquals(form, theirs.computeIfAbsent(certificate, c -> form));
      script.append("n=" + graph.vertexCount() + " g");
      for (int v = 0; v < graph.vertexCount(); v++) {
        for (int w : graph.neighbours(v)) {
          script.append(" " + w);
        }
        script.append(";");
      }
      script.append("\nx\n");
    }
    List<Integer> orbits =
        new Peer(folder)
            .run(script.toString(), "dreadnaut").stream()
                .filter(line -> line.contains("grpsize"))
                .map(line -> Integer.valueOf(line.substring(0, line.indexOf(' '))))
                .toList();
    assertEquals(orbits, graphs.stream().map(g -> g.automorphismGroup().orbits().length).toList());
  }

  @Test
  void formatsAreThoseOfNautyByteForByte() throws Exception {
    Random random = new Random(SEED);
    List<Graph> graphs = new ArrayList<>();
    for (int round = 0; round < 3000; round++) {
      // Sparse graphs on 2, 4, 8 and 16 vertices have the special padding.
      int vertices = round % 2 == 0 ? 2 << random.nextInt(4) : 1 + random.nextInt(70);
      graphs.add(Shape.dense(vertices, Math.pow(random.nextDouble(), 3), random));
    }
    Peer nauty = new Peer(folder);
    String graph6 = lines(graphs, GraphFormat.GRAPH6);
    List<String> sparse6 = nauty.run(graph6, "nauty-copyg", "-qs");
    assertEquals(sparse6, lines(graphs, GraphFormat.SPARSE6).lines().toList());
    assertEquals(graphs, sparse6.stream().map(Graph::parse).toList());
    assertEquals(graphs, graph6.lines().map(Graph::parse).toList());

    List<Graph> digraphs = new ArrayList<>();
    List<Graph> converses = new ArrayList<>();
    for (int round = 0; round < 100; round++) {
      Graph digraph = Shape.FUNCTION.create(80, random);
      Graph.Builder converse = Graph.directed(digraph.vertexCount());
      for (int[] arc : Shape.edges(digraph)) {
        converse.edge(arc[1], arc[0]);
      }
      digraphs.add(digraph);
      converses.add(converse.build());
    }
    List<String> turned = nauty.run(lines(digraphs, GraphFormat.DIGRAPH6), "nauty-converseg", "-q");
    assertEquals(converses, turned.stream().map(Graph::parse).toList());
  }
}
