package org.isocube.canon;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isocube.testing.Outside;

/** Runs nauty's tools and bliss, with their input in a scratch folder. */
public record Peer(Path folder) {
  List<String> run(String input, String... command) throws IOException, InterruptedException {
    Outside.tool(command[0]);
    Path file = Files.writeString(folder.resolve("input"), input);
    Process process =
        new ProcessBuilder(command)
            .redirectInput(file.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), US_ASCII);
    assertEquals(0, process.waitFor(), command[0]);
    return output.lines().toList();
  }

  /** By bliss, which has no edge colours: a coloured edge or a loop becomes a coloured vertex. */
  public BigInteger order(Graph graph) throws IOException, InterruptedException {
    StringBuilder colours = new StringBuilder();
    StringBuilder edges = new StringBuilder();
    int vertices = graph.vertexCount();
    for (int v = 0; v < vertices; v++) {
      colours.append("n " + (v + 1) + " " + 2 * graph.vertexColour(v) + "\n");
    }
    for (int[] edge : Shape.edges(graph)) {
      int colour = graph.edgeColour(edge[0], edge[1]).orElseThrow();
      int from = edge[0] + 1;
      if (colour != 0 || edge[0] == edge[1]) {
        colours.append("n " + ++vertices + " " + (2 * colour + 1) + "\n");
        edges.append("e " + from + " " + vertices + "\n");
        from = vertices;
      }
      edges.append("e " + from + " " + (edge[1] + 1) + "\n");
    }
    String text = "p edge " + vertices + " " + edges.toString().lines().count() + "\n";
    List<String> output =
        run(text + colours + edges, "bliss", graph.isDirected() ? "-directed" : "-v=1");
    String line = output.stream().filter(l -> l.startsWith("|Aut|:")).findFirst().orElseThrow();
    return new BigInteger(line.substring("|Aut|:".length()).trim());
  }
}
