package org.isocube.graphs;

import java.io.IOException;
import java.io.OutputStream;
import org.isocube.canon.coloured.Labelings;
import org.isocube.canon.format.FileFormat;
import org.isocube.canon.format.VertexNames;
import org.isocube.canon.text.ByteList;
import org.jspecify.annotations.Nullable;

/** Writes the canonical graph of each graph. */
public final class Canonicaliser {
  private Canonicaliser() {}

  /**
   * Graphs are written in {@code to}, or in their own format if that is null. With {@code
   * labeling}, each is followed by the new number of each input vertex.
   */
  public static void run(
      GraphInput input, @Nullable FileFormat to, boolean labeling, int threads, OutputStream out)
      throws IOException {
    Pipeline.Job job = (workspace, batch, index) -> write(workspace, batch, index, labeling);
    input.warnIfEmpty(Pipeline.run(input, to, threads, job, out));
  }

  private static void write(Workspace workspace, Batch batch, int index, boolean labeling) {
    ByteList out = batch.results;
    if (batch.isSmall(index)) {
      int vertices = workspace.writeCanonicalSmall(batch, index, out);
      for (int v = 0; labeling && v < vertices; v++) {
        out.add(' ').addDecimal(workspace.labeler.labelOf(v));
      }
    } else {
      GraphOutput.Entry entry = batch.entry(index);
      int[] labels = Labelings.canonicalLabels(workspace.labeler, entry.graph());
      entry.write(entry.graph().relabelled(labels), entry.to().numbering(), out);
      if (labeling) {
        writeLabeling(entry, labels, out);
      }
    }
    out.add('\n');
  }

  /** Vertices that have names are not in an order that the user knows, so each is named. */
  private static void writeLabeling(GraphOutput.Entry entry, int[] labels, ByteList out) {
    String mark = entry.to().commentMark();
    if (mark != null) {
      out.add('\n').addAscii(mark).addAscii(" labeling");
    }
    VertexNames numbers = entry.to().numbering();
    for (int v = 0; v < labels.length; v++) {
      out.add(' ');
      if (entry.names().words() != null) {
        entry.names().write(v, out).add('=');
      }
      numbers.write(labels[v], out);
    }
  }
}
