package org.isocube.canon.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntFunction;

/**
 * The orbit of a root. Each other point has a parent, and a label: the number of a generator that
 * takes the parent there. The generators stay with the caller. Reusable, and safe to read from
 * several threads.
 */
public final class SchreierTree {
  private final IntArrayList points = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();
  private final IntArrayList labels = new IntArrayList();

  /** By point: its place in the lists, counted from 1; or 0. */
  private int[] places = Scratch.NO_INTS;

  /** The root alone. */
  public SchreierTree(int root) {
    add(-1, -1, root);
  }

  /** The breadth-first tree under dense generators. */
  public static SchreierTree of(int[][] generators, int root) {
    SchreierTree tree = new SchreierTree(root);
    for (int i = 0; i < tree.size(); i++) {
      for (int g = 0; g < generators.length; g++) {
        tree.add(tree.point(i), g, generators[g][tree.point(i)]);
      }
    }
    return tree;
  }

  /** Starts anew, breadth first under the generators that a list has indexed. */
  public void grow(PermutationList generators, int root) {
    for (int i = 0; i < size(); i++) {
      places[point(i)] = 0;
    }
    points.clear();
    parents.clear();
    labels.clear();
    add(-1, -1, root);
    for (int i = 0; i < size(); i++) {
      for (int at = generators.firstPair(point(i)); at >= 0; at = generators.nextPair(at)) {
        // Most edges lead back, and this test inlines where the whole of add does not.
        if (!reaches(generators.image(at))) {
          add(point(i), generators.owner(at), generators.image(at));
        }
      }
    }
  }

  /** Adds an edge, unless its end is reached already. */
  public void add(int parent, int label, int point) {
    if (!reaches(point)) {
      points.add(point);
      parents.add(parent);
      labels.add(label);
      places = Scratch.keep(places, point + 1);
      places[point] = size();
    }
  }

  public boolean reaches(int point) {
    return point < places.length && places[point] != 0;
  }

  public int size() {
    return points.size();
  }

  /** The points in the order in which they were reached, the root first. */
  public int point(int index) {
    return points.getInt(index);
  }

  /** Negative for the root, as is its label. */
  public int parent(int point) {
    return parents.getInt(places[point] - 1);
  }

  public int label(int point) {
    return labels.getInt(places[point] - 1);
  }

  public int depth(int point) {
    int depth = 0;
    for (int p = parent(point); p >= 0; p = parent(p)) {
      depth++;
    }
    return depth;
  }

  /** Appends to a dense element the inverse of the coset representative of {@code point}. */
  public void appendPathHome(int[] element, int point, IntFunction<int[]> inverseOfLabel) {
    for (int p = point; parent(p) >= 0; p = parent(p)) {
      Dense.append(element, inverseOfLabel.apply(label(p)));
    }
  }

  /** The dense coset representative of a point, at the cost of the supports along its path. */
  public int[] elementTo(int point, PermutationList generators, int degree) {
    int[] element = Dense.identity(degree);
    int[] buffer = new int[degree];
    for (int p = point; parent(p) >= 0; p = parent(p)) {
      generators.prepend(label(p), element, buffer);
    }
    return element;
  }
}
