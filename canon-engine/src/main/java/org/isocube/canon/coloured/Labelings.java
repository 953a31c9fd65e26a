package org.isocube.canon.coloured;

import java.util.ArrayList;
import java.util.List;
import org.isocube.canon.engine.Labeler;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.SparsePermutation;
import org.jspecify.annotations.Nullable;

/** Runs a labeler on a coloured graph and copies the results out of its workspace. */
public final class Labelings {
  private Labelings() {}

  /** A labeler that gives up when the thread that runs it is interrupted. */
  public static Labeler interruptibleLabeler() {
    Labeler labeler = new Labeler();
    labeler.setCancelled(() -> Thread.currentThread().isInterrupted());
    return labeler;
  }

  /** Entry v is the number of vertex v in the canonical graph. */
  public static int[] canonicalLabels(Labeler labeler, ColouredGraph graph) {
    labeler.setGraph(graph.edges());
    labeler.canonicalise(graph.colours());
    int[] labels = new int[graph.vertices()];
    for (int v = 0; v < labels.length; v++) {
      labels[v] = labeler.labelOf(v);
    }
    return labels;
  }

  /** Generators of the automorphism group. The labeler is left holding its order. */
  public static List<SparsePermutation> automorphisms(Labeler labeler, ColouredGraph graph) {
    labeler.setGraph(graph.edges());
    labeler.findAutomorphisms(graph.colours());
    List<SparsePermutation> generators = new ArrayList<>(labeler.generatorCount());
    for (int g = 0; g < labeler.generatorCount(); g++) {
      int[] points = new int[labeler.supportSize(g)];
      int[] images = new int[points.length];
      for (int i = 0; i < points.length; i++) {
        points[i] = labeler.movedPoint(g, i);
        images[i] = labeler.movedImage(g, i);
      }
      generators.add(SparsePermutation.ofSupport(points, images));
    }
    return generators;
  }

  /** False if counting alone tells the graphs apart, which saves labeling them. */
  public static boolean mayBeIsomorphic(ColouredGraph a, ColouredGraph b) {
    return a.vertices() == b.vertices()
        && a.edges().directed() == b.edges().directed()
        && a.edges().arcs() == b.edges().arcs();
  }

  /**
   * The isomorphism from {@code a} to {@code b} that their canonical labels give, or null if there
   * is none. It is checked edge by edge.
   */
  public static int @Nullable [] isomorphism(
      ColouredGraph a, int[] labelsOfA, ColouredGraph b, int[] labelsOfB) {
    int[] map = labelsOfA.clone();
    Dense.append(map, Dense.inverse(labelsOfB));
    return a.relabelled(map).equals(b) ? map : null;
  }
}
