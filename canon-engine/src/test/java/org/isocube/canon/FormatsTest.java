package org.isocube.canon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.isocube.testing.Mutants;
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
        ">>sparse6<</:Bd/",
        ":Bd~~~",
        "p edge 3 2/e 1 2 0/e 2 3 0",
        "c n=3/c x/p edge 3 2/e 1 2/e 2 3",
        "Creator me/p edge 3 2/e 1 2/e 2 3",
        "n=3 g 0:1; 1:2.",
        "As/! a path/\"it's \\\"short\\\"\" -a -m $=1 n = 3 l=0/g 2 : 1,3 ! both/;; c x b q 7",
        "n 3 g 1 2 -2;2;; f=[0:2] x/$$",
        "n=3/1;2.",
        "0 1/1 2",
        "# Nodes: 3/% sym/20\t30 # last/10 20/",
        "a b/b c/c b/b a",
        "c d/d e",
        "cat dog {}/dog p {}",
        "(0,1) (0,2)/(0,2) (1,2)",
        "\"a\",\"b\",/,,/b , c",
        "\u00c3\u00a9;\u00c3\u00a8/\u00c3\u00a8;e"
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
        "p edge 3 1/e 1 2 0.5; 2; expected an edge colour",
        "p edge 3 1/e 1 2 -1; 2; an edge colour from 0",
        "p edge 3 3/e 1 2/e 2 3 1/e 1 2 4; 4; '1 2' already has another colour",
        "p edge 3 2/e 1 2 1/e 2 1; 3; another colour",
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
        "1 2 3 4 5; 1; not a graph",
        "a b/c; 2; found 'c'",
        "a b 1/b c 2; 1; with --from edges a third column",
        "# edges/a b 1/b c 0.5; 3; an edge colour",
        "a b/b \u00e9; 2; not text in UTF-8",
        "New York,Boston; 1; one word as a name",
        "a\u001b a\\u001b; 1; once their control characters are escaped",
        "#/3 2/0 1/1 2; 2; the numbers of vertices and edges",
        "3 2/1 2/2 3; 1; the numbers of vertices and edges",
        "u v/1 2/2 3; 1; a title",
        "n=3 g/0:3.; 2; a vertex from 0 to 2, found 3",
        "n=3 g 0:99999999999999999999.; 1; a vertex from 0 to 2",
        "n=3 g 0:1 w2 2.; 1; expected a vertex",
        "\"n=3 g 2:0;/0:1.\"; 2; outside the graph",
        "n=3 g 0:1./_ x; 2; command '_' is not read",
        "n=3 g . f=[0|0]; 1; in the partition twice",
        "n=3 g . f=[0|; 1; end of the file",
        "n=3; 1; before the command 'g'",
        "graph G/{ a -- b }; 1; DOT",
        "strict digraph{a->b}; 1; DOT",
        "graph [/node [/id 1/]/]; 1; GML",
        "Creator yEd/Version 1/graph/[/]; 1; GML",
        "<?xml version='1.0'?>/<graphml>; 1; GraphML",
        "*Vertices 2/*Edges/1 2; 1; Pajek",
        "%%MatrixMarket matrix coordinate/2 2 1/1 2; 1; Matrix Market",
        "0 1 0/1 0 1/0 1 0; 1; adjacency matrix",
        "0 0/0 0; 1; adjacency matrix",
        "0110/1001/1001/0110; 1; adjacency matrix",
        "3/0,1,0/1,0,1/0,1,0; 1; adjacency matrix",
        "3 2 2/1/0 1/1 2; 1; saucy",
        "Bg/Bgg; 2; has 2 bytes, but this one has 3",
        "Bg/D; 2; has 3 bytes, but this one has 1",
        "Bg/B!; 2; unexpected '!' at byte 2",
        "~?; 1; cut short",
        ":; 1; cut short",
        ":~~~~~~~~; 1; limit of 100000000",
        "&~~??eHY??; 1; but this one has 10",
        "+Bg; 1; old '+' dialect",
        "\";o\"; 1; incremental sparse6",
        "\"&AO/;o\"; 2; incremental sparse6",
        ">>planar_code<<; 1; planar_code"
      })
  void errorsAreLocated(String text, int line, String cause) {
    String message = assertThrows(IOException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith("f:" + line + ": ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p edge 3 3/e 1 2/e 1 2/e 2 3 | f:1: warning: this is a multigraph",
        "p edge 3 3/e 1 2/e 2 1/e 2 3 | f:1: warning: only some edges are listed both ways",
        "#/a b/b a/b c | f:2: warning: only some edges are listed both ways",
        "Source,Target/a,b/b,c | f:1: warning: this line is taken for the titles",
        "1.0 2/2 1 | f:1: warning: '1.0' and '1' look alike",
        "e\u00cc\u0088 b/b \u00c3\u00ab | f:1: warning: 'e\\u0308' and '\\u00eb' look alike",
        "n=3 g 1;2 | f:1: warning: the graph lacks its closing '.'",
        "n=3 g 1;2. x f=1 | f:1: warning: the last partition is ignored",
        ":Bd~?? | f:1: warning: this sparse6 line is cut short within an edge, or goes past"
      })
  void whatMayBeAnotherGraphGetsAWarning(String text, String warning) throws IOException {
    assertEquals(List.of(PATH), read(text));
    assertEquals(1, warnings.size(), warnings::toString);
    assertTrue(warnings.get(0).startsWith(warning), warnings::toString);
  }

  @Test
  void theStrictReaderTakesRepeatedDimacsEdgesAsOne() {
    assertEquals(PATH, Graph.parse("p edge 3 4\ne 1 2\ne 1 2\ne 2 1\ne 2 3"));
  }

  @Test
  void namesOfZerosAndOnesAreNoMatrix() throws IOException {
    assertEquals(1, read("10 11").get(0).edgeCount());
    assertEquals(1, read("0 1/1 0").get(0).edgeCount());
  }

  @Test
  void columnTitlesThatRecurAreVertices() throws IOException {
    assertEquals(3, read("source target/source a/a target").get(0).edgeCount());
    assertEquals(List.of(), warnings);
  }

  @Test
  void dreadnautKeepsItsPartitionAndItsModeUntilTheyAreChanged() throws IOException {
    Graph.Builder first = Graph.undirected(2).edge(0, 1).vertexColour(0, 1);
    assertEquals(
        List.of(
            first.build(),
            Graph.undirected(2).edge(0, 1).vertexColour(1, 1).build(),
            Graph.directed(2).edge(0, 1).vertexColour(1, 1).build(),
            Graph.directed(1).build(),
            Graph.undirected(1).build()),
        read("n=2 g 1. f=[1|0] x f=0 x x d g 1. n=1 g. -d g."));
  }

  @Test
  void aReaderCanBeToldTheFormatAndTheDirection() throws IOException {
    byte[] text = "b a 7\na c".getBytes(ISO_8859_1);
    GraphReader.Builder builder = GraphReader.builder(new ByteArrayInputStream(text), "f");
    try (GraphReader reader = builder.format(GraphFormat.EDGES).directed().build()) {
      assertEquals(Optional.of(Graph.directed(3).edge(0, 1, 7).edge(1, 2).build()), reader.read());
      assertEquals(List.of("b", "a", "c"), reader.vertexNames());
      assertEquals(Optional.empty(), reader.read());
    }
  }

  @Test
  void aLineIsAnsweredBeforeTheNextIsSent() throws IOException {
    InputStream line = new ByteArrayInputStream("Bg\n".getBytes(ISO_8859_1));
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("this would block");
          }
        };
    assertEquals(PATH, new GraphReader(new SequenceInputStream(line, silent), "f").read().get());
  }

  @ParameterizedTest
  @CsvSource({"Bg, ?", "&B, ?", ":B, ~", "~?@?, ?", "~~??eHY?, ?", "~, ~"})
  void anEndlessLineIsABadLine(String start, char rest) {
    InputStream endless =
        new InputStream() {
          private int count;

          @Override
          public int read() {
            assertTrue(count < 2_000_000);
            return count++ < start.length() ? start.charAt(count - 1) : rest;
          }
        };
    String message =
        assertThrows(IOException.class, new GraphReader(endless, "f")::read).getMessage();
    assertTrue(message.startsWith("f:1: ") && message.contains("more than"), message);
  }

  @Test
  void contentIsToldAlsoInFilesLongerThanTheLookAhead() throws IOException {
    assertEquals(List.of(PATH), read("c x/".repeat(30_000) + "p edge 3 2/e 1 2/e 2 3"));
    assertEquals(List.of(PATH), read("# x/".repeat(30_000) + "0 1/1 2"));
    assertEquals(List.of(PATH), read("a b/b c/".repeat(30_000)));
    assertEquals(List.of(PATH), read("c1 c2/c2 c3/".repeat(30_000)));
    String matrix = ("0 1 ".repeat(150) + "/").repeat(300);
    assertTrue(assertThrows(IOException.class, () -> read(matrix)).getMessage().contains("matrix"));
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

  @Test
  void anyBytesEndInGraphsOrALocatedError() {
    List<String> samples =
        List.of(
            "c hello/p edge 4 3/n 1 2/e 1 2 5/e 2 3/e 4 4/o 1/p col 2 1/e 1 2/c 1 1/c 2 0/p value 1/r 1 a/",
            ">>graph6<<IheA@GUAo/Bg/?/@/",
            ">>sparse6<<:Fa@x^/;oV/:~?@c_Gq/;_/&DI?AO?/",
            "As ! c/$=1 n=4 d g 1:2,3 -3;4;/4:1. f=[1|2:3] \"a\" x $$ -d n=2 g 1. f=0 q",
            "# edges/a b 1/b c 2/c a/% end/",
            "source,target/1,2/2,3/\"3\",1/",
            "graph G {/a -- b/}/",
            "3/0 1 0/1 0 1/0 1 0/");
    String alphabet = " \t\r/-+0129:;,.&<>?@=$[|]!#\"ABcdefgnpx~\0\u00ef";
    int accepted = 0;
    for (byte[] mutant : Mutants.of(samples, alphabet, 8000)) {
      try {
        read(new String(mutant, ISO_8859_1));
        accepted++;
      } catch (IOException e) {
        assertTrue(e.getMessage().matches("f:[1-9][0-9]*: [ -~]+"), e.getMessage());
      }
      warnings.clear();
    }
    assertTrue(accepted > 100);
  }
}
