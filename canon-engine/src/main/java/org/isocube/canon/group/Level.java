package org.isocube.canon.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One level of a stabiliser chain: a base point, generators that fix the earlier base points, and a
 * Schreier tree of the base point's orbit.
 *
 * <p>The tree only grows, so a Schreier generator that was checked stays checked. It is kept
 * shallow: a path that gets too long is multiplied out and becomes a label of its own.
 */
final class Level {
  /** A group element with its inverse. The levels share them. */
  static final class Element {
    final int[] forward;
    final int[] backward;

    Element(int[] forward) {
      this.forward = forward;
      this.backward = Dense.inverse(forward);
    }
  }

  private static final int OUTSIDE = -1;

  final int base;
  final List<Element> generators = new ArrayList<>();
  final IntArrayList orbit = new IntArrayList();

  /** For each generator, the number of orbit points whose Schreier generator is known to sift. */
  final IntArrayList checked = new IntArrayList();

  private final List<Element> labels = new ArrayList<>();
  private final int[] labelOf;
  private final byte[] depthOf;
  private int closedLabels;
  private int closedPoints;

  Level(int degree, int base) {
    this.base = base;
    labelOf = new int[degree];
    depthOf = new byte[degree];
    Arrays.fill(depthOf, (byte) OUTSIDE);
    depthOf[base] = 0;
    orbit.add(base);
  }

  boolean reaches(int point) {
    return depthOf[point] != OUTSIDE;
  }

  /** Adds a generator; {@link #closeOrbit} must follow. */
  void add(Element generator) {
    generators.add(generator);
    checked.add(0);
    labels.add(generator);
  }

  /** Extends the tree until the generators map the orbit to itself. */
  void closeOrbit() {
    while (closedLabels < labels.size()) {
      int labelCount = labels.size();
      int next = 0;
      // A new shortcut ends the pass, so that the shallow points get to use it first.
      while (next < orbit.size() && labels.size() == labelCount) {
        int point = orbit.getInt(next);
        for (int l = next < closedPoints ? closedLabels : 0; l < labelCount; l++) {
          follow(point, l);
        }
        next++;
      }
      closedLabels = labelCount;
      closedPoints = next;
    }
  }

  private void follow(int point, int label) {
    int image = labels.get(label).forward[point];
    if (reaches(image)) {
      return;
    }
    int depthLimit = 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(orbit.size()));
    orbit.add(image);
    labelOf[image] = label;
    depthOf[image] = (byte) (depthOf[point] + 1);
    if (depthOf[image] > depthLimit) {
      labels.add(new Element(elementTo(image)));
      labelOf[image] = labels.size() - 1;
      depthOf[image] = 1;
    }
  }

  /** Whether the tree has the edge from {@code point} by {@code generator}. */
  boolean isTreeEdge(int point, Element generator) {
    int image = generator.forward[point];
    return image != base && labels.get(labelOf[image]) == generator;
  }

  /** The coset representative that takes the base point to {@code point}, in a new array. */
  int[] elementTo(int point) {
    int[] inverse = Dense.identity(labelOf.length);
    appendPathHome(inverse, point);
    return Dense.inverse(inverse);
  }

  /** Appends to {@code element} the inverse of the coset representative of {@code point}. */
  void appendPathHome(int[] element, int point) {
    int p = point;
    while (p != base) {
      int[] step = labels.get(labelOf[p]).backward;
      Dense.append(element, step);
      p = step[p];
    }
  }
}
