package org.isocube.search;

import java.math.BigInteger;
import java.util.List;
import org.isocube.model.ProblemException;
import org.isocube.plan.PrefixCandidates;
import org.isocube.symmetry.Symmetry;
import org.isocube.tree.Walk;

/** Chooses among {@link PrefixCandidates} by counting their classes. */
public final class FewestClasses {
  /** Beyond this many classes, a lower bound from the group's order has to do. */
  private static final int MOST_COUNTED = 1 << 17;

  private FewestClasses() {}

  /**
   * The given variables and as many more as make {@code length}.
   *
   * @param prune whether to count only the classes that propagation does not refute
   */
  public static int[] extend(Symmetry symmetry, int[] given, int length, boolean prune) {
    List<int[]> candidates = PrefixCandidates.of(symmetry, given, length);
    SearchOptions options = new SearchOptions(false, 0, prune, false, false);
    int[] best = candidates.get(0);
    if (candidates.size() == 1) {
      return best;
    }
    int most = MOST_COUNTED;
    BigInteger leastBound = null;
    for (int[] prefix : candidates) {
      ClassTree tree;
      try {
        tree = ClassTree.of(symmetry, prefix, options);
      } catch (ProblemException e) {
        continue; // If no candidate can be planned, the run will say so.
      }
      BigInteger bound = tree.estimatedClasses();
      boolean hopeless = !prune && bound.compareTo(BigInteger.valueOf(most)) > 0;
      List<Node> classes = hopeless || most < 0 ? null : Walk.all(tree, most);
      if (classes != null) {
        best = prefix;
        most = classes.size() - 1;
      } else if (most == MOST_COUNTED && (leastBound == null || bound.compareTo(leastBound) < 0)) {
        best = prefix;
        leastBound = bound;
      }
    }
    return best;
  }
}
