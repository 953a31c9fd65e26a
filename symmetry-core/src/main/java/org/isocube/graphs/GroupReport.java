package org.isocube.graphs;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.isocube.canon.coloured.ColouredGraph;
import org.isocube.canon.coloured.Labelings;
import org.isocube.canon.group.Orbits;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.canon.text.ByteList;
import org.isocube.canon.text.TextException;

/** Writes the order, the orbits and generators of each graph's automorphism group. */
public final class GroupReport {
  private GroupReport() {}

  public static void run(GraphInput input, int threads, OutputStream out) throws IOException {
    if (Pipeline.run(input, threads, GroupReport::write, out) == 0) {
      throw new TextException(input.source().name(), 1, "there is no graph");
    }
  }

  private static void write(Workspace workspace, Batch batch, int index) {
    ByteList out = batch.results;
    ColouredGraph graph = batch.graph(index);
    int origin = batch.format(index).origin();
    List<SparsePermutation> generators = Labelings.automorphisms(workspace.labeler, graph);
    DecimalProduct.write(workspace.labeler.orderFactors(), out.addAscii("order "));
    out.add('\n');
    Orbits orbits = new Orbits(graph.vertices(), generators);
    for (int orbit = 0; orbit < orbits.count(); orbit++) {
      out.addAscii("orbit");
      for (int vertex : orbits.members(orbit)) {
        out.add(' ').addDecimal(vertex + origin);
      }
      out.add('\n');
    }
    for (SparsePermutation generator : generators) {
      out.addAscii("generator ").addAscii(generator.cycles(origin)).add('\n');
    }
  }
}
