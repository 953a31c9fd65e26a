package org.isocube.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isocube.canon.group.Dense;
import org.isocube.model.Problem;
import org.isocube.model.ProblemException;
import org.isocube.symmetry.PairGraph;
import org.isocube.symmetry.SmallGraph;
import org.isocube.symmetry.Symmetry;

/**
 * The group of a search as it acts on a prefix: what all plans for that prefix share.
 *
 * @param domain the problem's number of each variable of the small graph; the prefix comes first
 */
@SuppressWarnings("ArrayRecordComponent")
public record PrefixAction(Problem problem, int[] prefix, int[] domain, SmallGraph small) {
  /** The prefix's setwise stabiliser, or with {@code levels} the whole group. */
  public static PrefixAction of(Symmetry symmetry, int[] prefix, boolean levels) {
    return of(symmetry, prefix, levels, Shortcuts.ALL);
  }

  static PrefixAction of(Symmetry symmetry, int[] prefix, boolean levels, Shortcuts shortcuts) {
    requireDistinct(symmetry.problem(), prefix);
    int[] domain = levels ? withOrbits(prefix, symmetry.variableOrbits()) : prefix;
    PairGraph whole = symmetry.graph();
    PairGraph large = (levels ? whole : whole.stabilising(prefix)).on(domain);
    SmallGraph small =
        shortcuts.smallGraphs() ? SmallGraph.of(large, true) : SmallGraph.unreduced(large);
    return new PrefixAction(symmetry.problem(), prefix, domain, small);
  }

  private static void requireDistinct(Problem problem, int[] prefix) {
    int[] positions = Dense.positions(prefix, problem.graph().variables());
    for (int i = 0; i < prefix.length; i++) {
      if (positions[prefix[i]] != i) {
        throw new ProblemException(
            "the prefix has variable " + problem.variableNames().get(prefix[i]) + " twice");
      }
    }
  }

  /** The prefix, and after it the other variables of the orbits that it meets. */
  private static int[] withOrbits(int[] prefix, int[] orbits) {
    int[] positions = Dense.positions(prefix, orbits.length);
    boolean[] met = new boolean[orbits.length];
    for (int v : prefix) {
      met[orbits[v]] = true;
    }
    IntArrayList domain = new IntArrayList(prefix);
    for (int v = 0; v < orbits.length; v++) {
      if (met[orbits[v]] && positions[v] < 0) {
        domain.add(v);
      }
    }
    return domain.toIntArray();
  }
}
