package org.isocube.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.isocube.plan.ForwardPlanner;
import org.isocube.plan.Plan;
import org.isocube.symmetry.Symmetry;
import org.isocube.tree.Expander;

/**
 * Picks the plan of a pruned search by trial, since the group alone does not say what pruning
 * leaves. The walks are seeded and count steps, so the choice is the same everywhere.
 */
public final class PlanTrial {
  /** With fewer classes than this before pruning, any plan will do. */
  private static final BigInteger FEW_CLASSES = BigInteger.ONE.shiftLeft(20);

  /** The cost of a node, in candidates. */
  private static final double NODE_COST = 100;

  /** A search that costs less than this would not repay looking for other plans. */
  private static final double CHEAP = 100_000 * NODE_COST;

  /** Plans that cost more than this are not told apart. */
  private static final double HOPELESS = 1e16;

  /** Estimates are rough, so another plan must look this many times cheaper. */
  private static final double MARGIN = 8;

  /** The nodes of a level's sample, unless all levels together would then have too many. */
  private static final int SAMPLE = 32;

  private static final int ALL_SAMPLES = 2_048;

  /** A sample grows up to this many times while it has fewer children than the next one needs. */
  private static final int GROWTH = 16;

  /** Candidates after which a level's sample ends, however small it is. */
  private static final long LEVEL_BUDGET = 100_000;

  private PlanTrial() {}

  /** As {@link ClassTree#of}, and worth its time where the whole tree is to be walked. */
  public static ClassTree bestTree(Symmetry symmetry, int[] prefix, SearchOptions options) {
    ClassTree best = ClassTree.of(symmetry, prefix, options);
    if (!best.prunes()
        || options.levels()
        || best.small().families().isEmpty()
        || best.estimatedClasses().compareTo(FEW_CLASSES) < 0) {
      return best;
    }
    double usual = Math.min(HOPELESS, cost(best, HOPELESS));
    if (usual < CHEAP) {
      return best;
    }
    double toBeat = usual / MARGIN;
    for (Plan plan : ForwardPlanner.plans(best.small(), new BlockBound(best.problem(), prefix))) {
      ClassTree other = best.along(plan);
      double cost = cost(other, toBeat);
      if (cost < toBeat) {
        best = other;
        toBeat = cost;
      }
    }
    return best;
  }

  /**
   * Knuth's estimate of a backtrack search, with a sample of each level in place of one path. It
   * stops once it is past a bound.
   */
  private static double cost(ClassTree tree, double bound) {
    int sample = Math.min(SAMPLE, 1 + ALL_SAMPLES / tree.steps());
    Random random = new Random(0);
    List<Node> level = List.of(tree.root());
    double nodes = 1;
    double cost = 0;
    try (Expander<Node> expander = tree.newExpander()) {
      for (int step = 0; step < tree.steps() && !level.isEmpty() && cost < bound; step++) {
        List<Node> next = new ArrayList<>();
        long candidates = 0;
        int taken = 0;
        while (taken < Math.min(level.size(), next.size() < sample ? GROWTH * sample : sample)
            && candidates < LEVEL_BUDGET) {
          candidates += expander.expand(level.get(taken++), next);
        }
        cost += nodes * (NODE_COST + (double) candidates / taken);
        nodes *= (double) next.size() / taken;
        Collections.shuffle(next, random);
        level = next;
      }
    }
    return cost;
  }
}
