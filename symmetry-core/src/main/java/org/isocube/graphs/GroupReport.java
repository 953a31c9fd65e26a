package org.isocube.graphs;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.coloured.Labelings;
import org.isocube.canon.format.VertexNames;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.canon.group.UnionFind;
import org.isocube.canon.text.ByteList;
import org.isocube.canon.text.TextException;

/** Writes the order, the orbits and generators of each graph's automorphism group. */
public final class GroupReport {
  private GroupReport() {}

  public static void run(GraphInput input, int threads, OutputStream out) throws IOException {
    if (Pipeline.run(input, null, threads, GroupReport::write, out) == 0) {
      throw new TextException(input.source().name(), 1, "there is no graph");
    }
  }

  private static void write(Workspace workspace, Batch batch, int index) {
    ByteList out = batch.results;
    GraphOutput.Entry entry = batch.entry(index);
    ColouredGraph graph = entry.graph();
    VertexNames names = entry.names();
    List<SparsePermutation> generators = Labelings.automorphisms(workspace.labeler, graph);
    DecimalProduct.write(workspace.labeler.orderFactors(), out.addAscii("order "));
    out.add('\n');
    for (int[] orbit : UnionFind.orbits(graph.vertices(), generators).sets()) {
      out.addAscii("orbit");
      for (int vertex : orbit) {
        names.write(vertex, out.add(' '));
      }
      out.add('\n');
    }
    for (SparsePermutation generator : generators) {
      writeCycles(generator.cycles(0), names, out.addAscii("generator "));
      out.add('\n');
    }
  }

  /** Copies cycle notation, with each number replaced by the vertex's name. */
  private static void writeCycles(String cycles, VertexNames names, ByteList out) {
    int start = 0;
    for (int i = 0; i < cycles.length(); i++) {
      if (!Character.isDigit(cycles.charAt(i))) {
        if (start < i) {
          names.write(Integer.parseInt(cycles, start, i, 10), out);
        }
        out.add(cycles.charAt(i));
        start = i + 1;
      }
    }
  }
}
