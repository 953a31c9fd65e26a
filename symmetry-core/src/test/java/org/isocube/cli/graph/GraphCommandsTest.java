package org.isocube.cli.graph;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.isocube.canon.Certificate;
import org.isocube.canon.Graph;
import org.isocube.canon.GraphFormat;
import org.isocube.canon.Permutation;
import org.isocube.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphCommandsTest {
  private static final String PATH = "p edge 3 2\ne 1 2\ne 2 3\n";

  @TempDir Path folder;

  /** Random lines in all three formats, on both sides of the limit for small graph6. */
  private static List<String> mixedLines() {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    for (int round = 0; round < 3000; round++) {
      int n = round % 5 == 0 ? random.nextInt(68) : random.nextInt(7);
      GraphFormat format = GraphFormat.values()[1 + random.nextInt(3)];
      Graph.Builder builder =
          format == GraphFormat.DIGRAPH6 ? Graph.directed(n) : Graph.undirected(n);
      for (int edges = n == 0 ? 0 : random.nextInt(3 * n); edges > 0; edges--) {
        int v = random.nextInt(n);
        int w = random.nextInt(n);
        if (v != w || (format != GraphFormat.GRAPH6 && round % 2 == 0)) {
          builder.edge(v, w);
        }
      }
      Graph graph = builder.build();
      lines.add(format.format(graph));
      if (format == GraphFormat.GRAPH6) {
        lines.add(GraphFormat.SPARSE6.format(graph));
      }
    }
    return lines;
  }

  /** The output, which must not depend on the number of threads. */
  private static List<String> run(List<String> lines, String command, String option) {
    String input = lines.stream().collect(joining("\n"));
    Run one = Run.withInput(input, command, option, "--threads", 1);
    assertEquals(new Run(0, one.out(), ""), Run.withInput(input, command, option, "--threads", 5));
    return one.out().lines().toList();
  }

  @Test
  void canonGivesTheLibrarysFormAndALabelingThatLeadsToIt() {
    List<String> lines = mixedLines();
    List<String> forms = run(lines, "canon", "--quiet");
    List<String> labeled = run(lines, "canon", "--labeling");
    assertEquals(lines.size(), forms.size());
    for (int i = 0; i < lines.size(); i++) {
      Graph graph = Graph.parse(lines.get(i));
      Graph form = Graph.parse(forms.get(i));
      assertEquals(lines.get(i).charAt(0), forms.get(i).charAt(0));
      assertEquals(graph.canonicalForm().graph(), form, lines.get(i));
      String[] words = labeled.get(i).split(" ");
      assertEquals(forms.get(i), words[0]);
      int[] labels = Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray();
      assertEquals(form, graph.permutedBy(Permutation.ofImages(labels)));
    }
  }

  @Test
  void dedupeKeepsTheFirstOfEachClassAcrossFormats() {
    List<String> lines = mixedLines();
    Set<Certificate> seen = new HashSet<>();
    assertEquals(
        lines.stream().filter(line -> seen.add(Graph.parse(line).certificate())).toList(),
        run(lines, "dedupe", "--quiet"));
  }

  @Test
  void autGivesTheLibrarysOrders() {
    List<String> lines = mixedLines();
    assertEquals(
        lines.stream().map(l -> "order " + Graph.parse(l).automorphismGroup().order()).toList(),
        run(lines, "aut", "--quiet").stream().filter(l -> l.startsWith("order")).toList());
  }

  @Test
  void verticesAreNumberedAsInTheirFormat() {
    assertEquals(
        "order 2\norbit 1 3\norbit 2\ngenerator (1 3)\n", Run.withInput(PATH, "aut").out());
    assertEquals(
        "order 2\norbit 0 2\norbit 1\ngenerator (0 2)\norder 1\norder 1\norbit 0\n",
        Run.withInput("Bg\n?\n@\n", "aut").out());
    assertEquals(
        "p edge 3 2\nn 2 4\nn 3 9\ne 1 2\ne 1 3\nc labeling 3 1 2\n",
        Run.withInput(PATH + "n 1 9\nn 3 4\n", "canon", "--labeling").out());
  }

  @Test
  void dedupeReadsDimacsGraphsOneAfterAnother() {
    String coloured = "p edge 3 2\nn 1 1\ne 1 2\ne 2 3\n";
    assertEquals(
        new Run(0, PATH + coloured, "c 3 graphs, 2 classes\n"),
        Run.withInput(PATH + "p edge 3 2\ne 1 3\ne 2 3\n" + coloured, "dedupe"));
  }

  @Test
  void isoExitsAsCmpDoes() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "p edge 3 2\ne 1 2\ne 2 2\n");
    String line = GraphFormat.SPARSE6.format(Graph.undirected(3).edge(1, 2).edge(2, 2).build());
    for (int threads = 1; threads <= 2; threads++) {
      assertEquals(
          new Run(0, "isomorphic\n1 -> 1\n2 -> 2\n3 -> 0\n", ""),
          Run.withInput(line, "iso", file, "-", "--threads", threads));
    }
    Run different = new Run(1, "not isomorphic\n", "");
    assertEquals(different, Run.withInput("p edge 3 2\ne 1 2\ne 3 3", "iso", file, "-"));
    assertEquals(different, Run.withInput("@", "iso", file, "-"));
    for (String trouble : List.of("", "Bg\nBg", "B")) {
      Run run = Run.withInput(trouble, "iso", "-", file);
      assertEquals(2, run.status());
      assertTrue(run.out().isEmpty() && run.err().startsWith("<stdin>:"), run.err());
    }
    assertEquals(2, Run.of("iso", file, folder.resolve("missing")).status());
    assertEquals(2, Run.of("iso", file).status());
  }

  @Test
  void aBadLineLeavesNoOutputAndKeepsTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    String input = "Bg\n".repeat(5000) + "Bgg\n";
    for (String command : List.of("aut", "canon", "dedupe")) {
      Run run = Run.withInput(input, command, "--threads", 3);
      assertEquals(new Run(1, "", run.err()), run);
      assertTrue(run.err().matches("<stdin>:5001: .*\n"), run.err());
      assertEquals(1, Run.withInput(input, command, "-o", file).status());
      assertEquals("old", Files.readString(file));
    }
  }

  @Test
  void longOutputIsStreamedInWholeLines() {
    Run run = Run.withInput("B?\n".repeat(400_000) + "!", "canon", "--threads", 1);
    assertEquals(1, run.status());
    assertTrue(!run.out().isEmpty() && run.out().equals("B?\n".repeat(run.out().length() / 3)));
  }

  @Test
  void lenientTurnsWrongCountsIntoWarnings() {
    String wrong = "p edge 2 5\ne 1 2\ne 2 3\n";
    assertEquals(1, Run.withInput(wrong, "aut").status());
    Run run = Run.withInput(wrong, "aut", "--lenient");
    assertEquals(Run.withInput(PATH, "aut").out(), run.out());
    assertEquals(2, run.err().lines().filter(line -> line.contains("warning")).count());
  }

  @Test
  void packedAndWideTextIsRead() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(PATH.getBytes(UTF_16));
    }
    assertEquals(Run.withInput(PATH, "canon"), Run.withInput(packed.toByteArray(), "canon"));
  }

  @Test
  void paddingBitsOfGraph6AreNoEdges() {
    assertEquals("A_\nA?\nBw\n", Run.withInput("A~\nA^\nB~\n", "canon").out());
  }

  @Test
  void anEmptyListOfGraphsIsAList() {
    assertEquals(new Run(0, "", "<stdin>:1: warning: there is no graph\n"), Run.of("canon"));
    assertEquals(1, Run.of("aut").status());
    assertEquals(2, Run.of("canon", "--threads", 0).status());
  }
}
