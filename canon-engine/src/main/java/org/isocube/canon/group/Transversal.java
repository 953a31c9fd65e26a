package org.isocube.canon.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * For each point in the orbit of a root, one group element that takes the root there. It is a
 * breadth-first Schreier tree on sparse generators and needs no stabiliser chain: building it costs
 * the degree plus the generators' supports. Immutable.
 */
public final class Transversal {
  private static final int OUTSIDE = -1;

  private final List<SparsePermutation> generators;
  private final int root;
  private final int[] parent;
  private final int[] label;

  public Transversal(int degree, List<SparsePermutation> generators, int root) {
    this.generators = generators;
    this.root = root;
    // Linked lists of the generators that move each point; entry 0 ends a list.
    int[] head = new int[degree];
    IntArrayList next = IntArrayList.of(0);
    IntArrayList mover = IntArrayList.of(0);
    for (int g = 0; g < generators.size(); g++) {
      SparsePermutation generator = generators.get(g);
      for (int i = 0; i < generator.supportSize(); i++) {
        next.add(head[generator.movedPoint(i)]);
        head[generator.movedPoint(i)] = mover.size();
        mover.add(g);
      }
    }
    parent = new int[degree];
    label = new int[degree];
    Arrays.fill(parent, OUTSIDE);
    parent[root] = root;
    IntArrayList queue = IntArrayList.of(root);
    for (int i = 0; i < queue.size(); i++) {
      int point = queue.getInt(i);
      for (int entry = head[point]; entry != 0; entry = next.getInt(entry)) {
        int image = generators.get(mover.getInt(entry)).imageOf(point);
        if (parent[image] == OUTSIDE) {
          parent[image] = point;
          label[image] = mover.getInt(entry);
          queue.add(image);
        }
      }
    }
  }

  /** A new dense permutation that takes the root to {@code point}, which is in its orbit. */
  public int[] elementTo(int point) {
    int[] element = Dense.identity(parent.length);
    int[] moved = new int[parent.length];
    // Each generator on the way up acts before the product so far, which changes only its support.
    for (int p = point; p != root; p = parent[p]) {
      SparsePermutation generator = generators.get(label[p]);
      for (int i = 0; i < generator.supportSize(); i++) {
        moved[i] = element[generator.movedImage(i)];
      }
      for (int i = 0; i < generator.supportSize(); i++) {
        element[generator.movedPoint(i)] = moved[i];
      }
    }
    return element;
  }
}
