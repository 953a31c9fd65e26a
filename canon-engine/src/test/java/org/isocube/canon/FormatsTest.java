package org.isocube.canon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts below a slash stands for a line end. */
class FormatsTest {
  private static final Graph PATH = Graph.undirected(3).edge(0, 1).edge(1, 2).build();

  private final List<String> warnings = new ArrayList<>();

  private List<Graph> read(String text) throws IOException {
    byte[] bytes = text.replace('/', '\n').getBytes(ISO_8859_1);
    List<Graph> graphs = new ArrayList<>();
    try (GraphReader reader =
        new GraphReader(new ByteArrayInputStream(bytes), "f", warnings::add)) {
      for (Optional<Graph> graph = reader.read(); graph.isPresent(); graph = reader.read()) {
        graphs.add(graph.get());
      }
    }
    return graphs;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p edge 3 2/e 1 2/e 2 3",
        "\u00ef\u00bb\u00bfP EDGE 3 2\r\nE 1 2\r\nE 2 3\r\n",
        "c p cnf 1 1\rc\rcomment \u00ff\0\r\tp\tcol  3 2 \r\re 2 1\rc\rc 7 7\rc 1 2 3\re 2 3\rc-",
        "c/p edges 3 2/e 1 2/e 2 1/e 2 3/e 3 2/",
        "C/p edge 3 4/e 1 2/e 2 1/e 2 3/e 3 2/n 2 0",
        "Bg",
        "/ Bg \r\n\r\n",
        ">>graph6<<Bg",
        ">>sparse6<</:Bd/"
      })
  void spellingsOfOneGraph(String text) throws IOException {
    assertEquals(List.of(PATH), read(text));
    assertEquals(List.of(), warnings);
  }

  @Test
  void commentsMayBeOfAnyLength() throws IOException {
    String word = "c" + "x".repeat(200_000);
    assertEquals(List.of(PATH), read(word + "/p edge 3 2/e 1 2/c " + word + "/e 2 3/" + word));
  }

  @Test
  void graph6MayStartLikeDimacs() throws IOException {
    for (char first : "cCpPeEn".toCharArray()) {
      Graph graph = Shape.dense(first - 63, 0.5, new Random(1));
      String line = GraphFormat.GRAPH6.format(graph);
      assertEquals(first, line.charAt(0));
      assertEquals(List.of(graph, graph), read(line + "/" + line));
      assertThrows(IOException.class, () -> read(line + "?/" + line));
    }
  }

  @Test
  void coloursComeFromNLinesOrFromACompleteSetOfCLines() throws IOException {
    List<Graph> coloured = List.of(Graph.undirected(2).vertexColour(1, 5).build());
    assertEquals(coloured, read("p edge 2 0/n 2 5"));
    assertEquals(coloured, read("p edge 2 0/c 2 5/c 1 0"));
    assertEquals(List.of(), warnings);
    assertEquals(coloured, read("p edge 2 0/c 1 0/c 2 5/p variable 1/v 1 x/p prefix 1 0 0/f 1"));
    assertEquals(List.of(Graph.undirected(2).build()), read("p edge 2 0/c 2 5"));
    assertEquals(coloured, read("p edge 2 0/n 2 5/c 1 3/c 2 3"));
    assertEquals(3, warnings.size());
  }

  @Test
  void aMultigraphInSparse6IsNeverFlattenedSilently() throws IOException {
    Graph edge = Graph.undirected(2).edge(0, 1).build();
    assertEquals(List.of(edge, edge), read(":Ab/:Ab"));
    assertEquals(1, warnings.size());
    assertThrows(IllegalArgumentException.class, () -> Graph.parse(":Ab"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "p edge 3 2/e 1 2; 1; declares 2 edges, but the file lists 1",
        "p edge 3 1/e 1 2/e 2 3; 1; declares 1 edges, but the file lists 2",
        "p edge 3 1/e 1 4; 2; declares 3 vertices, but here is vertex 4",
        "p edge 3 1/e 0 1; 2; a vertex from 1",
        "p edge 3 1/e 1; 2; end of the file",
        "p edge 3 1/e 1 2 7; 2; weighted edges",
        "p edge 3 1/a 1 2; 2; digraph6",
        "p edge 3 0/n 1 1/n 1 2; 3; another colour",
        "p edge 1 0/c 1 1/c 1 2; 3; another colour",
        "p edge 1 0/c 1 -1; 2; a colour from 0",
        "p edge 2000000000 0; 1; limit of 100000000",
        "c/e 1 2; 2; expected the header",
        "c nothing; 1; no 'p edge' header",
        "c/p cnf 1 1/1 0; 2; a formula, not a graph",
        "p wcnf 1 1; 1; 'p wcnf'",
        "p sp 2 1; 1; weighted arcs",
        "1 2/2 3; 1; not a graph",
        "Bg/Bgg; 2; has 2 bytes, but this one has 3",
        "Bg/D; 2; has 3 bytes, but this one has 1",
        "Bg/B!; 2; unexpected '!' at byte 2",
        "~?; 1; cut short",
        ":; 1; cut short",
        ":~?@c_; 1; cut short",
        ":B~~; 1; past its 3 vertices",
        ":~~~~~~~~; 1; limit of 100000000",
        "&~~??eHY??; 1; but this one has 10",
        "+Bg; 1; old '+' dialect",
        "\"Bg/;o\"; 2; incremental sparse6",
        ">>planar_code<<; 1; planar_code"
      })
  void errorsAreLocated(String text, int line, String cause) {
    String message = assertThrows(IOException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith("f:" + line + ": ") && message.contains(cause), message);
  }

  @Test
  void sparse6PaddingMakesNoLoop() {
    for (int n : new int[] {1, 2, 3, 4, 8, 16, 32, 63, 258_047, 258_048}) {
      Random random = new Random(n);
      for (int round = 0; round < (n < 100 ? 500 : 2); round++) {
        Graph.Builder builder = Graph.undirected(n);
        for (int edges = random.nextInt(7); edges > 0; edges--) {
          builder.edge(random.nextInt(n), Math.max(0, n - 1 - random.nextInt(3)));
        }
        Graph graph = builder.build();
        assertEquals(graph, Graph.parse(GraphFormat.SPARSE6.format(graph)));
      }
    }
  }

  @Test
  void aFormatKeepsAllOfAGraphOrRefusesIt() {
    Random random = new Random(1);
    int written = 0;
    for (int round = 0; round < 500; round++) {
      Graph graph = Shape.decorated(Shape.dense(random.nextInt(6), 0.5, random), random);
      for (GraphFormat format : GraphFormat.values()) {
        try {
          assertEquals(graph, Graph.parse(format.format(graph)));
          written++;
        } catch (IllegalArgumentException e) {
          assertTrue(e.getMessage().contains("cannot hold"), e.getMessage());
        }
      }
    }
    assertTrue(written > 500);
  }

  /** -Dseed and -Dmutants give other and longer runs. */
  @Test
  void anyBytesEndInGraphsOrALocatedError() {
    String[] samples = {
      "c hello/p edge 4 3/n 1 2/e 1 2/e 2 3/e 4 4/o 1/p col 2 1/e 1 2/c 1 1/c 2 0/p value 1/r 1 a/",
      ">>graph6<<IheA@GUAo/Bg/?/@/",
      ">>sparse6<<:Fa@x^/:~?@c_Gq/&DI?AO?/"
    };
    String alphabet = " \t\r/-+0129:;&<>?@ABcenp~\0\u00ef";
    Random random = new Random(Long.getLong("seed", 1));
    int accepted = 0;
    for (int round = Integer.getInteger("mutants", 6000); round > 0; round--) {
      StringBuilder text = new StringBuilder(samples[round % samples.length]);
      for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
        int at = random.nextInt(text.length());
        switch (random.nextInt(4)) {
          case 0 -> text.setCharAt(at, (char) random.nextInt(256));
          case 1 -> text.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
          case 2 -> text.delete(at, at + 1 + random.nextInt(1 + random.nextInt(40)));
          default -> text.insert(random.nextInt(text.length()), text.substring(at));
        }
      }
      try {
        read(text.toString());
        accepted++;
      } catch (IOException e) {
        assertTrue(e.getMessage().matches("f:[1-9][0-9]*: [ -~]+"), e.getMessage());
      }
      warnings.clear();
    }
    assertTrue(accepted > 100);
  }
}
