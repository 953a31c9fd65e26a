package org.isocube.classify;

import java.math.BigInteger;
import java.util.Arrays;
import org.isocube.leader.OrderedGroup;
import org.isocube.leader.Points;
import org.isocube.symmetry.PairLabeler;
import org.jspecify.annotations.Nullable;

/**
 * Isomorph rejection on whole solutions, for one thread. Let H be the stabiliser of the seeds'
 * variables. The leaders under all seeds hold each class once for every orbit of H in it. A class
 * has one member X* that its canonical labeling singles out, and X is kept if H takes it there.
 */
final class Representatives {
  private final Shown shown;
  private final PairLabeler labeler;
  private final PairLabeler underH;
  private final int[] seedVariables;
  private final OrderedGroup whole;
  private final OrderedGroup ofSeeds;

  /** The order of the group in the labeler's graph, which may differ from the problem's. */
  private final BigInteger graphOrder;

  private final BigInteger kernelOrder;

  /** The seeds' variables ascend. */
  Representatives(Shown shown, PairLabeler labeler, int[] seedVariables) {
    this.shown = shown;
    this.labeler = labeler;
    this.seedVariables = seedVariables;
    Points points = shown.requirePoints();
    int[] literals = new int[shown.size()];
    Arrays.setAll(literals, variable -> 2 * variable + 1);
    kernelOrder = labeler.kernelOrder();
    graphOrder = labeler.findAutomorphisms().order();
    whole = Completer.subgroup(points, labeler, literals);
    underH = new PairLabeler(points.graph().stabilising(seedVariables)).findAutomorphisms();
    ofSeeds = Completer.subgroup(points, underH, literals);
  }

  /** The order of a solution's stabiliser in the problem's graph, or null if it is not kept. */
  @Nullable BigInteger orderIfKept(Word values) {
    int[] images = canonicalImages(values, whole, labeler);
    BigInteger order = labeler.order();
    boolean kept =
        Arrays.stream(seedVariables)
            .allMatch(variable -> Arrays.binarySearch(seedVariables, images[variable] >> 1) >= 0);
    if (!kept && !order.equals(kernelOrder)) {
      // Another element takes it to X* too, and that one may lie in H.
      kept = memberUnderH(values).equals(memberUnderH(values.image(images)));
    }
    return kept ? shown.order().multiply(order).divide(graphOrder) : null;
  }

  private Word memberUnderH(Word values) {
    return values.image(canonicalImages(values, ofSeeds, underH));
  }

  private static int[] canonicalImages(Word values, OrderedGroup group, PairLabeler labeler) {
    for (int variable = 0; variable < values.length(); variable++) {
      labeler.markPair(2 * variable + values.bit(variable));
    }
    return group.canonicalImages(labeler.canonicalise());
  }
}
