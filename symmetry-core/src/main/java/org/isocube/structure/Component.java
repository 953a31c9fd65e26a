package org.isocube.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.isocube.clause.Literals;

/**
 * Constraints of one kind, the pieces, that hang together by joints: variables that occur in two
 * pieces and nowhere else. Pieces are the vertices of a connected multigraph, and joints its edges.
 *
 * @param pieces indices into the list of pieces
 * @param treeJoints the joints of a spanning tree
 * @param cycleJoints the other joints; each closes a cycle
 * @param leaves the literals of the pieces that are not joints: sorted, with repeats
 */
@SuppressWarnings("ArrayRecordComponent")
record Component(IntList pieces, IntList treeJoints, IntList cycleJoints, int[] leaves) {

  /**
   * All components, single pieces among them, by breadth-first search.
   *
   * @param pieces the literals of each piece, on distinct variables
   * @param candidates variables whose clauses all belong to pieces
   */
  static List<Component> of(List<int[]> pieces, BitSet candidates) {
    int[] count = new int[candidates.length()];
    int[] ends = new int[candidates.length()]; // The XOR of a joint's two pieces.
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (int literal : pieces.get(piece)) {
        int variable = Literals.variable(literal);
        if (candidates.get(variable)) {
          count[variable]++;
          ends[variable] ^= piece;
        }
      }
    }
    List<Component> components = new ArrayList<>();
    BitSet reached = new BitSet();
    BitSet crossed = new BitSet();
    for (int root = 0; root < pieces.size(); root = reached.nextClearBit(root)) {
      IntList queue = IntArrayList.of(root);
      IntList tree = new IntArrayList();
      IntList cycle = new IntArrayList();
      IntList leaves = new IntArrayList();
      reached.set(root);
      for (int head = 0; head < queue.size(); head++) {
        int piece = queue.getInt(head);
        for (int literal : pieces.get(piece)) {
          int variable = Literals.variable(literal);
          if (!candidates.get(variable) || count[variable] != 2) {
            leaves.add(literal);
          } else if (!crossed.get(variable)) {
            crossed.set(variable);
            int next = ends[variable] ^ piece;
            if (reached.get(next)) {
              cycle.add(variable);
            } else {
              tree.add(variable);
              reached.set(next);
              queue.add(next);
            }
          }
        }
      }
      int[] sorted = leaves.toIntArray();
      Arrays.sort(sorted);
      components.add(new Component(queue, tree, cycle, sorted));
    }
    return components;
  }
}
