package org.isocube.canon.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * One level of a stabiliser chain: a base point, generators that fix the earlier base points, and a
 * Schreier tree of the base point's orbit.
 *
 * <p>The tree only grows, so a Schreier generator that was checked stays checked. It is kept
 * shallow: a path that gets too long is multiplied out and becomes a label of its own.
 */
final class ChainLevel {
  /** A group element with its inverse. The levels share them. */
  static final class Element {
    final int[] forward;
    final int[] backward;

    Element(int[] forward) {
      this.forward = forward;
      this.backward = Dense.inverse(forward);
    }
  }

  final int base;
  final List<Element> generators = new ArrayList<>();
  final SchreierTree orbit;

  /** For each generator, the number of orbit points whose Schreier generator is known to sift. */
  final IntArrayList checked = new IntArrayList();

  private final List<Element> labels = new ArrayList<>();
  private final int degree;
  private int closedLabels;
  private int closedPoints;

  ChainLevel(int degree, int base) {
    this.base = base;
    this.degree = degree;
    orbit = new SchreierTree(base);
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
        int point = orbit.point(next);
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
    if (orbit.reaches(image)) {
      return;
    }
    if (orbit.depth(point) < 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(orbit.size()))) {
      orbit.add(point, label, image);
    } else {
      labels.add(new Element(Dense.apply(elementTo(point), labels.get(label).forward)));
      orbit.add(base, labels.size() - 1, image);
    }
  }

  /** Whether the tree has the edge from {@code point} by {@code generator}. */
  boolean isTreeEdge(int point, Element generator) {
    int image = generator.forward[point];
    return image != base && labels.get(orbit.label(image)) == generator;
  }

  /** The coset representative that takes the base point to {@code point}, in a new array. */
  int[] elementTo(int point) {
    int[] inverse = Dense.identity(degree);
    appendPathHome(inverse, point);
    assert inverse[point] == base : "the path does not lead home";
    return Dense.inverse(inverse);
  }

  /** Appends to {@code element} the inverse of the coset representative of {@code point}. */
  void appendPathHome(int[] element, int point) {
    orbit.appendPathHome(element, point, label -> labels.get(label).backward);
  }
}
