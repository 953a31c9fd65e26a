package org.isocube.canon.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.isocube.canon.group.StabiliserChain;

/** What must hold of the labeler's results on any graph. */
final class Checks {
  private static final int MOST_BITS_FOR_CHAIN = 30;

  private Checks() {}

  static List<int[]> generators(Labeler labeler, int n) {
    List<int[]> result = new ArrayList<>();
    for (int g = 0; g < labeler.generatorCount(); g++) {
      int[] image = IntStream.range(0, n).toArray();
      assertTrue(labeler.supportSize(g) > 1);
      for (int i = 0; i < labeler.supportSize(g); i++) {
        int point = labeler.movedPoint(g, i);
        assertEquals(point, image[point], "a point is listed twice");
        assertNotEquals(point, labeler.movedImage(g, i));
        image[point] = labeler.movedImage(g, i);
      }
      result.add(image);
    }
    return result;
  }

  static List<Integer> orbits(Labeler labeler, int n) {
    return IntStream.range(0, n).map(labeler::orbitOf).boxed().toList();
  }

  /** The generators are automorphisms, and generate a group of the stated order. */
  static void group(Labeler labeler, Sample g) {
    List<int[]> generators = generators(labeler, g.n);
    for (int[] image : generators) {
      assertEquals(g.n, IntStream.of(image).distinct().count());
      for (int v = 0; v < g.n; v++) {
        assertEquals(g.colours[v], g.colours[image[v]]);
      }
      g.forEachArc((v, w, colour) -> assertEquals(colour, g.arc(image[v], image[w])));
    }
    if (labeler.order().bitLength() <= MOST_BITS_FOR_CHAIN) {
      assertEquals(labeler.order(), StabiliserChain.of(g.n, generators).order());
    }
  }

  /** Checks both calls on the graph and on relabelings of it, and returns the group's order. */
  static BigInteger invariance(Labeler labeler, Sample g, Random random, int relabelings) {
    List<Object> form = g.form(labeler);
    BigInteger order = labeler.order();
    List<Integer> orbits = orbits(labeler, g.n);
    group(labeler, g);
    for (int label = 0; label < g.n; label++) {
      int v = labeler.vertexAt(label);
      int before = labeler.vertexAt(Math.max(0, label - 1));
      assertEquals(label, labeler.labelOf(v));
      assertTrue(g.colours[before] <= g.colours[v]);
      assertTrue(labeler.cellOf(v) == label || labeler.cellOf(v) == labeler.cellOf(before));
    }
    labeler.findAutomorphisms(g.colours);
    assertEquals(order, labeler.order());
    assertEquals(orbits, orbits(labeler, g.n));
    group(labeler, g);
    for (int i = 0; i < relabelings; i++) {
      Sample other = g.shuffled(random);
      assertEquals(form, other.form(labeler));
      assertEquals(order, labeler.order());
      labeler.findAutomorphisms(other.colours);
      assertEquals(order, labeler.order());
    }
    return order;
  }
}
