package org.isocube.cli.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isocube.cli.Run;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The graph commands on directed, coloured and named graphs, and from one format to another. */
class GraphFilesTest {
  private static Run run(String input, String command) {
    return Run.withInput(input.replace('/', '\n'), (Object[]) command.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "aut padded.s6, 0, order 24,",
    "iso doubled-edge.dimacs path.dimacs, 0, isomorphic, :1: warning: this is a multigraph",
    "aut bliss-directed.dimacs, 0, order 2, only some edges are listed both ways",
    "aut --directed bliss-directed.dimacs, 0, order 1,",
    "aut edge-colours.dimacs, 0, order 1,",
    "aut path.dre, 0, order 2,",
    "aut path.edges, 0, order 2,",
    "aut path.dot, 1, '', :1: this is DOT",
    "aut path.saucy, 1, '', :1: this looks like saucy's format",
    "aut one.graphml, 1, '', :1: this is GraphML",
    "aut --from graph6 padded.s6, 1, '', ':1: expected graph6, found a sparse6 line'",
    "aut --from dimacs path.edges, 1, '', :1: expected the header",
    "canon --to dot path.edges, 2, '', --to takes dimacs"
  })
  void files(String command, int status, String firstLine, String message) {
    Path faults = Outside.root().resolve("testdata/faults");
    Run run =
        Run.of(
            Stream.of(command.split(" "))
                .map(word -> word.contains(".") ? faults.resolve(word) : word)
                .toArray());
    assertEquals(status, run.status(), run.err());
    assertEquals(firstLine, run.out().lines().findFirst().orElse(""));
    assertEquals(message == null ? 0 : 1, run.err().lines().count(), run.err());
    assertTrue(message == null || run.err().contains(message), run.err());
  }

  @Test
  void anEdgeListKeepsItsNames(@TempDir Path folder) throws IOException {
    String path = "Zo\u00eb hub/hub 7";
    assertEquals(
        "order 2\norbit Zo\u00eb 7\norbit hub\ngenerator (Zo\u00eb 7)\n", run(path, "aut").out());
    assertEquals("Zo\u00eb hub\nhub 7\n", run(path, "dedupe -q").out());
    Path other = Files.writeString(folder.resolve("other"), "20 10\n30 20\n");
    assertEquals(
        "isomorphic\nZo\u00eb -> 30\nhub -> 20\n7 -> 10\n",
        Run.withInput(path.replace('/', '\n'), "iso", "--directed", "-", other).out());
  }

  @Test
  void aLabelingLeadsFromNamesToTheCanonicalEdges() {
    List<String> lines =
        run("a b/b c/a c/c d", "canon --directed --labeling").out().lines().toList();
    String edges = "a b/b c/a c/c d";
    for (String pair : lines.get(4).substring("# labeling ".length()).split(" ")) {
      edges = edges.replace(pair.substring(0, 1), pair.substring(2));
    }
    assertEquals(lines.subList(0, 4), Stream.of(edges.split("/")).sorted().toList());
  }

  @Test
  void controlCharactersAreEscaped() {
    for (String command : List.of("aut", "canon --labeling", "dedupe")) {
      String out = run("a\u001b[2J b/b c\u009b\u202e", command).out();
      assertTrue(out.contains("a\\u001b[2J") && out.contains("c\\u009b\\u202e"), out);
      assertFalse(out.contains("\u001b"));
    }
  }

  @Test
  void messagesEscapeFileNamesAndArguments() {
    for (String command : List.of("aut no\u001bfile", "solve no\u001bfile", "aut --no\u001bflag")) {
      assertTrue(run("", command).err().contains("no\\u001bf"), command);
    }
  }

  @Test
  void theCanonicalFormIsTheSameThroughEveryFormat() {
    String petersen = run("IheA@GUAo", "canon").out();
    String digraph = run("&DI?AO?", "canon").out();
    for (String format : List.of("dimacs", "sparse6", "dreadnaut", "edges")) {
      for (String command : List.of("canon", "dedupe -q")) {
        String text = run("IheA@GUAo", command + " --to " + format).out();
        assertEquals(new Run(0, petersen, ""), run(text, "canon --to graph6"));
        assertEquals(petersen, run(text, "canon --to g6 --from " + format).out());
      }
    }
    Run arcs = run("&DI?AO?", "canon --to dimacs");
    assertTrue(arcs.err().contains("read the output with --directed"));
    assertEquals(new Run(0, digraph, ""), run(arcs.out(), "canon --directed --to digraph6"));
    String mixed = run("Bg/&DI?AO?/Bw", "dedupe --to dreadnaut").out();
    assertEquals(run("Bg/&DI?AO?/Bw", "aut"), run(mixed, "aut"));
  }

  @Test
  void anIncrementalLineIsWrittenWhole() {
    assertEquals("Bg\n:BcN\n", run("Bg/Bg/;o", "dedupe -q").out());
  }

  @ParameterizedTest
  @CsvSource({
    "Bg/&AO, graph6, 2: graph6 cannot hold a directed graph",
    "Bg/&AO, dimacs, 2: DIMACS cannot hold directed and undirected graphs in one file",
    "Bg/Bw, edges, 2: an edge list cannot hold a second graph",
    "B_, edges, 1: an edge list cannot hold isolated vertices",
    "c/p edge 2 1/e 1 2 3/c, sparse6, 2: sparse6 cannot hold edge colours",
    "n=2 g. f=1, graph6, 1: graph6 cannot hold vertex colours",
    "p edge 200000 0, graph6, 1: graph6 cannot hold the adjacency matrix of 200000 vertices on one line"
  })
  void nothingIsLostSilently(String input, String format, String message) {
    for (String command : List.of("canon", "dedupe")) {
      assertEquals(
          new Run(1, "", "<stdin>:" + message + "\n"), run(input, command + " --to " + format));
    }
  }
}
