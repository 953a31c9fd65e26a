package org.isocube.symmetry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.canon.group.Dense;
import org.isocube.canon.group.SparsePermutation;

/**
 * What the setwise stabiliser of some variables does to them and their values.
 *
 * @param generators on the pairs of those variables, numbered by their positions
 */
public record ShownAction(
    int variables, int values, BigInteger order, List<SparsePermutation> generators) {
  /** Throws the labeler's step limit exception if one labeling takes more steps than this. */
  public static ShownAction of(Symmetry symmetry, int[] shown, long stepLimit) {
    PairGraph graph = symmetry.graph();
    int values = graph.values();
    int[] position = Dense.positions(shown, graph.variables());
    int[] orbits = symmetry.variableOrbits();
    boolean invariant = true;
    for (int v = 0; v < orbits.length; v++) {
      invariant &= (position[v] < 0) == (position[orbits[v]] < 0);
    }
    PairLabeler labeler = new PairLabeler(graph).limit(stepLimit);
    BigInteger order =
        invariant ? symmetry.order() : labeler.markVariables(shown).findAutomorphisms().order();
    List<SparsePermutation> restricted = new ArrayList<>();
    for (SparsePermutation g : invariant ? symmetry.generators() : labeler.generators()) {
      int[] moved =
          Arrays.stream(Dense.identity(g.supportSize()))
              .map(g::movedPoint)
              .filter(pair -> position[pair / values] >= 0)
              .toArray();
      if (moved.length > 0) {
        int[] images = Arrays.stream(moved).map(g::imageOf).toArray();
        restricted.add(
            SparsePermutation.ofSupport(moved, images)
                .renamed(pair -> position[pair / values] * values + pair % values));
      }
    }
    if (restricted.isEmpty()) {
      return new ShownAction(shown.length, values, BigInteger.ONE, List.of());
    }
    BigInteger kernel = labeler.fixVariables(shown).findAutomorphisms().order();
    return new ShownAction(shown.length, values, order.divide(kernel), List.copyOf(restricted));
  }

  /** Whether some generator maps a value to another. */
  public boolean changesValues() {
    for (SparsePermutation generator : generators) {
      for (int i = 0; i < generator.supportSize(); i++) {
        if (generator.movedPoint(i) % values != generator.movedImage(i) % values) {
          return true;
        }
      }
    }
    return false;
  }
}
