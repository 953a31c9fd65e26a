package org.isocube.canon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public benchmark files, with the results that are published beside them. */
class SharedGraphsTest {
  /** A graph that takes Traces longer than this is left to the slow tests. */
  private static final double QUICK_MILLISECONDS = 3;

  /** This one takes minutes to check, and runs only with -Dhardest=true. */
  private static final String HARDEST = "had-sw-112-L1.dimacs";

  private static final int RELABELINGS = 10;

  private final List<String> warnings = new ArrayList<>();

  private List<Graph> read(String file) throws IOException {
    List<Graph> graphs = new ArrayList<>();
    Path path = Outside.shared("data/" + file);
    try (GraphReader reader = new GraphReader(Files.newInputStream(path), file, warnings::add)) {
      for (Optional<Graph> graph = reader.read(); graph.isPresent(); graph = reader.read()) {
        graphs.add(graph.get());
      }
    }
    return graphs;
  }

  private static void check(Graph graph, String order) {
    PermutationGroup group = graph.automorphismGroup();
    group.generators().forEach(g -> BruteForce.assertAutomorphism(graph, g));
    if (!order.equals("unknown")) {
      assertEquals(new BigInteger(order), group.order());
    }
    Certificate certificate = graph.certificate();
    Random random = new Random(1);
    for (int i = 0; i < RELABELINGS; i++) {
      assertTrue(certificate.equals(Shape.shuffled(graph, random).certificate()), "another form");
    }
  }

  private Stream<DynamicTest> families(boolean quick) throws IOException {
    return Files.readAllLines(Outside.shared("data/graphs.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .filter(row -> quick == isQuick(row[4]))
        .filter(row -> !row[0].equals(HARDEST))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0], () -> check(read("graphs/" + row[0]).get(0), row[6])));
  }

  private static boolean isQuick(String milliseconds) {
    return !milliseconds.startsWith(">") && Double.parseDouble(milliseconds) < QUICK_MILLISECONDS;
  }

  @TestFactory
  Stream<DynamicTest> quickFamilies() throws IOException {
    return families(true);
  }

  @TestFactory
  @Tag("slow")
  Stream<DynamicTest> hardFamilies() throws IOException {
    return families(false);
  }

  @Test
  @Tag("slow")
  @EnabledIfSystemProperty(named = "hardest", matches = "true")
  void hardestGraph() throws IOException {
    check(read("graphs/" + HARDEST).get(0), "2");
  }

  @ParameterizedTest
  @CsvSource({
    "col/myciel4.col, 10, 0",
    "col/queen5_5.col, 8, 0",
    "col/miles250.col, 2654208, 1",
    "col/C125.9.clq, 1, 0",
    "col/myciel5g.col, 1, 0",
    "g6/doc.d6, 2, 0",
    "g6/doc.s6, 24, 0",
    "g6/k33.g6, 8683317618811886495518194401280000000, 0"
  })
  void oddFiles(String file, String order, int warningCount) throws IOException {
    check(read(file).get(0), order);
    assertEquals(warningCount, warnings.size(), warnings::toString);
  }

  @Test
  void aLoopAndEdgesBothWays(@TempDir Path folder) throws Exception {
    Graph homer = read("col/homer.col").get(0);
    String order = new Peer(folder).order(homer).toString();
    assertEquals(135, order.length());
    check(homer, order);
  }

  @Test
  void fixedColoursAreIgnoredWithOneWarning() throws IOException {
    assertEquals(5508, read("col/qwhdec.order18.holes120.1.col").get(0).edgeCount());
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).endsWith("warning: 'f' lines are ignored"));
  }

  @ParameterizedTest
  @CsvSource({"col/GEOM20.col, p band", "g6/test-1.d6, '+' dialect", "icnf/hole6.icnf, p inccnf"})
  void otherKindsAreNamed(String file, String name) {
    Outside.shared("data/" + file); // Skips here, not inside assertThrows.
    String message = assertThrows(IOException.class, () -> read(file)).getMessage();
    assertTrue(message.contains(name), message);
  }

  @ParameterizedTest
  @CsvSource({"N5-all.g6, 34", "graph8c.g6, 11117", "sr251256.g6, 15", "twographs.g6, 2"})
  void cataloguesHaveNoTwoGraphsAlike(String file, int count) throws IOException {
    List<Graph> graphs = read("g6/" + file);
    Random random = new Random(1);
    Stream<Graph> copies = graphs.stream().map(graph -> Shape.shuffled(graph, random));
    assertEquals(count, graphs.size());
    assertEquals(
        count, Stream.concat(graphs.stream(), copies).map(Graph::certificate).distinct().count());
  }

  @Test
  @Tag("slow")
  void edgelessGraphsUpToTenMillionVertices() throws IOException {
    List<Graph> graphs = read("g6/empty.s6");
    assertEquals(
        Files.readAllLines(Outside.shared("data/g6/empty.s6")),
        graphs.stream().map(g -> GraphFormat.SPARSE6.format(g.canonicalForm().graph())).toList());
    assertEquals(10_000_000, graphs.get(graphs.size() - 1).vertexCount());
  }
}
