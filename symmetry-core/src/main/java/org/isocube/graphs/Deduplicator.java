package org.isocube.graphs;

import java.io.IOException;
import java.io.OutputStream;
import org.isocube.canon.coloured.CertificateCodec;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.coloured.Labelings;
import org.isocube.canon.format.FileFormat;
import org.isocube.canon.format.SmallGraph6;
import org.isocube.canon.text.ByteList;
import org.jspecify.annotations.Nullable;

/**
 * Writes the first graph of each isomorphism class. It keeps each class's whole canonical graph,
 * not a hash, so no class is ever lost to a collision.
 */
public final class Deduplicator {
  /** How many graphs were read, and how many of them written. */
  public record Counts(long graphs, long classes) {}

  private Deduplicator() {}

  /** Graphs are written in {@code to}, or as they came if that is null. */
  public static Counts run(GraphInput input, @Nullable FileFormat to, int threads, OutputStream out)
      throws IOException {
    FirstOfEachClass job = new FirstOfEachClass();
    long graphs = Pipeline.run(input, to, threads, job, out);
    input.warnIfEmpty(graphs);
    return new Counts(graphs, job.seen.size());
  }

  private static final class FirstOfEachClass implements Pipeline.Job {
    final KeySet seen = new KeySet();

    /**
     * The key is graph6 for each graph that could have come as a small line, whatever format it
     * came in, and else a certificate. Their first bytes differ.
     */
    @Override
    public void work(Workspace workspace, Batch batch, int index) {
      if (batch.isSmall(index)) {
        workspace.writeCanonicalSmall(batch, index, batch.results);
        return;
      }
      ColouredGraph graph = batch.entry(index).graph();
      ColouredGraph form = graph.relabelled(Labelings.canonicalLabels(workspace.labeler, graph));
      if (form.vertices() <= SmallGraph6.MAX_VERTICES && FileFormat.GRAPH6.loses(form) == null) {
        FileFormat.GRAPH6.write(form, batch.results);
      } else {
        CertificateCodec.encode(form, batch.results);
      }
    }

    @Override
    public void collect(Batch batch, ByteList out) {
      byte[] keys = batch.results.elements();
      for (int i = 0; i < batch.size(); i++) {
        if (!seen.add(keys, batch.resultStart(i), batch.resultStart(i + 1))) {
          continue;
        }
        GraphOutput.Entry entry = batch.isSmall(i) ? null : batch.entry(i);
        if (entry == null || (entry.from() == entry.to() && entry.to().commentMark() == null)) {
          out.add(batch.lines, batch.lineStart(i), batch.lineStart(i + 1));
        } else {
          boolean same = entry.from() == entry.to();
          entry.write(entry.graph(), same ? entry.names() : entry.to().numbering(), out);
        }
        out.add('\n');
      }
    }
  }
}
