package org.isocube.graphs;

import java.io.IOException;
import java.io.OutputStream;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.coloured.Labelings;
import org.isocube.canon.format.FileFormat;
import org.isocube.canon.text.ByteList;

/** Writes the canonical graph of each graph, in that graph's format. */
public final class Canonicaliser {
  private Canonicaliser() {}

  /** With {@code labeling}, each graph is followed by the new number of each input vertex. */
  public static void run(GraphInput input, boolean labeling, int threads, OutputStream out)
      throws IOException {
    input.warnIfEmpty(
        Pipeline.run(input, threads, (space, batch, i) -> write(space, batch, i, labeling), out));
  }

  private static void write(Workspace workspace, Batch batch, int index, boolean labeling) {
    ByteList out = batch.results;
    FileFormat format = batch.format(index);
    int vertices;
    if (batch.isSmall(index)) {
      vertices = workspace.writeCanonicalSmall(batch, index, out);
    } else {
      ColouredGraph graph = batch.graph(index);
      format.write(graph.relabelled(Labelings.canonicalLabels(workspace.labeler, graph)), out);
      vertices = graph.vertices();
    }
    if (labeling) {
      out.addAscii(format == FileFormat.DIMACS ? "\nc labeling" : "");
      for (int v = 0; v < vertices; v++) {
        out.add(' ').addDecimal(workspace.labeler.labelOf(v) + format.origin());
      }
    }
    out.add('\n');
  }
}
