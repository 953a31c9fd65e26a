package org.isocube.graphs;

import org.isocube.canon.coloured.Labelings;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.format.SmallGraph6;
import org.isocube.canon.text.ByteList;

/** One thread's labeler, and the arrays with which it labels small graphs without allocating. */
final class Workspace {
  final Labeler labeler = Labelings.interruptibleLabeler();
  private final long[] rows = new long[Long.SIZE];
  private final int[] noColours = new int[Long.SIZE];
  private final int[] vertexAt = new int[Long.SIZE];

  /** Appends a small graph's canonical graph6, and returns its number of vertices. */
  int writeCanonicalSmall(Batch batch, int index, ByteList out) {
    int vertices = SmallGraph6.read(batch.lines.elements(), batch.lineStart(index), rows);
    labeler.setRows(vertices, rows);
    labeler.canonicalise(noColours);
    for (int label = 0; label < vertices; label++) {
      vertexAt[label] = labeler.vertexAt(label);
    }
    SmallGraph6.write(vertices, rows, vertexAt, out);
    return vertices;
  }
}
