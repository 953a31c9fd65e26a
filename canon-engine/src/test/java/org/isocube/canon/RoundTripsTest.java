package org.isocube.canon;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What nauty writes we read, and what we write nauty and bliss read, as the same graphs. */
class RoundTripsTest {
  private final Random random = new Random(1);
  private Peer peer;

  @BeforeEach
  void start(@TempDir Path folder) {
    peer = new Peer(folder);
  }

  private static List<Graph> read(String text, UnaryOperator<GraphReader.Builder> options)
      throws IOException {
    GraphReader.Builder builder =
        GraphReader.builder(new ByteArrayInputStream(text.getBytes(US_ASCII)), "f");
    List<Graph> graphs = new ArrayList<>();
    try (GraphReader reader = options.apply(builder).build()) {
      for (Optional<Graph> graph = reader.read(); graph.isPresent(); graph = reader.read()) {
        graphs.add(graph.get());
      }
    }
    return graphs;
  }

  private String run(String input, String command) throws Exception {
    return String.join("\n", peer.run(input, command.split(" "))) + "\n";
  }

  private static List<Graph> read(String text) throws IOException {
    return read(text, options -> options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-g -P1/2 7", "-s -P1/20 70", "-z -l1 -P1/3 9"})
  void dreadnautInput(String kind) throws Exception {
    String lines = run("", "nauty-genrang -q -S1 " + kind + " 40");
    List<Graph> graphs = read(lines);
    assertEquals(40, graphs.size());
    assertEquals(graphs, read(run(lines, "nauty-listg -d -o1")));
    String ours = graphs.stream().map(GraphFormat.DREADNAUT::format).collect(joining("\n"));
    assertEquals(graphs, read(run(ours, "nauty-dretog -q " + kind.substring(0, 2))));
  }

  @Test
  void dreadnautFindsTheOrderOfAColouredGraph() throws Exception {
    List<Graph> graphs =
        Stream.generate(() -> Shape.decorated(Shape.TWINS.create(12, random), random))
            .filter(graph -> Stream.of(Shape.edges(graph)).allMatch(e -> suitsDreadnaut(graph, e)))
            .filter(graph -> graph.automorphismGroup().order().bitLength() < 30)
            .limit(100)
            .toList();
    String script =
        graphs.stream()
            .map(g -> "-d " + GraphFormat.DREADNAUT.format(g) + " x\n")
            .collect(joining());
    assertEquals(graphs, read(script));
    assertEquals(
        graphs.stream().map(graph -> graph.automorphismGroup().order().toString()).toList(),
        Pattern.compile("grpsize=(\\d+);")
            .matcher(run(script, "dreadnaut"))
            .results()
            .map(match -> match.group(1))
            .toList());
  }

  private static boolean suitsDreadnaut(Graph graph, int[] edge) {
    return graph.edgeColour(edge[0], edge[1]).getAsInt() == 0
        && (graph.isDirected() || edge[0] != edge[1]);
  }

  @Test
  void incrementalSparse6() throws Exception {
    for (String source : List.of("nauty-geng -q 7", "nauty-geng -q -b 8", "nauty-gentreeg -q 11")) {
      String lines = run("", source);
      String incremental = run(lines, "nauty-copyg -q -i");
      assertTrue(incremental.contains("\n;"));
      assertEquals(read(lines), read(incremental));
    }
  }

  @Test
  void anyBytesAfterASparse6SizeMeanWhatTheyMeanToNauty() throws Exception {
    StringBuilder lines = new StringBuilder();
    for (int round = 0; round < 3000; round++) {
      boolean incremental = round > 0 && random.nextInt(3) == 0;
      StringBuilder line =
          new StringBuilder(incremental ? ";" : ":" + (char) (64 + random.nextInt(40)));
      random.ints(random.nextInt(12), 63, 127).forEach(c -> line.append((char) c));
      List<String> warnings = new ArrayList<>();
      read(incremental ? "" : line.toString(), options -> options.warnings(warnings::add));
      // nauty's tools differ on a repeated edge: some count it once, some cancel it.
      lines.append(warnings.toString().contains("multigraph") ? ":B" : line).append('\n');
    }
    String listing = run(lines.toString(), "nauty-listg -d");
    assertEquals(read(listing), read(lines.toString(), GraphReader.Builder::lenient));
  }

  @Test
  void directedDimacsMeansWhatItMeansToBliss() throws Exception {
    for (int round = 0; round < 30; round++) {
      Graph graph = (round % 2 == 0 ? Shape.LAYERED_DIGRAPH : Shape.FUNCTION).create(20, random);
      String text = GraphFormat.DIMACS.formatDirected(graph) + "\n";
      assertEquals(List.of(graph), read(text, GraphReader.Builder::directed));
      String order = graph.automorphismGroup().order().toString();
      assertTrue(run(text, "bliss -directed").matches("(?s).*\\|Aut\\|:\\s+" + order + "\n.*"));
    }
  }

  @Test
  void colouredDigraphsKeepTheirOrderThroughDimacs() throws Exception {
    for (int round = 0; round < 30; round++) {
      Graph graph = Shape.decorated(Shape.LAYERED_DIGRAPH.create(20, random), random);
      Graph back =
          read(GraphFormat.DIMACS.formatDirected(graph), GraphReader.Builder::directed).get(0);
      assertEquals(graph, back);
      assertEquals(peer.order(graph), back.automorphismGroup().order());
    }
  }

  @Test
  void nautysListOfEdgesIsAnEdgeList() throws Exception {
    String lines = run("", "nauty-geng -q -c 6");
    List<Graph> graphs = read(lines);
    List<String> listing = peer.run(lines, "nauty-listg", "-q", "-e", "-l0");
    assertEquals(2 * graphs.size(), listing.size());
    for (int i : IntStream.range(0, graphs.size()).toArray()) {
      String edges = listing.get(2 * i + 1).replace("  ", "\n");
      assertEquals(List.of(graphs.get(i)), read(edges));
      assertEquals(edges, GraphFormat.EDGES.format(graphs.get(i)));
    }
  }
}
