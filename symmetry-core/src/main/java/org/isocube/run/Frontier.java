package org.isocube.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.isocube.tree.Tree;

/**
 * A cut through a run: the nodes that are left, and the counts of all that is done.
 *
 * @param nodes roots of disjoint subtrees, among them results that no sink has seen yet
 * @param <N> the nodes
 */
public record Frontier<N>(List<N> nodes, Tally tally) {
  public void write(Tree<N> tree, DataOutput out) throws IOException {
    tally.write(out);
    writeNodes(tree, nodes, out);
  }

  public static <N> Frontier<N> read(Tree<N> tree, DataInput in) throws IOException {
    Tally tally = Tally.read(in, tree.depth());
    return new Frontier<>(readNodes(tree, in), tally);
  }

  public static <N> void writeNodes(Tree<N> tree, List<N> nodes, DataOutput out)
      throws IOException {
    out.writeInt(nodes.size());
    for (N node : nodes) {
      tree.write(node, out);
    }
  }

  public static <N> List<N> readNodes(Tree<N> tree, DataInput in) throws IOException {
    List<N> nodes = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      nodes.add(tree.read(in));
    }
    return nodes;
  }
}
