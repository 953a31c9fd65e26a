package org.isocube.search;

import java.math.BigInteger;
import java.util.List;
import org.isocube.plan.ForwardPlanner;
import org.isocube.plan.Plan;
import org.isocube.symmetry.Symmetry;
import org.isocube.tree.Sample;
import org.isocube.tree.Sampler;

/**
 * Picks the plan of a pruned search by trial, since the group alone does not say what pruning
 * leaves. The walks are seeded and count steps, so the choice is the same everywhere.
 */
public final class PlanTrial {
  /** With fewer classes than this before pruning, any plan will do. */
  private static final BigInteger FEW_CLASSES = BigInteger.ONE.shiftLeft(20);

  /** A search of fewer steps than this would not repay looking for other plans. */
  private static final double CHEAP = 30_000_000;

  /** Plans that cost more than this are not told apart. */
  private static final double HOPELESS = 1e16;

  /** Estimates are rough, so another plan must look this many times cheaper. */
  private static final double MARGIN = 8;

  private static final long SAMPLE_STEPS = 4_000_000;

  /** So a sample has some dozens of nodes on each level, or fewer where there are many levels. */
  private static final long STEPS_A_WIDTH = 100_000;

  private static final long STEPS_A_LEVEL = 2_000;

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
    double usual = Math.min(HOPELESS, steps(best, HOPELESS));
    if (usual < CHEAP) {
      return best;
    }
    double toBeat = usual / MARGIN;
    BlockBound bound = new BlockBound(best.problem(), prefix);
    for (Plan plan : ForwardPlanner.plans(best.small(), bound, prefix.length)) {
      ClassTree other = best.along(plan);
      double steps = steps(other, toBeat);
      if (steps < toBeat) {
        best = other;
        toBeat = steps;
      }
    }
    return best;
  }

  public static Sampler<Node> sampler(ClassTree tree) {
    return new Sampler<>(tree, tree::newExpander, stepsAWidth(tree), 0);
  }

  /** About what a sample of this tree costs for each unit of its width. */
  public static long stepsAWidth(ClassTree tree) {
    return Math.max(STEPS_A_WIDTH, STEPS_A_LEVEL * tree.steps());
  }

  /** An estimate of the whole search, or any number from the bound on if it is past that. */
  public static double steps(ClassTree tree, double bound) {
    Sample sample = sampler(tree).take(List.of(tree.root()), SAMPLE_STEPS, bound, () -> false);
    return sample == null ? bound : sample.steps();
  }
}
